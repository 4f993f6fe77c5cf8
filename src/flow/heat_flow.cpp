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
  const Magnitudes expected = estimate_magnitudes(flow.description());
  const double difference = temperature_magnitude(flow, expected).value_or(expected.temperature);
  return 1e-3 * flow.fluid().conductivity * difference * flow.mesh().grid().volume() / square(expected.length);
}

std::optional<double> temperature_magnitude(const Flow& flow, const Magnitudes& expected) {
  const Interval span = flow.temperature_span();
  // Rounding goes with the distance from the reference temperature, however narrow the span is.
  const double magnitude = std::max(span.width(), 1e-3 * span.largest_magnitude());
  return magnitude > 1e-9 * expected.temperature && magnitude < infinity ? std::optional(magnitude) : std::nullopt;
}

double steady_energy_imbalance(const Flow& flow) {
  const HeatFlow local = local_heat_flow(flow);
  const Communicator& ranks = flow.mesh().ranks();
  return relative_imbalance(ranks.sum(local.net()), ranks.sum(local.gross), negligible_heat_flow(flow));
}

}  // namespace radconv
