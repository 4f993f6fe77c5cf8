#include "case/liquid.hpp"

#include <fmt/format.h>

#include "case/estimates.hpp"

namespace radconv {
namespace {

double value_of(const Formula& law, double temperature) { return law.unchecked({temperature, 0, 0}, 0); }

/// From dρ/dT = -β ρ. The table's own densities have too few digits where β is small, as in cold water.
double lightness_of_named(const Fluid& f, double temperature) {
  const auto expansion_at = [&](double t) { return f.named->at(t, f.pressure).expansion; };
  const Interval span{std::min(temperature, f.reference_temperature), std::max(temperature, f.reference_temperature)};
  // An `expansion` that is given beside the name holds at the reference temperature.
  double integral = (f.expansion - expansion_at(f.reference_temperature)) * span.width();
  double from = span.low;
  const auto go_on_to = [&](double to) {
    if (to > from) integral += expansion_at((from + to) / 2) * (to - from);
    from = std::max(from, to);
  };
  for (const Properties& row : f.named->table) go_on_to(std::min(row.temperature, span.high));
  go_on_to(span.high);
  return -std::expm1(temperature > f.reference_temperature ? -integral : integral);
}

/// The lightness rises by this for each kelvin, on the whole. Unlike β, it does not vanish around a greatest density.
double mean_expansion(const Fluid& f, Interval temperatures) {
  temperatures.include(f.reference_temperature);
  if (constexpr double least = 1e-3; temperatures.width() < least) temperatures.include(temperatures.low + 1);
  constexpr int parts = 16;
  Interval span;
  for (int n = 0; n <= parts; ++n)
    span.include(liquid_at(f, temperatures.low + temperatures.width() * n / parts).lightness);
  const double rise = liquid_at(f, temperatures.high).lightness - liquid_at(f, temperatures.low).lightness;
  const double mean = std::copysign(span.width(), rise) / temperatures.width();
  return std::isfinite(mean) ? mean : 0;
}

}  // namespace

LiquidState liquid_at(const Fluid& f, double temperature) {
  const auto ratio = [&](const std::optional<Formula>& law, double at_reference, double Properties::*which) {
    if (law) return value_of(*law, temperature) / at_reference;
    if (f.named == nullptr) return 1.0;
    return f.named->at(temperature, f.pressure).*which / f.named->at(f.reference_temperature, f.pressure).*which;
  };
  double lightness = f.expansion * (temperature - f.reference_temperature);
  if (f.density_law) {
    lightness = 1 - value_of(*f.density_law, temperature) / f.density;
  } else if (f.named != nullptr) {
    lightness = lightness_of_named(f, temperature);
  }
  return {ratio(f.viscosity_law, f.kinematic_viscosity, &Properties::dynamic_viscosity),
          ratio(f.conductivity_law, f.conductivity, &Properties::conductivity), lightness};
}

std::optional<double> first_impossible(const Fluid& fluid, double from, double to) {
  constexpr int parts = 200;
  for (int n = 0; n <= parts; ++n) {
    if (const double t = std::lerp(from, to, 1.0 * n / parts); !liquid_at(fluid, t).is_possible()) return t;
  }
  return std::nullopt;
}

void resolve_liquid(Case& c) {
  Fluid& f = c.fluid;
  if (c.is_dimensionless())
    c.place("fluid.model").refuse("a liquid needs SI units. Give its properties in place of fluid.rayleigh.");
  if (!c.is_given("fluid.reference_temperature")) return;
  for (const auto& [law, constant] : {std::pair{&f.density_law, &f.density},
                                      {&f.conductivity_law, &f.conductivity},
                                      {&f.viscosity_law, &f.kinematic_viscosity}}) {
    if (!*law) continue;
    *constant = value_of(law->value(), f.reference_temperature);
    if (*constant > 0 && *constant < infinity) continue;
    law->value().place().refuse(
        fmt::format("is {:g} at the reference temperature, {:g} K, and must be positive. Correct it; T is in kelvin.",
                    *constant, f.reference_temperature));
  }
  constexpr double step = 1e-3;
  if (f.density_law) {
    f.expansion = (liquid_at(f, f.reference_temperature + step).lightness -
                   liquid_at(f, f.reference_temperature - step).lightness) /
                  (2 * step);
  }
  f.mean_expansion = mean_expansion(f, given_temperature_span(c));
}

void check_liquid(const Case& c) {
  if (c.fluid.named != nullptr && !c.fluid.named->is_liquid)
    c.place("fluid.model").refuse(c.fluid.named->name + " is no liquid. Use ideal_gas.");
  if (c.flame) c.place("fluid.model").refuse("a flame cannot burn in a liquid. Use ideal_gas or boussinesq.");
  for (const GivenTemperature& given : given_temperatures(c)) {
    for (const double end : {given.range.low, given.range.high}) {
      if (const std::optional<double> t = first_impossible(c.fluid, c.fluid.reference_temperature, end)) {
        c.place(given.key).refuse(fmt::format(
            "takes the liquid to {:g} K, where a formula of the fluid is not finite, or not positive. Correct it; T is "
            "in kelvin.",
            *t));
      }
    }
  }
}

}  // namespace radconv
