#include "flow/heat_flow.hpp"

namespace radconv::inline RADCONV_PRECISION {

HeatFlow heat_flow_of_parts(const Flow& flow) {
  HeatFlow total;
  for (const auto& part : flow.parts()) part->account(total);
  return total;
}

HeatFlow local_heat_flow(const Flow& flow) {
  const Coefficients& fluid = flow.fluid();
  HeatFlow total = heat_flow_of_parts(flow);
  total.entering += fluid.heat_capacity * flow.heat_source().integral();
  total.gross += fluid.heat_capacity * flow.heat_source().absolute_integral();
  for_each_element(flow.surfaces(), [&](const Surface& surface, const Index& cell, const SurfaceElement&) {
    const ElementFlux flux = flux_through(flow, surface, cell);
    const double area = surface.side.area(cell);
    const double riding = fluid.heat_capacity * flux.mass_inflow * fluid.neutral_temperature;
    total.add(area * (flux.conductive + flux.radiative + flux.advected - riding));
    total.riding_through += area * riding;
  });
  return total;
}

double negligible_heat_flow(const Flow& flow) {
  const Magnitudes expected = estimate_magnitudes(flow.description());
  const double difference = temperature_magnitude(flow, expected).value_or(expected.temperature);
  const double conducted = flow.fluid().conductivity * difference / expected.length;
  // Radiation is solved to a share of the emission's excess over the reference, however little of that passes.
  const double emitted =
      flow.description().radiation.is_on() ? flow.fluid().emission(flow.temperature_span().largest_magnitude()) : 0;
  return (1e-3 * conducted + 1e-7 * emitted) * flow.mesh().grid().volume() / expected.length;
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

}  // namespace radconv::inline RADCONV_PRECISION
