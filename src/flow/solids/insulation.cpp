#include "flow/solids/insulation.hpp"

namespace radconv {
namespace {

bool is_open(const Flow& flow, int axis, const Index& face) {
  return flow.solids()->obstacles.immersion.material(axis, face) == fluid_material;
}

}  // namespace

bool lets_fluid_pass(const Flow& flow, const Index& cell) {
  int open_faces = 0;
  for (const int axis : flow.mesh().axes()) {
    for (const int end : {0, 1}) open_faces += is_open(flow, axis, shifted(cell, axis, end)) ? 1 : 0;
  }
  return open_faces > 1;
}

double mixed_through(const Flow& flow, const Facet& facet) {
  const Coefficients& fluid = flow.fluid();
  const double conductivity = flow.solids()->heat.conductivity(facet.solid) / fluid.conductivity;
  if (conductivity >= insulating || !flow.description().solver.is_steady()) return 0;
  const Index face = facet.outward > 0 ? facet.fluid_cell() : facet.cell;
  if (!is_open(flow, facet.axis, face) || !lets_fluid_pass(flow, facet.cell)) return 0;

  const Field& theta = flow.state()[variable::temperature];
  const double excess = theta[facet.cell] - theta[facet.fluid_cell()];
  // The cell's temperature would jump where the flow through it turns round, and its buoyancy could turn that back. So
  // the speed counts as no less than a part of what this buoyancy drives.
  constexpr double part = 0.1;
  const double width = flow.mesh().axis(facet.axis).width[facet.cell[facet.axis]];
  const double free_fall = std::sqrt(magnitude(fluid.buoyancy) * std::abs(excess) * width);
  const double driven = square(free_fall) / (free_fall + fluid.viscosity / width);
  const double speed = std::hypot(flow.state()[facet.axis][face], part * driven);
  return (1 - conductivity / insulating) * fluid.heat_capacity * speed * excess;
}

}  // namespace radconv
