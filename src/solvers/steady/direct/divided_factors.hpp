#pragma once

#include "base/communicator.hpp"
#include "solvers/steady/direct/factors.hpp"

namespace radconv {

/// The factors of a tree of fronts, of which each rank holds one branch, and all hold the trunk that joins them.
class DividedFactors {
 public:
  explicit DividedFactors(const Communicator& ranks) : ranks_(ranks) {}

  void clear();
  /// Each eliminates what it can of a front, and leaves the rest in it.
  void add_to_branch(Front& front);
  void add_to_trunk(Front& front);
  /// Gives every rank the front that is left of one rank's branch. Collective.
  [[nodiscard]] Front shared(Front front, int owner) const;

  /// Every rank passes the whole of b, which is spoilt, and gets the whole of x. Collective.
  void solve(std::span<double> b, std::span<double> x);

 private:
  const Communicator& ranks_;
  Factors branch_;
  Factors trunk_;
  // Those of the trunk's pivots, which include any that a branch has put off.
  std::vector<int> trunk_rows_;
  std::vector<int> trunk_columns_;
};

}  // namespace radconv
