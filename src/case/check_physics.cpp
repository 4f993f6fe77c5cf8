#include <fmt/format.h>

#include "case/checks.hpp"
#include "case/coefficients.hpp"
#include "case/estimates.hpp"
#include "case/liquid.hpp"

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

void check_ideal_gas(const Case& c) {
  if (c.is_dimensionless() && !c.fluid.temperature_ratio)
    c.place("fluid.temperature_ratio").refuse("is missing, and an ideal gas needs an absolute temperature. Add T0/dT.");
  if (c.fluid.named != nullptr && c.fluid.named->is_liquid)
    c.place("fluid.model").refuse(c.fluid.named->name + " is no gas. Use boussinesq or liquid.");
  const IdealGas gas = Coefficients(c).gas.value_or(IdealGas{});
  if (constexpr double monatomic = 0.42; gas.work_share > monatomic) {
    c.place("fluid.density")
        .refuse(fmt::format("makes the gas constant P/(ρ T0) {:.3g} times the specific heat, where no gas has more "
                            "than 0.4. Check it against fluid.pressure, fluid.specific_heat and the reference "
                            "temperature.",
                            gas.work_share));
  }
  if (std::ranges::any_of(c.mean_velocity, [](const auto& speed) { return speed.has_value(); }))
    c.place("mean_velocity").refuse("cannot be held in an ideal gas. Drive the flow by body_force.");
  for (const Boundary& boundary : c.boundaries) {
    if (boundary.type == Boundary::Type::inlet && c.is_sealed_gas())
      c.place(boundary.key("type")).refuse("a gas that expands needs a free way out. Make the exit of type open.");
  }
  for (const GivenTemperature& given : given_temperatures(c)) {
    const double warmth = 1 + (given.range.low - c.fluid.reference_temperature) / gas.temperature;
    if (constexpr double coldest = 0.05; warmth < coldest) {
      c.place(given.key).refuse(fmt::format(
          "is below a twentieth of the reference temperature, so the gas would be all but infinitely dense. {}",
          c.is_dimensionless() ? "Raise it, or fluid.temperature_ratio." : "Give it in kelvin, or add degC."));
    }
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
  if (c.is_ideal_gas()) check_ideal_gas(c);
  if (c.is_liquid()) check_liquid(c);
  if (c.radiation.is_on()) resolve_radiation(c);
  estimate_magnitudes(c);  // samples every formula, and so refuses most that are not finite
}

}  // namespace radconv
