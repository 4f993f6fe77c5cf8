#include <fmt/format.h>

#include "output/json.hpp"
#include "studies/validation/report.hpp"

namespace radconv::validation {
namespace {

bool is_comparison(const Finding& finding) { return finding.check.kind == Check::Kind::comparison; }

Json record_of(const std::string& name, const Finding& finding, const Sample& sample) {
  const Check& check = finding.check;
  const std::string label = finding.label(sample);
  Json record{{"case", name},
              {"quantity", label.empty() ? check.quantity : check.quantity + " (" + label + ")"},
              {"computed", sample.computed},
              {"reference", sample.reference},
              {"source", check.source},
              {"tolerance", check.tolerance},
              {"passed", finding.passes(sample)},
              {"kind", summary_of(finding)[1]},
              {"measure", std::array{"relative", "absolute", "above"}.at(static_cast<std::size_t>(check.measure))},
              {"gap", finding.gap(sample)},
              {"error_bar", sample.error_bar()},
              {"mesh", sample.mesh}};
  if (!finding.remark.empty()) record["remark"] = finding.remark;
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

std::string markdown_table(const std::vector<CaseFindings>& suite, bool of_comparisons) {
  std::string text =
      "| case | quantity | reference | points | largest gap | tolerance | verdict |\n|---|---|---|---|---|---|---|\n";
  for (const CaseFindings& found : suite) {
    for (const Finding& finding : found.findings) {
      if (is_comparison(finding) != of_comparisons) continue;
      std::array<std::string, 6> cells = summary_of(finding);
      cells[1] = finding.check.source + (finding.remark.empty() ? "" : ". " + finding.remark);
      text += '|' + markdown_cell(found.definition.name);
      for (const std::string& cell : cells) text += markdown_cell(cell);
      text += "\n";
    }
  }
  return text;
}

}  // namespace

std::string gap_text(const Check& check, double gap, bool is_signed) {
  if (std::isnan(gap)) return "none";
  const char* sign = is_signed && gap > 0 ? "+" : "";
  if (check.measure != Check::Measure::relative) return fmt::format("{}{:.2g}", sign, gap);
  return fmt::format("{}{:.{}g} %", sign, 100 * gap, std::abs(gap) < 0.1 ? 2 : 3);
}

std::array<std::string, 6> summary_of(const Finding& finding) {
  const Check& check = finding.check;
  const char* verdict = finding.passes() ? "passed" : "FAILED";
  if (is_comparison(finding) && !finding.fails_the_suite()) verdict = finding.passes() ? "holds" : "does not hold";
  return {check.quantity,
          is_comparison(finding) ? "comparison" : "verification",
          std::to_string(finding.plotted.size()),
          gap_text(check, finding.gap(finding.worst())),
          check.measure == Check::Measure::above ? "above 0" : gap_text(check, check.tolerance, false),
          verdict};
}

std::string verdict_on(const std::vector<CaseFindings>& suite) {
  int failed = 0;
  std::array<int, 2> all{};
  std::array<int, 2> good{};
  for (const CaseFindings& found : suite) {
    for (const Finding& finding : found.findings) {
      const auto kind = static_cast<std::size_t>(finding.check.kind);
      ++all[kind];
      good[kind] += static_cast<int>(finding.passes());
      failed += static_cast<int>(finding.fails_the_suite());
    }
  }
  return fmt::format(
      "{}: in {} case{}, {} of {} verifications passed, and {} of {} comparisons with correlations hold.",
      failed == 0 ? "Passed" : "FAILED", suite.size(), suite.size() == 1 ? "" : "s", good[0], all[0], good[1], all[1]);
}

void write_tables(const std::vector<CaseFindings>& suite, bool full, const std::filesystem::path& folder) {
  Json checks = Json::array();
  bool passed = true;
  for (const CaseFindings& found : suite) {
    for (const Finding& finding : found.findings) {
      passed = passed && !finding.fails_the_suite();
      for (const Sample& sample : finding.judged) checks.push_back(record_of(found.definition.name, finding, sample));
    }
  }
  write_json(folder / "validation.json",
             {{"version", RADCONV_VERSION}, {"full", full}, {"passed", passed}, {"checks", checks}});
  write_file(folder / "verdicts.md",
             fmt::format("# Verdicts of the {} validation suite\n\n{}\n\n## Verification\n\n{}\n## Comparison\n\n{}",
                         full ? "full" : "quick", verdict_on(suite), markdown_table(suite, false),
                         markdown_table(suite, true)));
}

}  // namespace radconv::validation
