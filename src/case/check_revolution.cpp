#include "case/checks.hpp"

namespace radconv {

void check_revolved_mesh(const Case& c) {
  if (!c.grid.is_revolved) return;
  if (c.grid.dimension == 3) c.place("mesh.axisymmetric").refuse("is for a 2-D case. Remove it, or mesh.z.");
  if (c.grid.extent(0).low < 0)
    c.place("mesh.x").refuse("is the radius of an axisymmetric case, so it cannot be negative. Start it at 0.");
  if (c.grid.periodic[0]) c.place("mesh.periodic").refuse("cannot hold x, which is the radius. Remove it.");
  if (c.gravity[0] != 0)
    c.place("gravity").refuse("must lie along y, which is the axis of an axisymmetric case, as in [0, -9.81].");
  if (c.radiation.has_axis() && c.radiation.direction == 0) {
    c.place("radiation.model")
        .refuse("treats the gas as a plane layer, and x is a radius. Use p1, ordinates or surfaces.");
  }
  for (const Boundary& boundary : c.boundaries) {
    if (c.grid.extent(0).low > 0 || !boundary.lies_on({0, 0}) || boundary.type == Boundary::Type::symmetry) continue;
    c.place(boundary.key("face"))
        .refuse("x- is the axis, which has no area. Leave that face out, or start mesh.x at the radius of a rod.");
  }
}

}  // namespace radconv
