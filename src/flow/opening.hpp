#pragma once

#include <algorithm>

/// What an open boundary does, for heat and momentum alike.
namespace radconv::opening {

/// How far the value on the boundary lies from the inner cell's towards the surroundings'. Where fluid enters,
/// advection and diffusion together carry in exactly the surroundings' value; where it leaves, nothing diffuses.
/// Unlike a switch between the two, this is continuous in the velocity.
/// `transfer` is the diffusivity over the distance to that cell's centre.
inline double share_of_surroundings(double inflow, double transfer) {
  const double entering = std::max(inflow, 0.0);
  return entering / (entering + transfer);
}

/// 1 where an inlet sucks so hard that the layer in which it holds the tangential velocity is thinner than half a cell.
/// The fluid then leaves with its own, and the flux of momentum is continuous at the change.
inline double release_by_exhaust(double inflow, double viscosity, double distance) {
  return -inflow * distance > viscosity ? 1 : 0;
}

/// Above ambient: fluid enters with the ambient total pressure, and leaves at the ambient static pressure.
inline double pressure(double inflow) { return inflow > 0 ? -inflow * inflow / 2 : 0; }

}  // namespace radconv::opening
