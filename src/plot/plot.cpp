#include "plot/plot.hpp"

#include <fmt/format.h>

#include "base/error.hpp"
#include "case/reader.hpp"
#include "input/names.hpp"
#include "input/text.hpp"
#include "plot/figures.hpp"
#include "plot/gnuplot.hpp"

namespace radconv::plot {
namespace {

Case case_of(const ResultFiles& files) {
  if (!is_there(files.resolved_case()))
    throw Error(ExitCode::file, fmt::format("cannot read {}: it is not there. Name the folder of a run.",
                                            files.resolved_case().string()));
  const Case record = read_record(files);
  Overrides copies;
  for (const Solid& solid : record.solids) {
    if (is_there(files.stl(solid)))
      copies.entries.push_back(
          {.kind = Entry::Kind::scalar, .text = files.stl(solid).string(), .name = solid.key("file")});
  }
  Case c = read_case(files.resolved_case(), copies);
  c.resolved_yaml = record.resolved_yaml;
  return c;
}

/// Leaves out the figures that are empty. False if there is no gnuplot.
bool draw_all(std::vector<Figure>& figures, const std::filesystem::path& folder) {
  std::erase_if(figures, [](const Figure& figure) { return figure.panels.empty(); });
  make_folder(folder);
  bool has_gnuplot = true;
  for (const Figure& figure : figures) has_gnuplot = draw(figure, folder, "png pdf svg");
  return has_gnuplot;
}

std::string told_of(const std::vector<Figure>& figures, const std::filesystem::path& folder, bool has_gnuplot) {
  if (figures.empty()) return "The run has written nothing to plot yet.\n";
  if (!has_gnuplot) throw Error(ExitCode::file, "cannot draw: " + without_gnuplot(folder));
  return fmt::format("In {}, as PNG, PDF, SVG and gnuplot script: {}.\n", folder.string(), join(names_of(figures)));
}

/// Each run has a colour, and the curves of one run differ by their dashes.
void merge(Panel panel, const std::string& run, std::size_t number, Figure& into) {
  constexpr std::array styles{Curve::Style::line, Curve::Style::dashed, Curve::Style::dotted};
  if (number > 0) std::erase_if(panel.curves, [](const Curve& curve) { return curve.style == Curve::Style::theory; });
  for (std::size_t n = 0; n < panel.curves.size(); ++n) {
    Curve& curve = panel.curves[n];
    curve.name = curve.name.empty() ? run : run + ": " + curve.name;
    curve.colour = number;
    if (curve.style != Curve::Style::theory) curve.style = styles.at(n % styles.size());
  }
  const auto same = std::ranges::find_if(into.panels, [&](const Panel& other) {
    return other.title.substr(0, other.title.find("at ")) == panel.title.substr(0, panel.title.find("at ")) &&
           other.x_label == panel.x_label && other.y_label == panel.y_label;
  });
  if (same == into.panels.end()) return into.panels.push_back(panel);
  if (same->title != panel.title) same->title = same->title.substr(0, same->title.find("at ")) + "at the middle";
  same->curves.insert(same->curves.end(), panel.curves.begin(), panel.curves.end());
}

/// The folders' own names, if they tell the runs apart.
std::vector<std::string> labels_of(const std::vector<std::string>& runs) {
  std::vector<std::string> labels;
  for (const std::string& run : runs) {
    const std::string name = (std::filesystem::absolute(run) / "").lexically_normal().parent_path().filename();
    if (std::ranges::count(labels, name) > 0) return runs;
    labels.push_back(name);
  }
  return labels;
}

}  // namespace

std::string Measure::on(const std::string& quantity) const {
  std::string shown = name;
  for (const auto& [typed, typeset] : {std::pair{"^2", "²"}, {"degC", "°C"}, {"degF", "°F"}}) {
    if (const auto at = shown.find(typed); at != std::string::npos)
      shown.replace(at, std::string_view(typed).size(), typeset);
  }
  return quantity + " (" + shown + ")";
}

Run::Run(ResultFiles folder) : files(std::move(folder)), c(case_of(files)) {
  if (!is_there(files.summary())) return;
  const Json summary = read_json(files.summary());
  if (summary.contains("correlations")) laws = summary["correlations"];
}

std::string plot_run(const ResultFiles& files, const std::filesystem::path& folder) {
  const Run run(files);
  std::vector<Figure> figures = figures_of_fields(run);
  std::ranges::move(figures_of_tables(run), std::back_inserter(figures));
  const bool has_gnuplot = draw_all(figures, folder);
  const std::filesystem::path page = folder / "report.html";
  write_file(page, page_of(run, has_gnuplot ? figures : std::vector<Figure>{}, folder));
  return told_of(figures, folder, has_gnuplot) +
         fmt::format("Open {} to see the whole run on one page.\n", page.string());
}

std::string plot_runs(const std::vector<std::string>& runs, const std::filesystem::path& folder) {
  const std::vector<std::string> labels = labels_of(runs);
  const OutputSettings::Units units = case_of({runs.front()}).output.units;
  std::vector<Figure> merged;
  for (std::size_t n = 0; n < runs.size(); ++n) {
    Run run({runs[n]});
    run.c.output.units = units;
    const std::vector<Figure> figures = figures_of_tables(run);
    merged.resize(figures.size());
    for (std::size_t f = 0; f < figures.size(); ++f) {
      merged[f].name = figures[f].name;
      for (const Panel& panel : figures[f].panels) merge(panel, labels[n], n, merged[f]);
    }
  }
  const bool has_gnuplot = draw_all(merged, folder);
  return told_of(merged, folder, has_gnuplot);
}

}  // namespace radconv::plot
