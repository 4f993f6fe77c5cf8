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
    "A gap is radconv's value less the reference. An error bar is the standard error of a time mean, the 95 % interval "
    "of an exponent, or else a third of the change from a mesh of half as many cells each way.";

std::string marked(const Judgement& judgement, Verdict verdict, const std::string& text) {
  const char* good = judgement.check.kind() == Kind::control ? "off" : "good";
  return fmt::format("<span class=\"{}\">{}</span>",
                     std::array{good, "off", "off", "bad", "bad"}.at(static_cast<std::size_t>(verdict)), text);
}

/// Computed values as dots and references as rings, or their gaps between the limits; a colour for each series.
plot::Panel panel_of(const Judgement& judgement, const std::vector<Sample>& samples, bool as_gaps) {
  const Check& check = judgement.check;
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
    if (as_gaps) curves->y.back() = judgement.gap(sample) * (is_relative ? 100 : 1);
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

std::string points_table(const Judgement& judgement) {
  std::string text = row({"at", "mesh", "note", "computed", "error bar", "reference", "gap"}, "th");
  for (const Sample& sample : judgement.judged) {
    std::vector<std::string> notes{fault_of(judgement, sample)};
    if (!sample.outside_range.empty())
      notes.push_back("outside the correlation's range: " + sample.outside_range + ".");
    for (const std::string& warning : sample.warnings) notes.push_back("warning: " + warning);
    const std::string note = trimmed(join(notes, " "));
    text += row({escaped(judgement.label(sample)), sample.mesh, escaped(note), fmt::format("{:.6g}", sample.computed),
                 std::isnan(sample.error_bar()) ? "" : fmt::format("{:.2g}", sample.error_bar()),
                 fmt::format("{:.6g}", sample.reference),
                 marked(judgement, judgement.verdict(sample), gap_text(judgement.check, judgement.gap(sample)))});
  }
  return fmt::format("<details{}><summary>The numbers</summary><table>\n{}</table></details>\n",
                     judgement.verdict() == Verdict::in_band ? "" : " open", text);
}

std::string section_of(const Judgement& judgement, const std::string& anchor, const std::filesystem::path& plots) {
  const auto [quantity, points, gap, tolerance, verdict] = summary_of(judgement);
  std::set<std::string> meshes;
  for (const Sample& sample : judgement.plotted) meshes.insert(sample.mesh);
  const plot::Figure figure{
      anchor, {panel_of(judgement, judgement.plotted, false), panel_of(judgement, judgement.judged, true)}};
  const std::string trouble = plot::try_to_draw(figure, plots);
  const std::string picture =
      trouble.empty() ? plot::inline_svg(figure, plots) : "<p>There is no figure: " + escaped(trouble) + "</p>";
  return fmt::format("<h3 id=\"{}\">{}: {}</h3>\n<p>A {} against: {}<br>Mesh: {}.<br>Tolerance: {}. {}</p>\n{}{}",
                     anchor, escaped(quantity), marked(judgement, judgement.verdict(), verdict),
                     wording(judgement.check.kind()).name, escaped(reference_of(judgement)),
                     join({meshes.begin(), meshes.end()}), tolerance, escaped(judgement.check.reason), picture,
                     points_table(judgement));
}

}  // namespace

void write_page(const std::vector<JudgedCase>& suite, bool full, const std::filesystem::path& folder) {
  make_folder(folder / "plots");
  std::map<Kind, std::string> verdicts;
  std::string sections;
  for (const JudgedCase& found : suite) {
    const Definition& definition = found.definition;
    sections += fmt::format("<h2>{}</h2>\n<p>{}</p>\n", escaped(definition.title), escaped(definition.text));
    int number = 0;
    for (const Judgement& judgement : found.judgements) {
      const std::string anchor = fmt::format("{}_{}", spelt_for_formulas(definition.name), ++number);
      const auto [quantity, points, gap, tolerance, verdict] = summary_of(judgement);
      verdicts[judgement.check.kind()] +=
          row({escaped(definition.name), fmt::format("<a href=\"#{}\">{}</a>", anchor, escaped(quantity)), points, gap,
               tolerance, marked(judgement, judgement.verdict(), verdict)});
      sections += section_of(judgement, anchor, folder / "plots");
    }
  }
  std::string tallies;
  std::string tables;
  for (const Kind kind : kinds) tallies += fmt::format("<li>{}</li>\n", tally_of(suite, kind));
  for (const auto& [kind, rows] : verdicts) {
    tables +=
        fmt::format("<h2>{}</h2>\n<p>{}</p>\n<table>\n{}{}</table>\n", wording(kind).heading, wording(kind).meaning,
                    row({"case", "quantity", "points", "largest gap", "tolerance", "verdict"}, "th"), rows);
  }
  const std::string body = fmt::format("<p><b>{}</b></p>\n<ul>\n{}</ul>\n<p>{}</p>\n{}{}", verdict_on(suite), tallies,
                                       explanation, tables, sections);
  write_file(
      folder / "report.html",
      html::page(fmt::format("The {} validation suite of radconv {}", full ? "full" : "quick", RADCONV_VERSION), body));
}

}  // namespace radconv::validation
