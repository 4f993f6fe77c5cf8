#pragma once

#include "studies/validation/findings.hpp"

namespace radconv::validation {

/// A check in one line: quantity, kind, points, largest gap, tolerance and verdict.
std::array<std::string, 6> summary_of(const Finding& finding);
/// The whole suite in one sentence.
std::string verdict_on(const std::vector<CaseFindings>& suite);

/// validation.json, and the verdicts as Markdown.
void write_tables(const std::vector<CaseFindings>& suite, bool full, const std::filesystem::path& folder);
/// report.html, and its plots as files too.
void write_page(const std::vector<CaseFindings>& suite, bool full, const std::filesystem::path& folder);

/// A gap or a tolerance, as a percentage if it is relative.
std::string gap_text(const Check& check, double gap, bool is_signed = true);

}  // namespace radconv::validation
