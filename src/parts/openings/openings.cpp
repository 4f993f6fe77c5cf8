#include "parts/openings/openings.hpp"

#include "flow/heat_flow.hpp"
#include "flow/report.hpp"

namespace radconv::inline RADCONV_PRECISION {

StepLimit Openings::longest_step() const {
  const Case& c = flow().description();
  const auto resists = [](const Boundary& one) {
    return one.type == Boundary::Type::open && (one.loss > 0 || one.fan);
  };
  if (std::ranges::none_of(c.boundaries, resists)) return Part::longest_step();
  std::vector<double> of_fans;
  for (const Boundary& one : c.boundaries)
    of_fans.push_back(one.fan ? one.fan->curve.steepest() * area_of(one, c) / c.fluid.density : 0);
  double rate = 0;
  for_each_element(flow().surfaces(), [&](const Surface& surface, const Index& cell, const SurfaceElement& element) {
    const double speed = std::abs(flux_through(flow(), surface, cell).inflow);
    const double slope = c.boundaries[element.boundary].loss * speed + of_fans[element.boundary];
    rate = std::max(rate, slope / surface.side.distance());
  });
  return {1 / flow().mesh().ranks().max(rate), "a grille or a fan"};
}

void Openings::report(Report& report) const {
  if (report.purpose == Report::For::history) return;
  const Case& c = flow().description();
  // By boundary and way: the volume, the mass, and that times the temperature.
  std::vector<double> sums(6 * c.boundaries.size());
  for_each_element(flow().surfaces(), [&](const Surface& surface, const Index& cell, const SurfaceElement& element) {
    if (!element.is_opening()) return;
    const ElementFlux flux = flux_through(flow(), surface, cell);
    double* sum = &sums[6 * element.boundary + (flux.inflow > 0 ? 0 : 3)];
    const double mass = surface.side.area(cell) * c.fluid.density * std::abs(flux.mass_inflow);
    sum[0] += surface.side.area(cell) * std::abs(flux.inflow);
    sum[1] += mass;
    sum[2] += mass * (flux.inflow > 0 ? element.free_temperature : element.temperature);
  });
  flow().mesh().ranks().sum_each(sums);
  for (std::size_t n = 0; n < 2 * c.boundaries.size(); ++n) {
    if (!c.boundaries[n / 2].lets_fluid_through()) continue;
    const auto add = [&](const char* key, double value, double weight) {
      report.add({.path = {"boundaries", c.boundaries[n / 2].name, n % 2 == 0 ? "inflow" : "outflow", key},
                  .value = value,
                  .weight = weight});
    };
    const double mass = sums[3 * n + 1];
    add("volume", sums[3 * n], 1);
    add("mass", mass, 1);
    add("temperature", c.fluid.reference_temperature + (mass > 0 ? sums[3 * n + 2] / mass : 0), mass);
  }
}

}  // namespace radconv::inline RADCONV_PRECISION
