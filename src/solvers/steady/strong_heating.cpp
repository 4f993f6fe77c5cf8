#include "solvers/steady/strong_heating.hpp"

namespace radconv {
namespace {

double fourth_root(double value) { return std::sqrt(std::sqrt(value)); }

/// A large rise is taken as that of emission which the linearised equations ask for, and so cannot overshoot.
double limited_rise(double from, double to) {
  const double trusted = 1.25 * from;
  return to <= trusted || from <= 0 ? to : trusted * fourth_root(1 + 4 * (to / trusted - 1));
}

}  // namespace

Magnitudes starting_magnitudes(const Case& c) {
  const Magnitudes typical = estimate_magnitudes(c);
  if (!c.radiation.is_on() || c.flame) return typical;
  const Coefficients fluid(c);
  const Interval given = given_temperature_span(c);
  const double sink = given.high - fluid.reference_temperature + fluid.emission.base;
  const double emissivity = c.heat_source.is_zero() ? 1 : std::min(4 * c.radiation.absorption * typical.length, 1.0);
  if (typical.heat_flux * emissivity == 0) return typical;
  const double rise =
      fourth_root(square(square(sink)) + typical.heat_flux / (emissivity * fluid.emission.sigma)) - sink;
  constexpr double for_grey_walls = 3;
  const double difference = std::max(given.width(), for_grey_walls * rise);
  return difference > 0 && difference < typical.temperature ? estimate_magnitudes(c, difference) : typical;
}

void limit_temperatures(const Equations& equations, Vec from, Vec to) {
  const Flow& flow = equations.flow();
  const bool radiates = flow.description().radiation.is_on();
  if ((!radiates && flow.gas() == nullptr) || flow.fluid().flame) return;
  const double base = flow.fluid().absolute_reference;
  const double scale = equations.magnitude_of(variable::temperature);
  const petsc::Entries<const double> before(from);
  const petsc::Entries<double> after(to);
  const Offset first = equations.position(variable::temperature, {});
  for (Offset n = first; n < first + flow.mesh().cells().size(); ++n) {
    const double earlier = base + scale * before[n];
    const double wanted = base + scale * after[n];
    // A case that draws more heat than it can get must still come to lie below zero, where it is told so.
    const double lowest = earlier - std::max(std::abs(earlier) / 2, 0.02 * base);
    const double allowed = std::max(radiates ? limited_rise(earlier, wanted) : wanted, lowest);
    after[n] += (allowed - wanted) / scale;
  }
}

void renew_stand_in(const Equations& equations, Vec x) {
  const Flow& flow = equations.flow();
  if (!flow.description().radiation.is_iterated()) return;
  const petsc::Entries<double> entries(x);
  const auto set = [&, scale = equations.magnitude_of(variable::incident)](const Index& cell, double incident) {
    entries[equations.position(variable::incident, cell)] = incident / scale;
  };
  for_each(flow.mesh().cells(),
           [&](const Index& cell) { set(cell, flow.fluid().emission(flow.observed(variable::temperature)[cell])); });
  for (const Surface& surface : flow.thermal_boundaries().surfaces()) {
    for_each(surface.side.cells, [&](const Index& cell) {
      const SurfaceElement& element = surface.elements[surface.side.line(cell)];
      if (element.emissivity > 0 && element.finds_temperature()) set(cell, element.irradiation);
    });
  }
  if (flow.solids() == nullptr) return;
  for (const Facet& facet : flow.solids()->obstacles.facets) set(facet.cell, facet.element.irradiation);
}

}  // namespace radconv
