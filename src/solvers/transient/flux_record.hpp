#pragma once

#include "flow/flow.hpp"

namespace radconv {

/// The heat conducted through each face of the domain at the last three steps. The error of a step grows with the
/// curvature of these in time. Being sums over the walls, they see the flow as a whole settle or swing, and leave
/// single eddies to the Courant limit.
class FluxRecord {
 public:
  explicit FluxRecord(const Flow& flow);

  /// Takes note of the flow's present state, and returns the longest accurate step from it. Collective.
  double accurate_step(double time);
  /// For when the boundaries or sources jump.
  void clear() { record_.clear(); }

  void keep(Archive& archive);

 private:
  const Flow& flow_;
  double negligible_;
  std::vector<double> record_;  // for each step, the six heat flows and the time
};

}  // namespace radconv
