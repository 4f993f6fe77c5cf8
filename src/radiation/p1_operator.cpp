#include "radiation/p1_operator.hpp"

#include "case/estimates.hpp"

namespace radconv::inline RADCONV_PRECISION {

Vector p1_diffusivities(const Case& c, const Mesh& mesh, double extinction) {
  Vector diffusivities{};
  for (const int axis : mesh.axes()) {
    if (c.radiation.acts_along(mesh.axis(axis).direction)) diffusivities[axis] = 1 / (3 * extinction);
  }
  return diffusivities;
}

void add_diffusive_flux(const Mesh& mesh, const Field& g, const Vector& diffusivity, RadiativeFlux& flux) {
  for (const int axis : mesh.axes()) {
    for_each({{}, shifted(mesh.cells().end, axis, 1)}, [&, &q = flux.through_faces[axis]](const Index& at) {
      q[at] -= 4 * diffusivity[axis] * (g[at] - g[shifted(at, axis, -1)]) / mesh.axis(axis).gap[at[axis]];
    });
  }
}

P1Operator::P1Operator(const Case& c, const Mesh& mesh, const std::vector<Surface>& surfaces, const Obstacles& solids,
                       const Band& band, const Transfer& transfer)
    : mesh_(mesh), surfaces_(surfaces), solids_(solids) {
  const RadiationSettings& settings = c.radiation;
  const bool is_grey = settings.bands.empty() && !settings.is_exact();
  const double rosseland = is_grey ? settings.rosseland_absorption : band.absorption;
  // A clear band is given a trace of scattering, which keeps D finite.
  const double clearest = 1e-4 / estimate_magnitudes(c).length;
  diffusivities_ = p1_diffusivities(c, mesh, std::max(rosseland + band.scattering, clearest));
  diffusivity_ = std::ranges::max(diffusivities_);
  solids.immersion.is_empty() ? set_up_direct(band.absorption, transfer)
                              : set_up_around_solids(band.absorption, transfer);
}

void P1Operator::set_up_direct(double absorption, const Transfer& transfer) {
  mean_transfers_ =
      mean_over_faces(mesh_, surfaces_, [&](const WallLink& link) { return transfer(link, marshak(link)); });
  SeparableOperator equation{.shift = absorption};
  for (const int axis : mesh_.axes()) {
    equation.weight[axis] = std::max(diffusivities_[axis], 1e-30 * diffusivity_);
    for (const int end : {0, 1}) {
      const Marshak wall{mesh_.grid().end_width({mesh_.axis(axis).direction, end}) / 2, diffusivity_};
      equation.reflection[axis][end] = wall.ghost(1, -mean_transfers_[axis][end]);
    }
  }
  direct_ = make_direct_poisson(mesh_, equation);
}

/// κ V of each.
std::vector<double> P1Operator::in_fluid_cells(double absorption) const {
  std::vector<double> absorbing;
  for_each(mesh_.cells(), [&](const Index& at) {
    if (!solids_.immersion.is_solid(at)) absorbing.push_back(absorption * mesh_.volume(at));
  });
  return absorbing;
}

void P1Operator::set_absorption(double absorption) {
  direct_ ? direct_->set_shift(absorption) : network_->set_capacities(in_fluid_cells(absorption));
}

void P1Operator::set_up_around_solids(double absorption, const Transfer& transfer) {
  std::vector<Offset> cells;
  for_each(mesh_.cells(), [&](const Index& at) {
    if (!solids_.immersion.is_solid(at)) cells.push_back(mesh_.offset(at));
  });
  network_ = std::make_unique<CellNetwork>(mesh_, cells, in_fluid_cells(absorption));
  for (const int a : mesh_.axes()) {
    const Axis& along = mesh_.axis(a);
    for_each({{}, shifted(mesh_.cells().end, a, along.has_boundary(1) ? -1 : 0)}, [&](const Index& at) {
      const Index next = shifted(at, a, 1);
      if (solids_.immersion.is_solid(at) || solids_.immersion.is_solid(next)) return;
      network_->join(mesh_.offset(at), mesh_.offset(next),
                     diffusivities_[a] * mesh_.area(at, a, 1) / along.gap[next[a]]);
    });
  }
  for (const Surface& surface : surfaces_)
    transfers_[surface.side.axis][surface.side.end].resize(surface.elements.size());
  transfers_[on_solids][0].resize(solids_.facets.size());
  for_each_link(mesh_.cells(), [&](const WallLink& link) {
    link.in(transfers_) = transfer(link, marshak(link));
    network_->tie(mesh_.offset(link.cell), link.area * link.in(transfers_) / 4);
  });
  network_->assemble();
  network_->prepare(1);
}

void P1Operator::solve_around_solids(const Poisson::Source& source, const Poisson::Sink& sink) {
  Halo halo(mesh_);
  Field g(mesh_);
  source(mesh_.cells(), g);
  halo.add_back(g);
  for_each(mesh_.cells(),
           [&](const Index& at) { g[at] = solids_.immersion.is_solid(at) ? 0 : g[at] * mesh_.volume(at); });
  network_->solve(1, 1e-13, g);
  halo.exchange(std::array{&g});
  sink(mesh_.cells(), g);
}

}  // namespace radconv::inline RADCONV_PRECISION
