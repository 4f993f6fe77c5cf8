#pragma once

#include <vector>

#include "flow/flow.hpp"

namespace radconv {

/// One place on a wall, averaged over the periodic axes, in the user's units.
struct WallPoint {
  Vector position;  ///< 0 along periodic axes
  double temperature;
  double conductive_flux;
  double radiative_flux;
  Vector shear;  ///< the force of the fluid on a unit of wall
};

/// The points of one of the case's boundaries: face by face, x fastest. Collective; only the root gets them.
std::vector<WallPoint> wall_profile(const Flow& flow, int boundary);

}  // namespace radconv
