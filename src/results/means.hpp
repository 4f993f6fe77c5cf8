#pragma once

#include "results/budgets.hpp"
#include "results/readings.hpp"
#include "results/time_series.hpp"
#include "results/walls.hpp"

namespace radconv {

struct Sample {
  double temperature;
  Vector velocity;
  double pressure;
};

/// The variance of each variable about its mean along a line, for each unit of wavenumber.
struct Spectrum {
  int direction;
  std::vector<double> wavenumbers;  ///< 2π n/length, from n = 1
  std::vector<double> temperature;
  std::array<std::vector<double>, 3> velocity;
};

/// A run's mean Nu, as a correlation defines it, beside that correlation's.
struct Comparison {
  std::string name;
  std::string source;
  double computed;
  double predicted;
  std::string caveat;  ///< why the correlation may not apply; often empty
  std::string wall{};  ///< the name of the surface
  bool includes_radiation = false;
  /// The mean heat flux that the law gives that wall at the temperatures of the run.
  double heat_flux = 0;
  /// For a law that gives the flux along the wall: the direction, and some positions with their fluxes.
  int along = 0;
  std::vector<std::array<double, 2>> local{};
};

/// The means along a surface within the domain.
struct SurfaceTable {
  std::string name;
  std::vector<std::string> columns{};
  std::vector<std::vector<double>> rows{};
  std::vector<Region> faces{};  ///< of the cells, one for each row
};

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
  // Those of the parts. Only the root has all of the last two.
  Results results;
  std::vector<SurfaceTable> surfaces;
  std::vector<Comparison> comparisons;

  /// R = qR/qK on the wall that conducts the most heat.
  [[nodiscard]] double radiation_ratio(const Case& c) const;
};

}  // namespace radconv
