#pragma once

#include "studies/validation/judgement.hpp"

namespace radconv::validation {

inline constexpr std::array kinds{Kind::verification, Kind::validation, Kind::finding, Kind::control};

/// How the reports speak of a kind.
struct Wording {
  const char* name;
  const char* heading;
  const char* meaning;
  std::array<const char*, 5> verdicts;  ///< in the order of Verdict

  [[nodiscard]] const char* operator()(Verdict verdict) const { return verdicts.at(static_cast<std::size_t>(verdict)); }
};
const Wording& wording(Kind kind);

/// A check's quantity, points, largest gap, tolerance and verdict.
std::array<std::string, 5> summary_of(const Judgement& judgement);
/// Why a sample fails the suite, where its gap does not show it. Otherwise it is empty.
std::string fault_of(const Judgement& judgement, const Sample& sample);
/// Whose the reference is, with any remark.
std::string reference_of(const Judgement& judgement);

bool passes(const std::vector<JudgedCase>& suite);
/// Whether the suite has passed, in one sentence.
std::string verdict_on(const std::vector<JudgedCase>& suite);
/// The verdicts of one kind, counted.
std::string tally_of(const std::vector<JudgedCase>& suite, Kind kind);

/// validation.json, the verdicts as Markdown, and under pinned/ each case's pins as they would be after this run.
void write_tables(const std::vector<JudgedCase>& suite, bool full, const std::filesystem::path& folder);
/// report.html, and its plots as files too.
void write_page(const std::vector<JudgedCase>& suite, bool full, const std::filesystem::path& folder);

/// A gap or a tolerance, as a percentage if it is relative.
std::string gap_text(const Check& check, double gap, bool is_signed = true);

}  // namespace radconv::validation
