#include "radiation/radiation.hpp"

#include "radiation/ordinates.hpp"
#include "radiation/p1.hpp"
#include "radiation/slab.hpp"
#include "radiation/surfaces.hpp"
#include "radiation/thin_gas.hpp"

namespace radconv::inline RADCONV_PRECISION {

RadiativeFlux Radiation::flux_along_lines(const Mesh& mesh, int axis, const Field& temperature,
                                          const std::vector<Surface>& surfaces) const {
  const Axis& along = mesh.axis(axis);
  const LineTable line(mesh, axis);
  RadiativeFlux flux{.sideways = Field(mesh)};
  Field& heating = flux.sideways;
  for_each_row(mesh.cells(), [&](int j, int k) { add_heating(j, k, temperature.row(j, k), 1, heating.row(j, k)); });

  // For each line: what this rank's part of it takes, and then what the parts before have taken, and all of them.
  std::vector<double> taken(line.size());
  for_each(mesh.cells(), [&](const Index& at) { taken[line(at)] += heating[at] * along.width[at[axis]]; });
  std::vector<double> off_low_end(line.size());
  for (const Surface& surface : surfaces) {
    for (Offset n = 0; surface.side.axis == axis && n < line.size(); ++n) {
      taken[n] -= surface.elements[n].radiative_flux;
      if (surface.side.end == 0) off_low_end[n] = surface.elements[n].radiative_flux;
    }
  }
  const std::vector<double> taken_before = along.ranks.sums_before(taken);
  along.ranks.sum_each(taken);

  const Interval extent = mesh.grid().extent(along.direction);
  Field& q = flux.through_faces[axis] = Field(mesh);
  for_each(mesh.cells(), [&](const Index& at) {
    const Offset n = line(at);
    const double sideways = taken[n] / extent.width();
    if (at[axis] == 0) q[at] = off_low_end[n] - taken_before[n] + sideways * (along.node[0] - extent.low);
    q[shifted(at, axis, 1)] = q[at] - (heating[at] - sideways) * along.width[at[axis]];
    heating[at] = sideways;
  });
  return flux;
}

std::unique_ptr<Radiation> make_radiation(const Case& c, const Mesh& mesh, const std::vector<Surface>& surfaces,
                                          Obstacles& solids) {
  using Model = RadiationSettings::Model;
  const Model model = c.radiation.model;
  if (model == Model::thin_gas) return std::make_unique<ThinGas>(c, mesh, surfaces, solids);
  if (model == Model::p1 && (!c.solids.empty() || !c.solver.uses_newton() || !c.radiation.is_grey_p1()))
    return std::make_unique<P1>(c, mesh, surfaces, solids);
  if (model == Model::slab) return std::make_unique<Slab>(c, mesh, surfaces, solids);
  if (c.uses_ordinates()) return std::make_unique<Ordinates>(c, mesh, surfaces, solids);
  if (model == Model::surfaces) return std::make_unique<Surfaces>(c, mesh, surfaces, solids);
  return nullptr;
}

}  // namespace radconv::inline RADCONV_PRECISION
