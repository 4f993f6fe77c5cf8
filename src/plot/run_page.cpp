#include <fmt/format.h>

#include "output/html.hpp"
#include "output/result_tables.hpp"
#include "plot/figures.hpp"
#include "plot/gnuplot.hpp"

namespace radconv::plot {
namespace {

using html::escaped;

std::string table_of(const TextTable& table) {
  std::string text = "<table>\n";
  for (const auto& [rows, tag] : {std::pair{table.heading, "th"}, {table.rows, "td"}}) {
    for (std::vector<std::string> cells : rows) {
      std::ranges::transform(cells, cells.begin(), escaped);
      text += html::row(cells, tag);
    }
  }
  return text + "</table>\n";
}

std::string results_of(const Run& run) {
  if (!is_there(run.files.summary())) return "<p class=\"off\">The run has not ended.</p>\n";
  const MainResults results = main_results(run.c, run.files);
  const bool is_done = results.status == "converged" || results.status == "finished";
  std::string text = fmt::format("<p>Status: <span class=\"{}\">{}</span>. {}</p>\n", is_done ? "good" : "bad",
                                 escaped(results.status), escaped(results.failure));
  for (const TextTable& table : results.tables) text += table_of(table);
  for (const std::string& remark : results.remarks) text += "<p>" + escaped(remark) + "</p>\n";
  text += "<h2>Warnings</h2>\n";
  for (const std::string& warning : results.warnings) text += "<p class=\"off\">" + escaped(warning) + "</p>\n";
  return results.warnings.empty() ? text + "<p>The run gave none.</p>\n" : text;
}

}  // namespace

std::string page_of(const Run& run, const std::vector<Figure>& figures, const std::filesystem::path& folder) {
  const Case& c = run.c;
  std::string body =
      fmt::format("<p>A {} run of radconv, {}, on {} cells.</p>\n<h2>Results</h2>\n{}",
                  c.solver.is_steady() ? "steady" : "transient", c.grid.kind(), c.grid.cell_count(), results_of(run));
  for (const Figure& figure : figures) {
    std::string heading = figure.name;
    std::ranges::replace(heading, '_', ' ');
    heading[0] = static_cast<char>(std::toupper(heading[0]));
    body += fmt::format("<h2>{}</h2>\n{}\n", heading, inline_png(figure, folder));
  }
  body += "<h2>The case</h2>\n<p>This is the case as it was solved, with its defaults filled in.</p>\n<pre>" +
          escaped(c.resolved_yaml) + "</pre>\n";
  return html::page(c.description.empty() ? run.files.path.string() : c.description, body);
}

}  // namespace radconv::plot
