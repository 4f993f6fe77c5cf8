#pragma once

#include "case/case.hpp"
#include "mesh/box.hpp"

namespace radconv {

/// In a body of revolution it starts in the section, and z is the direction around the axis.
struct Ray {
  Vector from;
  Vector way;  ///< of unit length
};

/// A flat piece of a surface, at any tilt: a triangle, or in 2-D a segment of the section.
struct Tile {
  Vector corner;
  std::array<Vector, 2> edges;  ///< from that corner; in 2-D the second is the unit vector along z
  Vector normal;                ///< of unit length, into the fluid
  Offset element;

  [[nodiscard]] double area(const Grid& grid) const;
  [[nodiscard]] Region bounds(const Grid& grid) const;
  /// Numbers that are spread evenly from 0 to 1 give rays that cover it, and Lambert's hemisphere, evenly.
  [[nodiscard]] Ray ray(const std::array<double, 4>& shares, const Grid& grid) const;
  /// At which a ray meets its front; infinite if it does not. That may be up to `rounding` behind the ray's start.
  [[nodiscard]] double distance_along(const Ray& ray, const Grid& grid, double rounding) const;
};

}  // namespace radconv
