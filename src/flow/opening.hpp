#pragma once

#include <algorithm>

/// What an open boundary does, for heat and momentum alike.
namespace radconv::opening {

/// How far the value on the boundary lies from the inner cell's towards the surroundings'. Where fluid enters,
/// advection and diffusion together carry in exactly the surroundings' value; where it leaves, nothing diffuses.
/// Unlike a switch between the two, this is continuous in the velocity.
inline double share_of_surroundings(double inflow, double diffusivity, double distance) {
  const double entering = std::max(inflow, 0.0);
  return entering / (entering + diffusivity / distance);
}

/// The same for the heat of an ideal gas, with its mass flux and its conductance over ρ₀ c. There the share feeds back
/// on the flow, through the gas's expansion. So it sets in smoothly, or a gas at rest would have no linear modes.
inline double share_of_surrounding_gas(double inflow, double conductance) {
  const double entering = std::max(inflow, 0.0);
  return share_of_surroundings(entering * entering / (entering + 1e-3 * conductance), conductance, 1);
}

/// 1 where an inlet sucks so hard that the layer in which it holds the tangential velocity is thinner than half a cell.
/// The fluid then leaves with its own, and the flux of momentum is continuous at the change.
inline double release_by_exhaust(double inflow, double viscosity, double distance) {
  return -inflow * distance > viscosity ? 1 : 0;
}

/// The share of air in what falls back through an opening above a flame: none where the flame reaches well through it.
/// Air that fell onto the fuel would make it blow hard enough to keep that backflow going.
inline double share_of_air_above(double scalar, double on_sheet) { return std::clamp(2 - scalar / on_sheet, 0.0, 1.0); }

/// Above ambient: fluid enters with the ambient total pressure, and leaves at the ambient static pressure.
inline double pressure(double inflow) { return inflow > 0 ? -inflow * inflow / 2 : 0; }

}  // namespace radconv::opening
