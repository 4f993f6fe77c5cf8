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
  const Solid& solid = flow.description().solids[facet.solid];
  const double conductivity = flow.solids()->heat.conductivity(facet.solid) / fluid.conductivity;
  if (conductivity >= insulating) return 0;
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
  // A time step takes this explicitly, so a light solid's cell must mix no faster than the fluid's.
  const double of_fluid = flow.description().is_dimensionless() ? 1 : fluid.heat_capacity;
  const double lightness =
      flow.description().solver.is_steady() ? 1 : std::min(solid.heat_capacity.value_or(of_fluid) / of_fluid, 1.0);
  return (1 - conductivity / insulating) * lightness * fluid.heat_capacity * speed * excess;
}

void add_mixing(const Flow& flow, Field& warming) {
  const Mesh& mesh = flow.mesh();
  const auto is_insulator = [&](const Solid& solid) {
    return !solid.temperature && solid.conductivity < insulating * flow.fluid().conductivity;
  };
  if (std::ranges::none_of(flow.description().solids, is_insulator)) return;
  for (const Facet& facet : flow.solids()->obstacles.facets) {
    const double heat = facet.area * mixed_through(flow, facet) / flow.fluid().heat_capacity;
    warming[facet.fluid_cell()] += heat / mesh.volume(facet.fluid_cell());
    warming[facet.cell] -= heat / mesh.volume(facet.cell);
  }
  Halo(mesh).add_back(warming);
}

}  // namespace radconv
