#pragma once

#include "analysis/boundary_means.hpp"
#include "analysis/budgets.hpp"
#include "analysis/time_series.hpp"
#include "analysis/wall_profile.hpp"

namespace radconv {

/// What a run reports: means over time, or the values of a single state.
struct Means {
  double duration;  ///< 0 for a single state
  double kinetic_energy;
  double temperature;
  std::vector<BoundaryMeans> boundaries;
  std::vector<TimeSeries> total_fluxes;       ///< by boundary
  std::vector<std::vector<WallPoint>> walls;  ///< by boundary, on the root
  Profiles profiles;

  /// R = qR/qK on the wall that conducts the most heat.
  [[nodiscard]] double radiation_ratio(const Case& c) const;
};

/// Accumulates a flow's means. All members are collective.
class Statistics {
 public:
  explicit Statistics(const Flow& flow);

  /// Lets the flow's present state stand for this long. Single numbers are taken at every step. Profiles, which cost
  /// more and change little in a step, are taken at every fourth.
  void add(double duration);
  /// With nothing added, those of the present state.
  [[nodiscard]] Means means();

 private:
  void sample_profiles();

  const Flow& flow_;
  Moments moments_;
  std::vector<WallProfile> walls_;
  Means sums_{};
  double unsampled_duration_ = 0;
  int steps_ = 0;
};

}  // namespace radconv
