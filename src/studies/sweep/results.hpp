#pragma once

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
  [[nodiscard]] bool meets(const Expression& condition) const { return !condition.is_given() || condition(scope) != 0; }
  [[nodiscard]] bool is_in(const View& view) const;
};

std::vector<Solved> results_of(const Study& study, const Runner& runner);

/// The text of sweep.csv.
std::string table_of(const Study& study, const std::vector<Solved>& solved);

}  // namespace radconv::sweeping
