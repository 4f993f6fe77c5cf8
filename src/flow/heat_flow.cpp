#include "flow/heat_flow.hpp"

namespace radconv {

HeatFlow local_heat_flow(const Flow& flow) {
  const Coefficients& fluid = flow.fluid();
  HeatFlow total;
  total.other = fluid.heat_capacity * flow.heat_source().integral();
  total.gross = fluid.heat_capacity * flow.heat_source().absolute_integral();
  for (const Surface& surface : flow.thermal_boundaries().surfaces()) {
    for_each(surface.side.cells, [&](const Index& cell) {
      const ElementFlux flux = flux_through(flow, surface, cell);
      const double area = surface.side.area(cell);
      // Mass balances, so the heat that merely rides through at the surroundings' temperature is left out.
      const double advected = flux.advected - fluid.heat_capacity * flux.inflow * fluid.neutral_temperature;
      total.conducted[surface.side.axis] += area * flux.conductive;
      total.other += area * (flux.radiative + advected);
      total.gross += area * std::abs(flux.conductive + flux.radiative + advected);
    });
  }
  return total;
}

double negligible_heat_flow(const Flow& flow) {
  const Case& c = flow.description();
  return 1e-3 * flow.fluid().conductivity * c.temperature_scale * c.grid.volume() / square(c.length_scale);
}

double steady_energy_imbalance(const Flow& flow) {
  const HeatFlow local = local_heat_flow(flow);
  const Communicator& ranks = flow.mesh().ranks();
  return relative_imbalance(ranks.sum(local.net()), ranks.sum(local.gross), negligible_heat_flow(flow));
}

}  // namespace radconv
