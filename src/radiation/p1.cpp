#include "radiation/p1.hpp"

#include "mesh/halo.hpp"
#include "radiation/p1_equation.hpp"

namespace radconv {

P1::P1(const Case& c, const Mesh& block, const std::vector<Surface>& surfaces)
    : BandTransfer(c, block, surfaces), sides_(sides_of(block)) {
  reserve_lagged_values(walls.size());
  const double slope = Coefficients(c).emission.slope(0);
  for (std::size_t b = 0; b < bands.size(); ++b) {
    BandSolver& solver = solvers_.emplace_back(BandSolver{p1_diffusivity(c, bands[b])});
    // A wall that finds its own temperature re-radiates a part of what it absorbs.
    const auto absorptivity = mean_over_faces(mesh, surfaces, [&](const Side&, const SurfaceElement& element) {
      const double emissivity = element.radiating().emissivity * element.relative_emissivity(b);
      return emissivity * (1 - element.resistance * emissivity * bands[b].emission.slope(0) /
                                   (1 + element.resistance * element.emissivity * slope));
    });
    SeparableOperator helmholtz{.shift = bands[b].absorption / solver.diffusivity};
    for (const int axis : mesh.axes()) {
      for (const int end : {0, 1}) {
        const double width = mesh.grid().end_width({mesh.axis(axis).direction, end});
        const Wall& wall = solver.walls[axis][end] = {std::max(absorptivity[axis][end], 0.0),
                                                      marshak_transfer(1, width / 2, solver.diffusivity)};
        helmholtz.reflection[axis][end] = 1 + wall.flux(0, 1) * width / (4 * solver.diffusivity);
      }
    }
    solver.helmholtz = make_direct_poisson(mesh, helmholtz);
  }
}

void P1::carry(std::size_t band, const Field& temperature, const Exchange& exchange) {
  const BandSolver& solver = solvers_[band];
  const double absorption = bands[band].absorption;
  const int length = mesh.axis(0).count;
  const OnSides<const double> earlier = walls.on_sides(exchange.lagged);
  const auto supply = [&](const Side& side, const Index& cell) {
    return exchange.radiosity[side.axis][side.end][side.line(cell)] -
           (1 - solver.walls[side.axis][side.end].emissivity) * earlier[side.axis][side.end][side.line(cell)];
  };

  const auto source = [&](const Box& cells, Field& r) {
    for_each_row(cells, [&](int j, int k) {
      std::fill_n(r.row(j, k), length, 0.0);
      bands[band].emission.add_row(temperature.row(j, k), absorption / solver.diffusivity, r.row(j, k), length);
    });
    for (const Side& side : sides_) {
      const double per_supply =
          solver.walls[side.axis][side.end].flux(1, 0) / (8 * solver.diffusivity * side.distance());
      for_each(side.cells.within(cells), [&](const Index& cell) { r[cell] += per_supply * supply(side, cell); });
    }
  };
  const OnSides<double> anew = walls.on_sides(exchange.lagged_anew);
  const auto sink = [&](const Box& cells, const Field& g) {
    for_each_row(cells, [&](int j, int k) {
      const double* found = g.row(j, k);
      if (tallied_ != nullptr) {
        std::copy_n(found, length, incident_.row(j, k));
      } else if (absorbed.data() != nullptr) {
        double* sum = absorbed.row(j, k);
        RADCONV_INDEPENDENT
        for (int i = 0; i < length; ++i) sum[i] = (band == 0 ? 0 : sum[i]) + 4 * absorption * found[i];
      }
    });
    for (const Side& side : sides_) {
      const Wall& wall = solver.walls[side.axis][side.end];
      for_each(side.cells.within(cells), [&](const Index& cell) {
        const double flux = wall.flux(supply(side, cell), g[cell]);
        exchange.irradiation[side.axis][side.end][side.line(cell)] = anew[side.axis][side.end][side.line(cell)] =
            g[cell] + flux / wall.black_transfer - flux;
      });
    }
  };
  solver.helmholtz->solve(source, sink);
  if (tallied_ != nullptr) tally(solver, exchange);
}

void P1::tally(const BandSolver& solver, const Exchange& exchange) {
  Halo(mesh).exchange(std::array{&incident_});
  for (const Side& side : sides_) {
    const double black_transfer = solver.walls[side.axis][side.end].black_transfer;
    for_each(side.cells, [&](const Index& cell) {
      const double flux = black_transfer * (exchange.radiosity[side.axis][side.end][side.line(cell)] - incident_[cell]);
      incident_[side.ghost_of(cell)] = incident_[cell] + flux * side.distance() / (2 * solver.diffusivity);
    });
  }
  add_diffusive_flux(mesh, incident_, {solver.diffusivity, solver.diffusivity, solver.diffusivity}, *tallied_);
}

RadiativeFlux P1::find_flux(const Field& temperature, const std::vector<Surface>& /*surfaces*/) {
  RadiativeFlux flux = RadiativeFlux::zero(mesh);
  incident_ = Field(mesh);
  tallied_ = &flux;
  repeat_transfer(temperature);
  tallied_ = nullptr;
  incident_ = {};
  return flux;
}

}  // namespace radconv
