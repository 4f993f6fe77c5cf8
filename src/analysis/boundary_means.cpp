#include "analysis/boundary_means.hpp"

#include "flow/heat_flow.hpp"
#include "input/formula_mean.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

/// What an element gives off on its outer side: by convection, and by radiation.
std::array<double, 2> outer_fluxes(const Flow& flow, const Side& side, const Index& cell,
                                   const SurfaceElement& element) {
  const std::optional<Convection>& outside = flow.description().boundaries[element.boundary].convection;
  if (!outside || element.conductance == 0) return {};
  const Coefficients& fluid = flow.fluid();
  const double theta =
      unchecked_value_for(outside->temperature, side.region(cell), flow.time()) - fluid.reference_temperature;
  const bool has_layers = !flow.description().boundaries[element.boundary].layers.empty();
  const double outer = has_layers ? element.backing.outer_temperature : element.temperature;
  return {outside->coefficient * (outer - theta),
          outside->emissivity * (fluid.emission(outer) - fluid.emission(theta))};
}

}  // namespace

Vector shear_on(const Flow& flow, const Surface& surface, const Index& cell) {
  const Side& side = surface.side;
  const double between =
      (surface.elements[side.line(cell)].temperature + flow.state()[variable::temperature][cell]) / 2;
  double viscosity = flow.fluid().viscosity * flow.medium().viscosity(between);
  if (const Field* added = flow.added_diffusion().viscosity)
    viscosity += ((*added)[cell] + (*added)[side.ghost_of(cell)]) / 2;
  Vector shear{};
  for (const int axis : flow.mesh().axes()) {
    if (axis == side.axis) continue;
    const Field& u = flow.state()[axis];
    double slope = 0;
    for (const Index& face : {cell, shifted(cell, axis, 1)})
      slope += (u[face] - u[side.ghost_of(face)]) / (4 * side.distance());
    shear[flow.mesh().axis(axis).direction] = flow.fluid().density * viscosity * slope;
  }
  return shear;
}

std::vector<BoundaryMeans> boundary_means(const Flow& flow) {
  constexpr std::size_t quantities = 9;
  std::vector<double> sums(quantities * flow.description().boundaries.size());
  for_each_element(flow.surfaces(), [&](const Surface& surface, const Index& cell, const SurfaceElement& element) {
    const ElementFlux flux = observed_flux_through(flow, surface, cell);
    const auto [convected, radiated] = outer_fluxes(flow, surface.side, cell, element);
    const double area = surface.side.area(cell);
    double* sum = &sums[quantities * element.boundary];
    for (const double value : {1.0, flux.temperature, flux.conductive, flux.radiative, flux.advected, flux.inflow,
                               flux.mass_inflow, convected, radiated}) {
      *sum++ += area * value;
    }
  });
  flow.mesh().ranks().sum_each(sums);

  std::vector<BoundaryMeans> means;
  for (std::size_t first = 0; first < sums.size(); first += quantities) {
    const auto mean = [&](std::size_t quantity) { return sums[first] > 0 ? sums[first + quantity] / sums[first] : 0; };
    means.push_back({sums[first], mean(1) + flow.fluid().reference_temperature, mean(2), mean(3), mean(4), mean(5),
                     mean(6), mean(7), mean(8)});
  }
  return means;
}

}  // namespace radconv::inline RADCONV_PRECISION
