#pragma once

#include "results/means.hpp"

namespace radconv {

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
