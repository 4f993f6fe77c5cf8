#include "flow/main_results.hpp"

#include "flow/heat_flow.hpp"
#include "flow/means.hpp"

namespace radconv {
namespace {

/// By boundary, and then by solid.
std::vector<double> heat_flows_of(const Flow& flow) {
  const std::size_t boundaries = flow.description().boundaries.size();
  std::vector<double> flows(boundaries + flow.description().solids.size());
  for_each_element(flow.surfaces(), [&](const Surface& surface, const Index& cell, const SurfaceElement& element) {
    const ElementFlux flux = flux_through(flow, surface, cell);
    if (element.is_wall()) flows[element.boundary] += surface.side.area(cell) * (flux.conductive + flux.radiative);
  });
  for (const Facet& facet : flow.obstacles().facets) {
    const SurfaceElement& element = facet.element;
    const double excess = element.temperature - flow.state()[variable::temperature][facet.fluid_cell()];
    flows[boundaries + facet.solid] += facet.area * (element.conductance * excess + element.radiative_flux);
  }
  flow.mesh().ranks().sum_each(flows);
  return flows;
}

}  // namespace

MainResults::MainResults(const Flow& flow) {
  const std::vector<double> flows = heat_flows_of(flow);
  double largest = negligible_heat_flow(flow);
  for (const double heat : flows) largest = std::max(largest, std::abs(heat));
  for (const double heat : flows) results_.push_back({heat, largest});

  const Interval span = flow.temperature_span();
  for (const double value : {mean_over_fluid(flow, flow.state()[variable::temperature]), span.low, span.high})
    results_.push_back({value, span.width()});
  for (const int which : flow.variables().carried()) {
    if (flow.variables()[which].is_stiff) continue;
    // A scalar follows every turn of the flow, and would hold up the end for digits that nobody reads.
    constexpr double leeway = 5;
    const Field& field = flow.state()[which];
    results_.push_back({mean_over_fluid(flow, field), leeway * range_in_fluid(flow, field).width()});
  }
}

double MainResults::error_of(std::span<const MainResults> series) {
  constexpr double slowest_decay = 0.8;
  double largest = 0;
  for (std::size_t n = 0; n < series.back().results_.size(); ++n) {
    const auto change = [&](std::size_t ago) {
      const std::size_t at = series.size() - 1 - std::min(ago, series.size() - 2);
      return series[at].results_[n].value - series[at - 1].results_[n].value;
    };
    const bool has_trend = change(0) * change(1) > 0 && change(1) * change(2) > 0;
    const double decay = has_trend ? std::min(change(0) / change(1), slowest_decay) : 0;
    const double size = series.back().results_[n].size;
    if (size > 0) largest = std::max(largest, (0.5 + decay / (1 - decay)) * std::abs(change(0)) / size);
  }
  return largest;
}

}  // namespace radconv
