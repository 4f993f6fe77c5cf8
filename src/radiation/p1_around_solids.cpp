#include "radiation/p1_around_solids.hpp"

#include "radiation/p1_equation.hpp"

namespace radconv {

P1AroundSolids::P1AroundSolids(const Case& c, const Mesh& block, const std::vector<Surface>& surfaces,
                               Obstacles& solids)
    : BandTransfer(c, block, surfaces, &solids), immersion_(solids.immersion), halo_(block), incident_(block) {
  reserve_lagged_values(walls.size());
  for (std::size_t b = 0; b < bands.size(); ++b) {
    const double diffusivity = p1_diffusivity(c, bands[b]);
    std::vector<Offset> cells;
    std::vector<double> absorbing;
    for_each(mesh.cells(), [&](const Index& at) {
      if (immersion_.is_solid(at)) return;
      cells.push_back(mesh.offset(at));
      absorbing.push_back(4 * bands[b].absorption * mesh.volume(at));
    });
    CellNetwork& network = networks_.emplace_back(mesh, cells, absorbing);
    for_each(mesh.cells(), [&](const Index& at) {
      for (const int a : mesh.axes()) {
        const Index next = shifted(at, a, 1);
        if (immersion_.is_solid(at) || !immersion_.has_neighbour(at_centres, at, a, 1) || immersion_.is_solid(next))
          continue;
        network.join(mesh.offset(at), mesh.offset(next),
                     4 * diffusivity * mesh.volume(at) / (mesh.axis(a).width[at[a]] * mesh.axis(a).gap[next[a]]));
      }
    });

    std::vector<Tie>& ties = ties_.emplace_back();
    const auto tie = [&](Tie added, const SurfaceElement& element, double distance, double cosine) {
      added.emissivity = element.radiating().emissivity * element.relative_emissivity(b);
      if (added.emissivity == 0) return;
      added.transfer = cosine * marshak_transfer(added.emissivity / cosine, distance * cosine, diffusivity);
      network.tie(added.cell, added.area * added.transfer);
      ties.push_back(added);
    };
    for (const Surface& surface : surfaces) {
      const Side& side = surface.side;
      for_each(side.cells, [&](const Index& cell) {
        tie({side.axis, side.end, side.line(cell), mesh.offset(cell), side.area(cell), 0, 0},
            surface.elements[side.line(cell)], side.distance(), 1);
      });
    }
    for (Offset n = 0; n < std::ssize(solids.facets); ++n) {
      const Facet& facet = solids.facets[n];
      tie({on_solids, 0, n, mesh.offset(facet.fluid_cell()), facet.area, 0, 0}, facet.element, facet.distance,
          facet.cosine);
    }
    network.assemble();
    network.prepare(1);
  }
}

void P1AroundSolids::carry(std::size_t band, const Field& temperature, const Exchange& exchange) {
  const double absorption = bands[band].absorption;
  const OnSides<const double> earlier = walls.on_sides(exchange.lagged);
  const auto emission_of = [&](const Tie& tie) {
    const double irradiation = earlier[tie.axis][tie.end][tie.line];
    return irradiation + (exchange.radiosity[tie.axis][tie.end][tie.line] - irradiation) / tie.emissivity;
  };
  for_each(mesh.with_first_ghosts(), [&](const Index& at) {
    const bool emits = mesh.cells().holds(at) && !immersion_.is_solid(at);
    incident_[at] = emits ? 4 * absorption * mesh.volume(at) * bands[band].emission(temperature[at]) : 0;
  });
  for (const Tie& tie : ties_[band]) incident_.data()[tie.cell] += tie.area * tie.transfer * emission_of(tie);
  halo_.add_back(incident_);
  networks_[band].solve(1, 1e-13, incident_);
  halo_.exchange(std::array{&incident_});

  const OnSides<double> anew = walls.on_sides(exchange.lagged_anew);
  for (const Tie& tie : ties_[band]) {
    const double flux = tie.transfer * (emission_of(tie) - incident_.data()[tie.cell]);
    exchange.irradiation[tie.axis][tie.end][tie.line] = anew[tie.axis][tie.end][tie.line] =
        emission_of(tie) - flux / tie.emissivity;
  }
  if (absorbed.data() == nullptr) return;
  for_each(mesh.cells(),
           [&](const Index& at) { absorbed[at] = (band == 0 ? 0 : absorbed[at]) + 4 * absorption * incident_[at]; });
}

}  // namespace radconv
