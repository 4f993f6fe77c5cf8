#include <fmt/format.h>

#include <set>

#include "base/files.hpp"
#include "input/text.hpp"
#include "output/html.hpp"
#include "plot/gnuplot.hpp"
#include "studies/validation/report.hpp"

namespace radconv::validation {
namespace {

using html::escaped;
using html::row;
using plot::Curve;

constexpr const char* explanation =
    "A <b>verification</b> is against an exact or benchmark solution, and must pass. A <b>comparison</b> is against a "
    "correlation, within the accuracy expected of that correlation; one that does not hold is a finding, and does not "
    "fail the suite. A gap is radconv's value less the reference. An error bar is the standard error of a time mean, "
    "the 95 % interval of an exponent, or else a third of the change from a mesh of half as many cells each way.";

const char* class_of(const Finding& finding, bool passes) {
  if (passes) return "good";
  return finding.fails_the_suite() ? "bad" : "off";
}

std::string marked(const char* kind, const std::string& text) {
  return fmt::format("<span class=\"{}\">{}</span>", kind, text);
}

/// Computed values as dots and references as rings, or their gaps between the limits; a colour for each series.
plot::Panel panel_of(const Finding& finding, const std::vector<Sample>& samples, bool as_gaps) {
  const Check& check = finding.check;
  const bool has_abscissa = !std::isnan(samples.front().against);
  const bool is_relative = check.measure == Check::Measure::relative;
  plot::Panel panel{"", has_abscissa ? check.against.text() : "point",
                    check.computed.text().size() < 30 ? check.computed.text() : "value"};
  std::vector<std::string> series;
  std::vector<double> xs;
  std::vector<double> ys;
  for (const Sample& sample : samples) {
    const std::size_t colour = std::find(series.begin(), series.end(), sample.series) - series.begin();
    if (colour == series.size()) {
      series.push_back(sample.series);
      for (const Curve::Style look : {Curve::Style::dots, Curve::Style::rings, Curve::Style::dashed})
        panel.curves.push_back({"", {}, {}, look, colour});
      panel.curves[3 * colour].name = sample.series.empty() && !as_gaps ? "radconv" : sample.series;
    }
    Curve* curves = &panel.curves[3 * colour];
    xs.push_back(has_abscissa ? sample.against : static_cast<double>(xs.size()) + 1);
    for (int n = 0; n < (as_gaps ? 1 : 3); ++n) {
      curves[n].x.push_back(xs.back());
      curves[n].y.push_back(ys.emplace_back(n == 0 ? sample.computed : sample.reference));
    }
    curves->errors.push_back(sample.error_bar() * (as_gaps && is_relative ? 100 / std::abs(sample.reference) : 1));
    if (as_gaps) curves->y.back() = finding.gap(sample) * (is_relative ? 100 : 1);
  }
  panel.log_x = has_abscissa && plot::suits_logarithms(xs);
  if (!as_gaps) {
    panel.log_y = panel.log_x && *std::min_element(ys.begin(), ys.end()) > 0;
    panel.title = check.quantity;
    panel.curves.push_back({"reference", {}, {}, Curve::Style::rings, series.size() == 1 ? 0U : 3U});
    return panel;
  }
  panel.y_label = is_relative ? "gap (%)" : "gap";
  const auto [low, high] = std::minmax_element(xs.begin(), xs.end());
  const std::vector<double> ends = *low < *high ? std::vector{*low, *high} : std::vector{0.9 * *low, 1.1 * *low};
  for (const double side : {-1, 1}) {
    const double limit = side * check.tolerance * (is_relative ? 100 : 1);
    panel.curves.push_back({side > 0 ? "tolerance" : "", ends, {limit, limit}, Curve::Style::dashed, 3});
  }
  return panel;
}

std::string points_table(const Finding& finding) {
  std::string text = row({"at", "mesh", "note", "computed", "error bar", "reference", "gap"}, "th");
  for (const Sample& sample : finding.judged) {
    const std::string note =
        sample.outside_range.empty() ? sample.failure : "outside the correlation's range: " + sample.outside_range;
    text += row({escaped(finding.label(sample)), sample.mesh, escaped(note), fmt::format("{:.6g}", sample.computed),
                 std::isnan(sample.error_bar()) ? "" : fmt::format("{:.2g}", sample.error_bar()),
                 fmt::format("{:.6g}", sample.reference),
                 marked(class_of(finding, finding.passes(sample)), gap_text(finding.check, finding.gap(sample)))});
  }
  return fmt::format("<details{}><summary>The numbers</summary><table>\n{}</table></details>\n",
                     finding.passes() ? "" : " open", text);
}

std::string section_of(const Finding& finding, const std::string& anchor, const std::filesystem::path& plots) {
  const std::array<std::string, 6> summary = summary_of(finding);
  std::set<std::string> meshes;
  for (const Sample& sample : finding.plotted) meshes.insert(sample.mesh);
  const plot::Figure figure{anchor,
                            {panel_of(finding, finding.plotted, false), panel_of(finding, finding.judged, true)}};
  const std::string trouble = plot::try_to_draw(figure, plots);
  const std::string picture =
      trouble.empty() ? plot::inline_svg(figure, plots) : "<p>There is no figure: " + escaped(trouble) + "</p>";
  return fmt::format("<h3 id=\"{}\">{}: {}</h3>\n<p>A {} against: {}.<br>Mesh: {}.<br>Tolerance: {}. {} {}</p>\n{}{}",
                     anchor, escaped(summary[0]), marked(class_of(finding, finding.passes()), summary[5]), summary[1],
                     escaped(finding.check.source), join({meshes.begin(), meshes.end()}), summary[4],
                     escaped(finding.check.reason), escaped(finding.remark), picture, points_table(finding));
}

}  // namespace

void write_page(const std::vector<CaseFindings>& suite, bool full, const std::filesystem::path& folder) {
  make_folder(folder / "plots");
  std::array<std::string, 2> verdicts;
  verdicts.fill(row({"case", "quantity", "points", "largest gap", "tolerance", "verdict"}, "th"));
  std::string sections;
  for (const CaseFindings& found : suite) {
    const Definition& definition = found.definition;
    sections += fmt::format("<h2>{}</h2>\n<p>{}</p>\n", escaped(definition.title), escaped(definition.text));
    int number = 0;
    for (const Finding& finding : found.findings) {
      const std::string anchor = fmt::format("{}_{}", spelt_for_formulas(definition.name), ++number);
      const std::array<std::string, 6> summary = summary_of(finding);
      verdicts.at(static_cast<std::size_t>(finding.check.kind)) +=
          row({escaped(definition.name), fmt::format("<a href=\"#{}\">{}</a>", anchor, escaped(summary[0])), summary[2],
               summary[3], summary[4], marked(class_of(finding, finding.passes()), summary[5])});
      sections += section_of(finding, anchor, folder / "plots");
    }
  }
  const std::string body = fmt::format(R"(<p><b>{}</b></p>
<p>{}</p>
<h2>Verification</h2>
<table>
{}</table>
<h2>Comparison</h2>
<table>
{}</table>
{})",
                                       verdict_on(suite), explanation, verdicts[0], verdicts[1], sections);
  write_file(
      folder / "report.html",
      html::page(fmt::format("The {} validation suite of radconv {}", full ? "full" : "quick", RADCONV_VERSION), body));
}

}  // namespace radconv::validation
