#pragma once

#include "plot/chart.hpp"
#include "studies/runner.hpp"
#include "studies/sweep/study.hpp"

namespace radconv::sweeping {

/// A solved point, with its quantities among the words of its scope.
struct Solved {
  const Point* point;
  Scope scope;
  std::vector<Scope> shifted{};  ///< the same, each with one time mean moved by its standard error

  /// The standard error of a formula, as if the time means in it were independent.
  [[nodiscard]] double error_of(const Expression& formula) const;
  [[nodiscard]] bool is_in(const View& view) const;
};

std::vector<Solved> results_of(const Study& study, const Runner& runner);

/// The text of sweep.csv.
std::string table_of(const Study& study, const std::vector<Solved>& solved);

/// The points as dots, with a colour for each series, joined by lines or beside the line of `law`. A point that the
/// law was not fitted to is a ring.
plot::Panel panel_of(const View& view, const std::vector<Solved>& solved, const Law* law = nullptr);

/// Writes sweep.csv, fit.json and the plots, and tells of them. For one rank to call.
void report(const Study& study, const Runner& runner);

}  // namespace radconv::sweeping
