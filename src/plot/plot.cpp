#include "plot/plot.hpp"

#include <fmt/format.h>

#include "base/error.hpp"
#include "case/reader.hpp"
#include "input/text.hpp"
#include "plot/figures.hpp"
#include "plot/gnuplot.hpp"

namespace radconv::plot {

std::string plot_run(const ResultFiles& folder) {
  if (!is_there(folder.resolved_case()))
    throw Error(ExitCode::file, fmt::format("cannot read {}: it is not there. Name the folder of a run.",
                                            folder.resolved_case().string()));
  const Case c = read_case(folder.resolved_case());
  std::vector<Figure> figures = figures_of_tables(c, folder);
  figures.push_back(figure_of_fields(c, folder));
  std::erase_if(figures, [](const Figure& figure) { return figure.panels.empty(); });
  if (figures.empty()) return "The run has written nothing to plot yet.\n";

  make_folder(folder.plots());
  std::vector<std::string> names;
  bool has_gnuplot = true;
  for (const Figure& figure : figures) {
    has_gnuplot = draw_with_gnuplot(figure, folder.plots());
    names.push_back(figure.name);
  }
  if (!has_gnuplot) {
    throw Error(ExitCode::file,
                fmt::format("cannot draw: gnuplot is not on the PATH. Install it, or take the scripts in {} to a "
                            "machine that has it; they hold their data.",
                            folder.plots().string()));
  }
  return fmt::format("In {}, as PNG, PDF and gnuplot script: {}.\n", folder.plots().string(), join(names));
}

}  // namespace radconv::plot
