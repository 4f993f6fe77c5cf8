#include "mesh/halo.hpp"
#include "radiation/marshak.hpp"
#include "radiation/ordinates.hpp"
#include "radiation/steps.hpp"

/// In a cell that is several free paths wide, the error of a sweep's extrapolation outweighs the true flux. There the
/// flux is that of diffusion, qR = -grad G/(3 β), which gives Rosseland's limit. The two are blended face by face.
namespace radconv::inline RADCONV_PRECISION {
namespace {

/// The optical thicknesses of a cell between which diffusion takes over.
constexpr Interval transition{1, 3};

double share_of_diffusion(double thickness) { return smooth_step(thickness, transition); }

}  // namespace

bool Ordinates::has_opaque_cells(double extinction) const {
  const Grid& grid = mesh.grid();
  for (int d = 0; d < grid.dimension; ++d) {
    const bool repeats_one_cell = grid.periodic[d] && grid.cells(d) == 1;
    if (!repeats_one_cell && extinction * grid.cell_widths(d).high > transition.low) return true;
  }
  return false;
}

void Ordinates::spare_gas_between_steps(const Sweep::Gas& gas, const Exchange& exchange) {
  Halo halo(mesh);
  halo.exchange(std::array{&source_});
  Field gained(mesh);
  for_each_link(mesh, {}, obstacles.facets, mesh.cells(), [&](const WallLink& link) {
    const double extinction = gas.extinction_at(link.cell);
    if (extinction == 0) return;
    const double share =
        gas_between_steps(link, extinction, mesh.grid().dimension) * (1 - share_of_diffusion(extinction * link.width));
    const double change = share * (link.in(exchange.radiosity) - source_[link.cell] / extinction);
    link.in(exchange.irradiation) += change;
    gained[link.cell] -= change * link.area / mesh.volume(link.cell);
  });
  halo.add_back(gained);
  absorb(gas, gained);
}

void Ordinates::absorb(const Sweep::Gas& gas, const Field& gained) {
  for_each(mesh.cells(), [&](const Index& at) {
    if (gained[at] != 0) incident_[at] += gained[at] / gas.extinction_at(at);
  });
}

void Ordinates::diffuse_in_opaque_cells(const Sweep::Gas& gas, const Exchange& exchange) {
  if (!has_opaque_cells(gas.extinction)) return;
  Halo halo(mesh);
  halo.exchange(std::array{&incident_});
  Field gained(mesh);
  for_each_link(mesh, surfaces_, obstacles.facets, mesh.cells(), [&](const WallLink& link) {
    const double share = share_of_diffusion(link.width * gas.extinction_at(link.cell));
    if (share == 0 || link.element.type == Boundary::Type::symmetry) return;
    const double radiosity = link.in(exchange.radiosity);
    const Marshak marshak{link.distance, 1 / (3 * gas.extinction_at(link.cell)), link.cosine};
    const double diffusing = marshak.transfer(link.cosine) * (radiosity - incident_[link.cell] / 4);
    // What the wall sends into the gas beyond what the sweep has found, which its irradiation then lacks.
    const double change = share * (diffusing - (radiosity - link.in(exchange.irradiation)));
    link.in(exchange.irradiation) -= change;
    gained[link.cell] += change * link.area / mesh.volume(link.cell);
    if (!link.is_on_facet())
      flux_.through_faces[link.axis][shifted(link.cell, link.axis, link.end)] += (1 - 2 * link.end) * change;
  });
  // The gas beside a facet may be another rank's.
  halo.add_back(gained);

  for (const int axis : mesh.axes()) {
    const Axis& along = mesh.axis(axis);
    const Box faces{shifted({}, axis, along.has_boundary(0) ? 1 : 0),
                    shifted(mesh.cells().end, axis, along.has_boundary(1) ? 0 : 1)};
    for_each(faces, [&](const Index& at) {
      const Index before = shifted(at, axis, -1);
      const double share =
          share_of_diffusion(std::min(gas.extinction_at(at), gas.extinction_at(before)) * along.gap[at[axis]]);
      if (share == 0 || obstacles.immersion.is_solid(at) || obstacles.immersion.is_solid(before)) return;
      const double thickness =
          (gas.extinction_at(at) * along.width[at[axis]] + gas.extinction_at(before) * along.width[before[axis]]) / 2;
      const double change =
          share * ((incident_[before] - incident_[at]) / (3 * thickness) - flux_.through_faces[axis][at]);
      flux_.through_faces[axis][at] += change;
      gained[at] += change * mesh.area(at, axis, 0) / mesh.volume(at);
      gained[before] -= change * mesh.area(at, axis, 0) / mesh.volume(before);
    });
  }
  absorb(gas, gained);
}

}  // namespace radconv::inline RADCONV_PRECISION
