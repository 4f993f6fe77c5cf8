#pragma once

#include "analysis/boundary_means.hpp"
#include "analysis/samples.hpp"
#include "statistics/budgets.hpp"
#include "statistics/readings_record.hpp"
#include "statistics/spectrum.hpp"
#include "statistics/wall_profile.hpp"

namespace radconv {

/// What a run reports: means over time, or the values of a single state.
struct Means {
  double duration;  ///< 0 for a single state
  double kinetic_energy;
  double temperature;
  double source_power;
  double entropy_carried_off;
  std::vector<BoundaryMeans> boundaries;
  std::vector<TimeSeries> total_fluxes;  ///< by boundary
  std::vector<TimeSeries> temperatures;  ///< by boundary
  std::vector<WallTable> walls;          ///< by boundary, on the root
  std::vector<Sample> probes;
  Profiles profiles;
  std::vector<Spectrum> spectra;
  Results results;  ///< those of the parts

  /// R = qR/qK on the wall that conducts the most heat.
  [[nodiscard]] double radiation_ratio(const Case& c) const;
};

}  // namespace radconv
