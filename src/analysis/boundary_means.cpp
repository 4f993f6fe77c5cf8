#include "analysis/boundary_means.hpp"

#include "flow/heat_flow.hpp"
#include "input/formula_mean.hpp"

namespace radconv {
namespace {

/// What an element gives off on its outer side: by convection, and by radiation.
std::array<double, 2> outer_fluxes(const Flow& flow, const Surface& surface, const Index& cell) {
  const SurfaceElement& element = surface.elements[surface.side.line(cell)];
  const std::optional<Convection>& outside = flow.description().boundaries[element.boundary].convection;
  if (!outside || element.conductance == 0) return {};
  const Coefficients& fluid = flow.fluid();
  const double theta =
      unchecked_value_for(outside->temperature, surface.side.region(cell), flow.time()) - fluid.reference_temperature;
  return {outside->coefficient * (element.temperature - theta),
          outside->emissivity * (fluid.emission(element.temperature) - fluid.emission(theta))};
}

}  // namespace

std::vector<BoundaryMeans> boundary_means(const Flow& flow) {
  constexpr std::size_t quantities = 9;
  std::vector<double> sums(quantities * flow.description().boundaries.size());
  for (const Surface& surface : flow.thermal_boundaries().surfaces()) {
    const Side& side = surface.side;
    for_each(side.cells, [&](const Index& cell) {
      const ElementFlux flux = observed_flux_through(flow, surface, cell);
      const auto [convected, radiated] = outer_fluxes(flow, surface, cell);
      const double area = side.area(cell);
      double* sum = &sums[quantities * surface.elements[side.line(cell)].boundary];
      for (const double value : {1.0, flux.temperature, flux.conductive, flux.radiative, flux.advected, flux.inflow,
                                 flux.mass_inflow, convected, radiated}) {
        *sum++ += area * value;
      }
    });
  }
  flow.mesh().ranks().sum_each(sums);

  std::vector<BoundaryMeans> means;
  for (std::size_t first = 0; first < sums.size(); first += quantities) {
    const auto mean = [&](std::size_t quantity) { return sums[first] > 0 ? sums[first + quantity] / sums[first] : 0; };
    means.push_back({sums[first], mean(1) + flow.fluid().reference_temperature, mean(2), mean(3), mean(4), mean(5),
                     mean(6), mean(7), mean(8)});
  }
  return means;
}

}  // namespace radconv
