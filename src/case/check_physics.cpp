#include <fmt/format.h>

#include "case/checks.hpp"
#include "case/estimates.hpp"

namespace radconv {
namespace {

void check_units(const Case& c) {
  if (c.is_dimensionless()) {
    for (const auto& [key, unit] : c.typed_units) {
      if (key != "output.checkpoint_seconds")
        c.place(key).refuse(
            "has a unit, but fluid.rayleigh makes this case dimensionless. Give a bare number, or name the fluid "
            "instead.");
    }
    if (c.radiation.is_on() && !c.fluid.temperature_ratio) {
      c.place("fluid.temperature_ratio").refuse("is missing, and radiation needs an absolute temperature. Add T0/dT.");
    }
    return;
  }
  if (c.is_given("radiation.planck")) {
    c.place("radiation.planck")
        .refuse("applies only to a dimensionless case; in SI it follows from the fluid. Remove it.");
  }
}

void check_temperatures(const Case& c) {
  const double absolute_zero = c.is_dimensionless() ? -c.fluid.temperature_ratio.value_or(infinity) : 0;
  for (const GivenTemperature& given : given_temperatures(c)) {
    if (given.range.low < absolute_zero) {
      c.place(given.key).refuse(
          fmt::format("{:g} is below absolute zero, which is {:g} in this case. {}", given.range.low, absolute_zero,
                      c.is_dimensionless() ? "Raise it, or fluid.temperature_ratio."
                                           : "A bare number is in kelvin; for Celsius, add degC."));
    }
  }
}

}  // namespace

void check_physics(Case& c) {
  resolve_flame(c);
  check_units(c);
  check_temperatures(c);
  if (c.radiation.is_on()) resolve_radiation(c);
  estimate_magnitudes(c);  // samples every formula, and so refuses most that are not finite
}

}  // namespace radconv
