#pragma once

#include "flow/flow.hpp"

namespace radconv {

/// What a user would read off a state: the heat flows of the walls and the solids, the mean and the extremes of
/// temperature, and the mean of each scalar.
class MainResults {
 public:
  /// Collective.
  explicit MainResults(const Flow& flow);

  /// Of the mean of the last two in a series of three or more, as a share of the largest heat flow or of a variable's
  /// span. That is half their difference, or for a result that keeps going one way, what is yet to come.
  [[nodiscard]] static double error_of(std::span<const MainResults> series);

 private:
  struct Result {
    double value;
    double size;
  };

  std::vector<Result> results_;
};

}  // namespace radconv
