#include "solvers/steady/strong_heating.hpp"

namespace radconv {
namespace {

double fourth_root(double value) { return std::sqrt(std::sqrt(value)); }

/// A large rise is taken as that of emission which the linearised equations ask for, and so cannot overshoot.
double limited_rise(double from, double to) {
  const double trusted = 1.25 * from;
  return to <= trusted || from <= 0 ? to : trusted * fourth_root(1 + 4 * (to / trusted - 1));
}

void keep_positive(const Equations& equations, Vec from, Vec to) {
  constexpr double least_kept = 0.2;
  const Flow& flow = equations.flow();
  const petsc::Entries<const double> before(from);
  const petsc::Entries<double> after(to);
  for (const int which : flow.variables().carried()) {
    if (!flow.variables()[which].is_stiff) continue;
    const Offset first = equations.position(which, {});
    for (Offset n = first; n < first + flow.mesh().cells().size(); ++n)
      after[n] = std::max(after[n], least_kept * std::max(before[n], 0.0));
  }
}

void limit_temperatures(const Equations& equations, Vec from, Vec to) {
  const Flow& flow = equations.flow();
  const bool radiates = flow.description().radiation.is_on();
  if ((!radiates && !flow.stencil().expands()) || flow.variables()[variable::temperature].is_bounded()) return;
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

}  // namespace

void keep_physical(const Equations& equations, Vec from, Vec to) {
  limit_temperatures(equations, from, to);
  keep_positive(equations, from, to);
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
  for_each_element(flow.surfaces(), [&](const Surface&, const Index& cell, const SurfaceElement& element) {
    if (element.emissivity > 0 && element.finds_temperature()) set(cell, element.irradiation);
  });
  for (const Facet& facet : flow.obstacles().facets) set(facet.cell, facet.element.irradiation);
}

}  // namespace radconv
