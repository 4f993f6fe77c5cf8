#include "parts/solids/solids.hpp"

namespace radconv::inline RADCONV_PRECISION {

bool Solids::lets_fluid_pass(const Index& cell) const {
  int open_faces = 0;
  for (const int axis : mesh_.axes()) {
    for (const int end : {0, 1}) open_faces += flow().immersion().is_fluid(axis, shifted(cell, axis, end)) ? 1 : 0;
  }
  return open_faces > 1;
}

double Solids::mixed_through(const Facet& facet) const {
  const Coefficients& fluid = flow().fluid();
  const double conductivity = heat_.conductivity(facet.solid) / fluid.conductivity;
  if (conductivity >= insulating) return 0;
  const Index face = facet.outward > 0 ? facet.fluid_cell() : facet.cell;
  if (!flow().immersion().is_fluid(facet.axis, face) || !lets_fluid_pass(facet.cell)) return 0;

  const Field& theta = flow().state()[variable::temperature];
  const double excess = theta[facet.cell] - theta[facet.fluid_cell()];
  // The cell's temperature would jump where the flow through it turns round, and its buoyancy could turn that back. So
  // the speed counts as no less than a part of what this buoyancy drives.
  constexpr double part = 0.1;
  const double width = mesh_.axis(facet.axis).width[facet.cell[facet.axis]];
  const double free_fall = std::sqrt(magnitude(fluid.buoyancy) * std::abs(excess) * width);
  const double driven = square(free_fall) / (free_fall + fluid.viscosity / width);
  const double speed = std::hypot(flow().state()[facet.axis][face], part * driven);
  // A time step takes this explicitly, so a light solid's cell must mix no faster than the fluid's.
  const double lightness = case_.solver.uses_newton() ? 1 : std::min(heat_.capacity(facet.solid), 1.0);
  return (1 - conductivity / insulating) * lightness * fluid.heat_capacity * speed * excess;
}

void Solids::add_mixing(Field& warming) const {
  const auto is_insulator = [&](const Solid& solid) {
    return !solid.temperature && solid.conductivity() < insulating * flow().fluid().conductivity;
  };
  if (std::ranges::none_of(case_.solids, is_insulator)) return;
  for (const Facet& facet : facets_) {
    const double heat = facet.area * mixed_through(facet) / flow().fluid().heat_capacity;
    warming[facet.fluid_cell()] += heat / mesh_.volume(facet.fluid_cell());
    warming[facet.cell] -= heat / mesh_.volume(facet.cell);
  }
  Halo(mesh_).add_back(warming);
}

}  // namespace radconv::inline RADCONV_PRECISION
