#include <fmt/format.h>
#include <fmt/ranges.h>

#include "input/text.hpp"
#include "output/json.hpp"
#include "studies/validation/report.hpp"

namespace radconv::validation {
namespace {

/// By verdict.
std::array<int, 5> count(const std::vector<JudgedCase>& suite, Kind kind) {
  std::array<int, 5> counts{};
  for (const JudgedCase& found : suite) {
    for (const Judgement& judgement : found.judgements) {
      if (judgement.check.kind() == kind) ++counts.at(static_cast<std::size_t>(judgement.verdict()));
    }
  }
  return counts;
}

Json record_of(const std::string& name, const Judgement& judgement, const Sample& sample) {
  const Check& check = judgement.check;
  const std::string label = judgement.label(sample);
  Json record{{"case", name},
              {"quantity", label.empty() ? check.quantity : check.quantity + " (" + label + ")"},
              {"computed", sample.computed},
              {"reference", sample.reference},
              {"source", check.source},
              {"tolerance", check.tolerance},
              {"passed", judgement.verdict(sample) == Verdict::in_band && check.kind() != Kind::control},
              {"kind", wording(check.kind()).name},
              {"verdict", wording(check.kind())(judgement.verdict(sample))},
              {"measure", std::array{"relative", "absolute", "above"}.at(static_cast<std::size_t>(check.measure))},
              {"gap", judgement.gap(sample)},
              {"error_bar", sample.error_bar()},
              {"mesh", sample.mesh}};
  if (check.kind() == Kind::validation) {
    record["pinned_gap"] = sample.pinned_gap;
    record["allowance"] = judgement.allowance(sample);
  }
  if (!sample.warnings.empty()) record["warnings"] = sample.warnings;
  if (!judgement.remark.empty()) record["remark"] = judgement.remark;
  if (!sample.outside_range.empty()) record["outside_range"] = sample.outside_range;
  if (!sample.failure.empty()) record["failure"] = sample.failure;
  return record;
}

std::string markdown_cell(const std::string& text) {
  std::string cell = " ";
  for (const char letter : text) {
    if (std::string_view("|<>[]*`\\").find(letter) != std::string_view::npos) cell += '\\';
    cell += letter == '\n' ? ' ' : letter;
  }
  return cell + " |";
}

std::string markdown_table(const std::vector<JudgedCase>& suite, Kind kind) {
  std::string text =
      "| case | quantity | reference | points | largest gap | tolerance | verdict |\n|---|---|---|---|---|---|---|\n";
  for (const JudgedCase& found : suite) {
    for (const Judgement& judgement : found.judgements) {
      if (judgement.check.kind() != kind) continue;
      const auto [quantity, points, gap, tolerance, verdict] = summary_of(judgement);
      text += '|';
      for (const std::string& cell :
           {found.definition.name, quantity, reference_of(judgement), points, gap, tolerance, verdict})
        text += markdown_cell(cell);
      text += "\n";
    }
  }
  return text;
}

/// Those of the validations that were not run, or gave no number, stay as they are.
void write_pins(const JudgedCase& found, const std::filesystem::path& folder) {
  Pins pins = found.definition.pins;
  for (const Judgement& judgement : found.judgements) {
    if (judgement.check.kind() != Kind::validation || !std::isfinite(judgement.gap(judgement.worst()))) continue;
    std::vector<double>& gaps = pins[judgement.check.quantity] = {};
    for (const Sample& sample : judgement.judged) gaps.push_back(judgement.gap(sample));
  }
  if (pins.empty()) return;
  std::string text = "# The gaps of the validations, which may not grow: one for each point, or the largest for all.\n";
  for (const auto& [quantity, gaps] : pins)
    text += fmt::format("{}: [{:.6g}]\n", Json(quantity).dump(-1, ' ', false, Json::error_handler_t::replace),
                        fmt::join(gaps, ", "));
  make_folder(folder / found.definition.name);
  write_file(folder / found.definition.name / pins_file, text);
}

}  // namespace

const Wording& wording(Kind kind) {
  static constexpr std::array<Wording, kinds.size()> all{{
      {"verification",
       "Verification",
       "These are against exact or converged solutions, and must pass.",
       {"passed", "", "", "", "FAILED"}},
      {"validation",
       "Validation",
       "These are against measurements, in a band that was fixed beforehand. A known miss is no pass, and a gap that "
       "grows beyond its pinned value fails the suite.",
       {"in band", "", "known miss", "WORSE", "FAILED"}},
      {"finding",
       "Findings",
       "These test the papers' laws, and say nothing of radconv's accuracy. A law is undecided where the verdict lies "
       "within the runs' own doubt, or the runs lie outside its range.",
       {"holds", "undecided", "does not hold", "", "FAILED"}},
      {"control",
       "Controls",
       "These repeat a check with something left out or replaced. They are meant to miss, and count as none of the "
       "three kinds.",
       {"close", "", "misses", "", "FAILED"}},
  }};
  return all.at(static_cast<std::size_t>(kind));
}

std::string gap_text(const Check& check, double gap, bool is_signed) {
  if (std::isnan(gap)) return "none";
  const char* sign = is_signed && gap > 0 ? "+" : "";
  if (check.measure != Check::Measure::relative) return fmt::format("{}{:.2g}", sign, gap);
  return fmt::format("{}{:.{}g} %", sign, 100 * gap, std::abs(gap) < 0.1 ? 2 : 3);
}

std::array<std::string, 5> summary_of(const Judgement& judgement) {
  const Check& check = judgement.check;
  return {check.quantity, std::to_string(judgement.plotted.size()), gap_text(check, judgement.gap(judgement.worst())),
          check.measure == Check::Measure::above ? "above 0" : gap_text(check, check.tolerance, false),
          wording(check.kind())(judgement.verdict())};
}

std::string fault_of(const Judgement& judgement, const Sample& sample) {
  if (judgement.verdict(sample) != Verdict::worse) return sample.failure;
  const Check& check = judgement.check;
  return fmt::format("the gap of {} is pinned at {}, and may grow by {}.", gap_text(check, judgement.gap(sample)),
                     gap_text(check, sample.pinned_gap), gap_text(check, judgement.allowance(sample), false));
}

std::string reference_of(const Judgement& judgement) {
  std::vector<std::string> parts{judgement.check.source, judgement.remark, judgement.check.control};
  std::erase(parts, "");
  return join(parts, ". ");
}

bool passes(const std::vector<JudgedCase>& suite) {
  return std::ranges::none_of(suite, [](const JudgedCase& found) {
    return std::ranges::any_of(found.judgements, &Judgement::fails_the_suite);
  });
}

std::string verdict_on(const std::vector<JudgedCase>& suite) {
  return fmt::format("{}, in {} case{}.", passes(suite) ? "Passed" : "FAILED", suite.size(),
                     suite.size() == 1 ? "" : "s");
}

std::string tally_of(const std::vector<JudgedCase>& suite, Kind kind) {
  const std::array<int, 5> counts = count(suite, kind);
  std::vector<std::string> parts;
  for (std::size_t v = 0; v < counts.size(); ++v) {
    if (counts[v] > 0) parts.push_back(fmt::format("{}: {}", wording(kind).verdicts[v], counts[v]));
  }
  return fmt::format("{}: {}{}", wording(kind).heading, std::reduce(counts.begin(), counts.end()),
                     parts.empty() ? "" : " (" + join(parts, "; ") + ")");
}

void write_tables(const std::vector<JudgedCase>& suite, bool full, const std::filesystem::path& folder) {
  Json checks = Json::array();
  for (const JudgedCase& found : suite) {
    for (const Judgement& judgement : found.judgements) {
      for (const Sample& sample : judgement.judged)
        checks.push_back(record_of(found.definition.name, judgement, sample));
    }
    write_pins(found, folder / "pinned");
  }
  Json counts;
  std::string tallies;
  std::string tables;
  for (const Kind kind : kinds) {
    const auto [in_band, undecided, outside_band, worse, failed] = count(suite, kind);
    if (kind != Kind::control)
      counts[wording(kind).name] = {{"passed", in_band}, {"missed", outside_band}, {"failed", worse + failed}};
    if (kind == Kind::finding) counts[wording(kind).name]["undecided"] = undecided;
    tallies += fmt::format("- {}\n", tally_of(suite, kind));
    tables +=
        fmt::format("\n## {}\n\n{}\n\n{}", wording(kind).heading, wording(kind).meaning, markdown_table(suite, kind));
  }
  write_json(folder / "validation.json", {{"version", RADCONV_VERSION},
                                          {"full", full},
                                          {"passed", passes(suite)},
                                          {"counts", counts},
                                          {"checks", checks}});
  write_file(folder / "verdicts.md", fmt::format("# Verdicts of the {} validation suite\n\n{}\n\n{}{}",
                                                 full ? "full" : "quick", verdict_on(suite), tallies, tables));
}

}  // namespace radconv::validation
