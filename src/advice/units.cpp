#include <fmt/format.h>

#include "advice/advice.hpp"

namespace radconv {
namespace {

constexpr double ice_point = 273.15;

void assess_gravity(Case& c) {
  const double g = magnitude(c.gravity);
  const auto is_near = [g](double value) { return std::abs(g / value - 1) < 0.02; };
  if (is_near(1) || is_near(32.2) || is_near(981) || is_near(9810)) {
    c.warn("gravity", fmt::format("is {:.3g} m/s^2 in size, as a case in SI units uses it. On Earth it is 9.81.", g));
  }
}

void assess_celsius(Case& c) {
  std::vector<GivenTemperature> given = given_temperatures(c);
  const double reference = c.fluid.reference_temperature;
  given.insert(given.end() - 1, {"fluid.reference_temperature", {reference, reference}});
  const auto coldest = std::ranges::min_element(given, {}, [](const GivenTemperature& one) { return one.range.low; });
  constexpr double colder_than_most_fluids = 120;
  // A gas expands by 1/T, which gives away even an oven's temperature in Celsius.
  const bool is_named = c.fluid.named != nullptr;
  const bool fits_celsius = !is_named && std::abs(c.fluid.expansion * (reference + ice_point) - 1) < 0.05;
  const bool fits_kelvin =
      !is_named && std::abs(c.fluid.expansion * reference - 1) < 0.05 && coldest->range.low > reference / 2;
  const bool is_far_below = coldest->range.low < std::min(reference - 0.7 * ice_point, ice_point - 50);
  if (c.typed_units.contains(coldest->key)) return;
  if (fits_celsius || is_far_below ||
      (coldest->range.low < colder_than_most_fluids && (!fits_kelvin || c.radiation.is_on()))) {
    c.warn(coldest->key,
           fmt::format("{0:g} is read as kelvin. If it is in degrees Celsius, write {0:g} degC.", coldest->range.low));
  }
}

void assess_millimetres(Case& c) {
  Interval sides;
  for (int d = 0; d < c.grid.dimension; ++d) {
    if (c.grid.cells(d) > 1) sides.include(c.grid.extent(d).width());
  }
  // With a closure, a hall is an ordinary case.
  const double too_large = c.open.closure || c.models_eddies() ? 20 : 8;
  constexpr double far_past_laminar = 1e11;
  const double rayleigh = Coefficients(c).rayleigh(estimate_magnitudes(c).temperature, sides.high);
  if (sides.high >= too_large && (rayleigh > far_past_laminar || sides.high > 200 * c.length_scale)) {
    c.warn("mesh",
           fmt::format("the domain is {0:g} m long, which makes Ra about {1:.0e}. A bare number is in metres; for "
                       "millimetres, write {0:g} mm.",
                       sides.high, rayleigh));
  } else if (c.length_scale > 200 * sides.high && sides.high > 0) {
    c.warn("scales.length",
           fmt::format("is {0:g} m, far longer than the domain. For millimetres, write {0:g} mm.", c.length_scale));
  }
}

}  // namespace

void assess_units(Case& c) {
  if (c.is_dimensionless()) return;
  assess_gravity(c);
  assess_celsius(c);
  if (c.fluid.pressure < 2000)
    c.warn("fluid.pressure", fmt::format("{:g} is read as pascals. Give its unit, as in 1 atm.", c.fluid.pressure));
  if (!c.is_given("output.units.length")) assess_millimetres(c);
  for (const auto& [key, unit] : c.typed_units) {
    if (key.ends_with(".power") && c.grid.is_planar() && find_unit(unit, "W"))
      c.warn(key, fmt::format("is taken for each metre of depth, as the case is 2-D. Write {}/m to say so.", unit));
  }
  constexpr double below_any_fluid = 20;
  if (c.fluid.specific_heat < below_any_fluid)
    c.warn("fluid.specific_heat",
           fmt::format("is read as J/(kg K). If it is in kJ, write {:g} kJ/(kg K).", c.fluid.specific_heat));
  if (const auto& gas = c.radiation.gas; gas && gas->pressure < 2000 && c.is_given("radiation.gas.pressure"))
    c.warn("radiation.gas.pressure",
           fmt::format("{:g} is read as pascals. Give its unit, as in 1 atm.", gas->pressure));
}

}  // namespace radconv
