#include "radiation/surfaces.hpp"

#include "elliptic/poisson.hpp"
#include "mesh/halo.hpp"
#include "radiation/sweep.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

/// Subtracts a gradient, which leaves the flux through the boundary as it is, and that out of each solid's cell.
void remove_divergence(const Mesh& mesh, std::span<const Facet> facets, std::array<Field, 3>& flux) {
  Halo halo(mesh);
  const auto fill_last_faces = [&] {
    for (const int axis : mesh.axes()) halo.exchange(std::array{&flux[axis]});
  };
  fill_last_faces();
  const auto source = [&](const Box& cells, Field& r) {
    for_each(cells, [&](const Index& at) {
      r[at] = 0;
      for (const int a : mesh.axes())
        r[at] +=
            (mesh.area(at, a, 0) * flux[a][at] - mesh.area(at, a, 1) * flux[a][shifted(at, a, 1)]) / mesh.volume(at);
    });
    for (const Facet& facet : facets) {
      if (cells.holds(facet.cell)) r[facet.cell] += facet.area * facet.element.radiative_flux / mesh.volume(facet.cell);
    }
  };
  make_direct_poisson(mesh, {})->solve(source, [&](const Box& cells, const Field& phi) {
    for_each(cells, [&](const Index& at) {
      for (const int a : mesh.axes()) flux[a][at] -= (phi[at] - phi[shifted(at, a, -1)]) / mesh.axis(a).gap[at[a]];
    });
  });
  fill_last_faces();
}

}  // namespace

Surfaces::Surfaces(const Case& c, const Mesh& block, const std::vector<Surface>& surfaces, Obstacles& solids)
    : BandTransfer(c, block, surfaces, solids), case_(c), exchange_(c, block, surfaces, solids.facets) {}

void Surfaces::carry(std::size_t /*band*/, const Field& /*temperature*/, const Exchange& exchange) {
  exchange_.irradiate(exchange.radiosity, exchange.irradiation);
}

RadiativeFlux Surfaces::find_flux(const Field& /*temperature*/, const std::vector<Surface>& surfaces) {
  constexpr int directions = 32;
  Sweep sweep(case_, mesh, surfaces, obstacles, directions);
  const std::vector<double> radiosities = radiosity();
  std::vector<double> irradiation(radiosities.size());
  const Field nothing(mesh);
  Field incident(mesh);
  const auto run = [&](const FixedPoint::Values& returned, FixedPoint::Values& anew, RadiativeFlux* flux) {
    sweep.run({nothing, nullptr, 0},
              {walls.on_sides(radiosities.data()), walls.on_sides(irradiation.data()), returned.data(), anew.data()},
              incident, flux);
  };
  FixedPoint::Values returned(sweep.lagged_count());
  FixedPoint iteration(mesh.ranks());
  if (mesh.ranks().any(!returned.empty())) {
    iteration.solve(
        returned, [&](const auto& x, auto& anew) { run(x, anew, nullptr); },
        [&](double error) { return error < 1e-4 || iteration.iterations() > 200; });
  }
  RadiativeFlux flux = RadiativeFlux::zero(mesh);
  run(returned, iteration.mapped(), &flux);

  for_each_element(surfaces, [&](const Surface& surface, const Index& cell, const SurfaceElement& element) {
    const Side& side = surface.side;
    flux.through_faces[side.axis][side.face_of(cell)] = -side.outward * element.radiative_flux;
  });
  remove_divergence(mesh, obstacles.facets, flux.through_faces);
  return flux;
}

}  // namespace radconv::inline RADCONV_PRECISION
