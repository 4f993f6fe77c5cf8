#include "case/coefficients.hpp"

#include <algorithm>
#include <numbers>

namespace radconv {
namespace {

constexpr double stefan_boltzmann = 5.670374419e-8;

double viscosity_of(const Fluid& f) { return f.rayleigh ? std::sqrt(f.prandtl / *f.rayleigh) : f.kinematic_viscosity; }

double heat_capacity_of(const Fluid& f) {
  return f.rayleigh ? std::sqrt(*f.rayleigh * f.prandtl) : f.density * f.specific_heat;
}

Emission emission_of(const Case& c) {
  if (!c.is_dimensionless()) return {stefan_boltzmann, c.fluid.reference_temperature};
  if (!c.radiation.is_on()) return {};
  const double ratio = c.fluid.temperature_ratio.value_or(not_a_number);
  return {1 / (4 * c.radiation.planck * ratio * square(ratio)), ratio};
}

/// The polynomial that meets `wanted` at Chebyshev's points between -1 and 1, and is level at those two.
template <class Function>
auto level_polynomial(const Function& wanted) {
  using Polynomial = decltype(Sutherland::Correction::coefficients);
  constexpr int terms = Sutherland::Correction::terms;
  const auto slope_at = [](const Polynomial& p, double x) {
    double slope = 0;
    for (int n = terms - 1; n > 0; --n) slope = slope * x + n * p[n];
    return slope;
  };
  // As in Newton's interpolation, each condition adds a multiple of a basis that leaves those before it as they are.
  Polynomial sum{};
  Polynomial basis{1};
  const auto add = [&](double multiple, double next_root) {
    for (int n = terms - 1; n >= 0; --n) {
      sum[n] += multiple * basis[n];
      basis[n] = (n > 0 ? basis[n - 1] : 0) - next_root * basis[n];
    }
  };
  for (int n = 0; n < terms - 2; ++n) {
    // Drawn in a little, which leaves the polynomial room to level off.
    const double x = 0.93 * std::cos(std::numbers::pi * (n + 0.5) / (terms - 2));
    add((wanted(x) - polynomial_at(sum, x)) / polynomial_at(basis, x), x);
  }
  for (const double end : {1, -1})
    add(-slope_at(sum, end) / slope_at(basis, end), end + polynomial_at(basis, end) / slope_at(basis, end));
  return sum;
}

/// Sutherland's law through a named gas's values at T₀ and at twice that, corrected to follow the rest of its table.
Sutherland fitted_law(const Fluid& f, double Properties::*which) {
  const auto at = [&](double warmth) { return f.named->at(warmth * f.reference_temperature, f.pressure).*which; };
  const double at_reference = at(1);
  const double ratio = std::clamp(at(2) / at_reference / std::sqrt(8), 0.5, 0.99);
  const Sutherland plain{(2 * ratio - 1) / (1 - ratio)};

  constexpr double margin = 1.1;
  const Interval table = f.named->temperatures();
  const Interval roots{std::sqrt(std::min(table.low / f.reference_temperature, 1.0) / margin),
                       std::sqrt(std::max(table.high / f.reference_temperature, 1.0) * margin)};
  const auto shortfall = [&](double x) {
    const double warmth = square(roots.middle() + x * roots.width() / 2);
    return at(warmth) / (at_reference * plain(warmth));
  };
  Sutherland::Correction correction{level_polynomial(shortfall), -2 * roots.middle() / roots.width(),
                                    2 / roots.width()};
  const double miss = correction(1);
  for (double& coefficient : correction.coefficients) coefficient /= miss;
  return {plain.constant, correction};
}

IdealGas gas_of(const Case& c) {
  const Fluid& f = c.fluid;
  if (c.is_dimensionless())
    return {f.temperature_ratio.value_or(not_a_number), 1 - 1 / f.heat_capacity_ratio, {f.sutherland}, {f.sutherland}};
  const double temperature = f.reference_temperature;
  const auto law = [&](double Properties::*which) {
    if (f.sutherland) return Sutherland{*f.sutherland / temperature};
    return f.named != nullptr ? fitted_law(f, which) : Sutherland{};
  };
  return {temperature, f.pressure / (f.density * temperature * f.specific_heat), law(&Properties::dynamic_viscosity),
          law(&Properties::conductivity)};
}

}  // namespace

Coefficients::Coefficients(const Case& c)
    : viscosity(viscosity_of(c.fluid)),
      diffusivity(c.fluid.conductivity / heat_capacity_of(c.fluid)),
      conductivity(c.fluid.conductivity),
      heat_capacity(heat_capacity_of(c.fluid)),
      density(c.fluid.density),
      reference_temperature(c.fluid.reference_temperature),
      absolute_reference(c.is_dimensionless() ? c.fluid.temperature_ratio.value_or(not_a_number)
                                              : reference_temperature),
      heat_of_kinetic_energy(c.is_dimensionless() ? heat_capacity * c.fluid.eckert.value_or(0) : density),
      emission(emission_of(c)) {
  if (c.flame && !c.is_ideal_gas()) flame.emplace(*c.flame, reference_temperature);
  if (c.flame) on_fuel = flame ? flame->on_fuel : c.flame->surface_temperature - reference_temperature;
  if (c.is_ideal_gas()) gas = gas_of(c);
  double expansion = c.is_liquid() ? c.fluid.mean_expansion : c.fluid.expansion;
  if (gas && !c.is_dimensionless()) expansion = 1 / gas->temperature;
  const double gravity = magnitude(c.gravity);
  const double unit = c.is_dimensionless() && gravity > 0 ? gravity : 1;
  for (int d = 0; d < 3; ++d) buoyancy[d] = -expansion * c.gravity[d] / unit;

  const auto open = std::find_if(c.boundaries.begin(), c.boundaries.end(),
                                 [](const Boundary& boundary) { return boundary.type == Boundary::Type::open; });
  if (open != c.boundaries.end() && open->temperature)
    neutral_temperature =
        c.surroundings.value_or(*open->temperature)(centre_of(c.grid.region())) - reference_temperature;
  if (gas) neutral_density = 1 / gas->warmth(neutral_temperature);
}

std::function<double(double)> temperature_translation(const Case& from, const Case& to) {
  return [earlier = Coefficients(from).flame, later = Coefficients(to).flame,
          shift = from.fluid.reference_temperature - to.fluid.reference_temperature](double value) {
    if (earlier && later) return value * (later->on_fuel / earlier->on_fuel);
    return shift + (earlier ? earlier->temperature(value) : value);
  };
}

std::vector<Band> spectrum_of(const Case& c) {
  const Emission black = Coefficients(c).emission;
  const RadiationSettings& r = c.radiation;
  if (!r.bands.empty()) return wavelength_bands(r.bands, r.scattering, black.sigma, black.base);
  std::vector<Band> bands{grey_band(r.absorption, black.sigma, black.base)};
  if (r.gas && r.gas->spectrum == Gas::Spectrum::wsgg) bands = weighted_grey_gases(*r.gas, black.sigma, black.base);
  for (Band& band : bands) band.scattering = r.scattering;
  return bands;
}

}  // namespace radconv
