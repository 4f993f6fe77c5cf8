#pragma once

#include "flow/flow.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The way from a cell of fluid to a wall or a solid beside it, along an axis.
struct WayToWall {
  Index cell;
  int axis;
  int side;  ///< -1 or 1
  double distance;
  const Surface* surface;  ///< null at a solid
  double cosine = 1;       ///< of its angle with the normal
};

/// Those of this rank's cells, in their order. A wall that lets the fluid slip does not count.
std::vector<WayToWall> ways_to_walls(const Flow& flow);

/// For the cells at which the ways start: the distance of the plane through the points where they meet the walls.
Field distances_beside_walls(const Flow& flow, const std::vector<WayToWall>& ways);

/// Each cell's distance from the walls, by Spalding's (1994) method: it is √(|grad φ|² + 2 φ) - |grad φ|, where -∇²φ =
/// 1 and φ vanishes on them. That is exact near a wall and between two, and smooth elsewhere. Collective.
Field distances_from_walls(const Flow& flow, const std::vector<WayToWall>& ways);

}  // namespace radconv::inline RADCONV_PRECISION
