#pragma once

#include "mesh/immersion.hpp"
#include "mesh/side.hpp"

namespace radconv {

/// The thermal resistances between the points of the mesh, for a unit area of the cells' faces. Each is the sum over
/// the pieces that it crosses: solids, gaps and contacts.
class Resistances {
 public:
  /// The fluid's is at its own conductivity.
  struct Series {
    double solid = 0;
    double fluid = 0;
  };

  Resistances(const Case& c, const Mesh& mesh, const Immersion& immersion);

  /// From a solid's cell to the next one along an axis, which is a solid's too.
  Series between(const Index& cell, int axis);
  /// From a solid's cell to its surface, which lies this far along an axis.
  double to_surface(const Index& cell, int axis, double way);
  /// From a solid's cell to a boundary.
  double to_wall(const Index& cell, const Side& side, const Boundary& boundary);
  /// Whether a solid is spread, and conducts much better than the fluid. Any other matters most across itself,
  /// which its pieces in series give.
  [[nodiscard]] bool conducts_along(int solid) const {
    return case_.solids[solid].is_spread &&
           (case_.solids[solid].temperature || case_.solids[solid].conductivity() >= 6 * case_.fluid.conductivity);
  }
  /// How much of a solid's cell counts as that solid. It is 1 unless the solid is spread.
  double share_of(const Index& cell);

 private:
  [[nodiscard]] double conductivity(int material, int direction) const;
  Series along(const Index& cell, int direction, double to);
  /// Through a face of a spread solid's cell, which conducts as its two parts side by side.
  double side_by_side(const Index& cell, int direction, int end);
  /// The true section of a box across a direction, over that of its cells.
  [[nodiscard]] double section_of(int solid, int direction) const;

  const Case& case_;
  const Mesh& mesh_;
  const Immersion& immersion_;
  Materials materials_;
  std::vector<Vector> widths_;  // of each solid along each direction, over that of its cells
};

}  // namespace radconv
