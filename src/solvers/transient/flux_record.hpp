#pragma once

#include "flow/flow.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The heat conducted, or radiated, through each face of the domain at the last three steps. The error of a step grows
/// with the curvature of these in time. Being sums over the walls, they see the flow as a whole settle or swing, and
/// leave single vortices to the Courant limit.
class FluxRecord {
 public:
  enum class By { conducted, radiated };

  FluxRecord(const Flow& flow, By by);

  /// Takes note of the flow's present state, and returns the longest accurate step from it. Collective.
  double accurate_step(double time);
  /// Whether it is long enough to tell.
  [[nodiscard]] bool is_full() const { return record_.size() == 3 * entry_size; }
  /// For when the boundaries or sources jump.
  void clear() { record_.clear(); }

  void keep(Archive& archive);

 private:
  static constexpr int faces = 7;  // the last is that of all surfaces within the domain
  static constexpr std::size_t entry_size = faces + 1;

  const Flow& flow_;
  By by_;
  double negligible_;
  std::vector<double> record_;  // for each step, the heat flows and the time
};

}  // namespace radconv::inline RADCONV_PRECISION
