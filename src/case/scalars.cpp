#include "case/scalars.hpp"

#include "case/coefficients.hpp"

namespace radconv {

double diffusivity_of(const Scalar& scalar, const Case& c) {
  return scalar.lewis ? Coefficients(c).diffusivity / *scalar.lewis : scalar.diffusivity;
}

Vector buoyancy_of(const Scalar& scalar, const Case& c) {
  const double unit = c.is_dimensionless() && magnitude(c.gravity) > 0 ? magnitude(c.gravity) : 1;
  Vector buoyancy = c.gravity;
  for (double& part : buoyancy) part *= -scalar.expansion / unit;
  return buoyancy;
}

double neutral_value_of(const Scalar& scalar, const Case& c) {
  const auto open = std::ranges::find(c.boundaries, Boundary::Type::open, &Boundary::type);
  if (open == c.boundaries.end()) return 0;
  return open->condition_of(scalar).formula()(centre_of(open->region(open->faces.at(0), c.grid)));
}

bool is_tied(const Scalar& scalar, const Case& c) {
  const auto has_value = [&](const ScalarExchange& surface) { return surface.condition_of(scalar).value.has_value(); };
  return std::ranges::any_of(c.boundaries, &Boundary::has_inflow) || std::ranges::any_of(c.boundaries, has_value) ||
         std::ranges::any_of(c.solids, has_value);
}

double expected_span_of(const Scalar& scalar, const Case& c, double length, double given_speed) {
  Interval values = sample(scalar.initial, c.grid.region());
  double flux = sample(scalar.source, c.grid.region()).largest_magnitude() * length;
  const auto include = [&](const ScalarCondition& condition, const Region& region) {
    if (condition.value) values.include(sample(*condition.value, region));
    if (condition.flux) flux = std::max(flux, sample(*condition.flux, region).largest_magnitude());
  };
  for (const Solid& solid : c.solids) include(solid.condition_of(scalar), solid.region(c.grid));
  for (const Boundary& boundary : c.boundaries) {
    for (const Face& face : boundary.faces) include(boundary.condition_of(scalar), boundary.region(face, c.grid));
    if (boundary.has_inflow() && !boundary.condition_of(scalar).value) values.include(0);
  }
  const double diffusivity = diffusivity_of(scalar, c);
  const double diffused = flux * length / diffusivity;
  const double rayleigh = magnitude(buoyancy_of(scalar, c)) * diffused * length * square(length) /
                          (Coefficients(c).viscosity * diffusivity);
  const double sherwood = 1 + 0.3 * std::pow(rayleigh, 0.2) + std::sqrt(given_speed * length / diffusivity);
  // Rounding goes with the distance from 0, however narrow the span is.
  const double span = std::max({values.width(), diffused / sherwood, 1e-3 * values.largest_magnitude()});
  return span > 0 ? span : 1;
}

}  // namespace radconv
