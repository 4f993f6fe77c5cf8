#pragma once

#include "statistics/statistics.hpp"

namespace radconv {

/// A run's mean Nu, as a correlation defines it, beside that correlation's.
struct Comparison {
  std::string name;
  std::string source;
  double computed;
  double predicted;
  std::string caveat;  ///< why the correlation may not apply; often empty
  std::size_t wall = 0;
  bool includes_radiation = false;
  /// The mean heat flux that the law gives that wall at the temperatures of the run.
  double heat_flux = 0;
  /// For a law that gives the flux along the wall: the direction, and some positions with their fluxes.
  int along = 0;
  std::vector<std::array<double, 2>> local{};
};

/// The laws that apply, if the case is a plain plate, channel, layer or cavity. Only the root's list is complete.
std::vector<Comparison> compare_with_correlations(const Case& c, const Means& means);

/// A wall's mean heat flux over its excess of temperature.
struct HeatTransferCoefficient {
  double value;
  std::string against;  ///< in words: the surroundings, the one other wall that passes heat, or else the fluid's mean
};

/// None for a wall that is insulated, or that has the temperature against which it is taken.
std::optional<HeatTransferCoefficient> heat_transfer_coefficient(const Case& c, const Means& means, std::size_t wall);

}  // namespace radconv
