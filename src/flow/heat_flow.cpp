#include "flow/heat_flow.hpp"

#include "flow/solids/insulation.hpp"
#include "flow/sweep.hpp"

namespace radconv {
namespace {

/// u θ on one face of a cell, as the terms have it in a uniform fluid.
template <Scheme Kind>
double heat_carried(const Flow& flow, const Index& cell, int axis, int end) {
  const Point at{cell, flow.mesh().offset(cell)};
  const auto along = [&]<int Axis>() {
    const Transport<Form{3, Kind}, variable::temperature, Axis> transport(flow.stencil(), at);
    return end == 0 ? transport.template flux<0>() : transport.template flux<1>();
  };
  return axis == 0   ? along.template operator()<0>()
         : axis == 1 ? along.template operator()<1>()
                     : along.template operator()<2>();
}

void add_solids(const Flow& flow, const Solids& solids, HeatFlow& total) {
  const Case& c = flow.description();
  for (const SolidHeat::Cell& cell : solids.heat.cells()) {
    if (cell.capacity == 0) continue;
    total.entering += cell.given;
    total.gross += std::abs(cell.given);
  }
  const auto add = [&](double heat) {
    total.from_held_solids += heat;
    total.gross += std::abs(heat);
  };
  for (const Facet& facet : solids.obstacles.facets) {
    if (c.solids[facet.solid].temperature)
      add(conducted_through(flow, facet) + facet.area * facet.element.radiative_flux);
  }
  const double* theta = flow.state()[variable::temperature].data();
  for (const SolidHeat::Link& link : solids.heat.links_to_held())
    add(link.conductance * (theta[link.cell] - theta[link.other]));
}

}  // namespace

double conducted_through(const Flow& flow, const Facet& facet) {
  const Field& theta = flow.state()[variable::temperature];
  const double conducted =
      facet.element.conductance * (facet.element.temperature - theta[facet.fluid_cell()]) + mixed_through(flow, facet);
  const int end = facet.outward > 0 ? 1 : 0;
  if (flow.state()[facet.axis][shifted(facet.cell, facet.axis, end)] == 0) return facet.area * conducted;
  const double carried = in_scheme_of(
      flow.description(), [&]<Scheme Kind>() { return heat_carried<Kind>(flow, facet.cell, facet.axis, end); });
  const Index face = shifted(facet.cell, facet.axis, end);
  const double* of_gas = flow.stencil().gas.mass_flux[facet.axis];
  const double density = of_gas != nullptr ? of_gas[flow.mesh().offset(face)] / flow.state()[facet.axis][face] : 1;
  return facet.area * (conducted + facet.outward * flow.fluid().heat_capacity * density * carried);
}

HeatFlow local_heat_flow(const Flow& flow) {
  const Coefficients& fluid = flow.fluid();
  HeatFlow total;
  total.entering = fluid.heat_capacity * flow.heat_source().integral();
  total.gross = fluid.heat_capacity * flow.heat_source().absolute_integral();
  for (const Surface& surface : flow.thermal_boundaries().surfaces()) {
    for_each(surface.side.cells, [&](const Index& cell) {
      const ElementFlux flux = flux_through(flow, surface, cell);
      const double area = surface.side.area(cell);
      const double riding = fluid.heat_capacity * flux.mass_inflow * fluid.neutral_temperature;
      const double heat = flux.conductive + flux.radiative + flux.advected - riding;
      total.entering += area * heat;
      total.riding_through += area * riding;
      total.gross += area * std::abs(heat);
    });
  }
  if (flow.solids() != nullptr) add_solids(flow, *flow.solids(), total);
  if (const Fire* fire = flow.fire()) {
    const double released = fluid.heat_capacity * fire->local_heating();
    total.entering += released;
    total.gross += std::abs(released);
  }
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

}  // namespace radconv
