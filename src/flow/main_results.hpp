#pragma once

#include "flow/flow.hpp"

namespace radconv {

/// What a user would read off a state: the heat flows of the walls and the solids, the mean and the extremes of
/// temperature, and the mean of each scalar.
class MainResults {
 public:
  /// Collective.
  explicit MainResults(const Flow& flow);

  /// The largest change since `last`, with what is yet to come where that goes on from the change before. It is a share
  /// of the largest heat flow, or of a variable's span.
  [[nodiscard]] double error_after(const MainResults& before, const MainResults& last) const;

 private:
  struct Result {
    double value;
    double size;
  };

  std::vector<Result> results_;
};

}  // namespace radconv
