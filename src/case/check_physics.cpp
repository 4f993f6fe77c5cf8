#include <fmt/format.h>

#include "case/checks.hpp"
#include "case/estimates.hpp"

namespace radconv {
namespace {

void check_units(const Case& c) {
  if (c.is_dimensionless()) {
    if (c.radiation.is_on() && !c.fluid.temperature_ratio) {
      c.place("fluid.temperature_ratio").refuse("is missing, and radiation needs an absolute temperature. Add T0/dT.");
    }
    return;
  }
  for (const char* key : {"scales.length", "scales.temperature"}) {
    if (!c.places.contains(key)) {
      c.place(key).refuse("is missing, and required in SI units. Add scales: {length: L, temperature: dT}.");
    }
  }
  if (c.places.contains("radiation.planck")) {
    c.place("radiation.planck")
        .refuse("applies only to a dimensionless case; in SI it follows from the fluid. Remove it.");
  }
}

void check_temperatures(Case& c) {
  const double absolute_zero = c.is_dimensionless() ? -c.fluid.temperature_ratio.value_or(infinity) : 0;
  const GivenTemperature* coldest = nullptr;
  const std::vector<GivenTemperature> temperatures = given_temperatures(c);
  for (const GivenTemperature& given : temperatures) {
    if (given.range.low < absolute_zero) {
      c.place(given.key).refuse(
          fmt::format("{:g} is below absolute zero, which is {:g} in this case. {}", given.range.low, absolute_zero,
                      c.is_dimensionless() ? "Raise it, or fluid.temperature_ratio." : "Use kelvin."));
    }
    if (coldest == nullptr || given.range.low < coldest->range.low) coldest = &given;
  }
  constexpr double colder_than_most_gases = 120;
  if (!c.is_dimensionless() && coldest != nullptr && coldest->range.low < colder_than_most_gases &&
      (c.radiation.is_on() || c.fluid.reference_temperature > 2 * colder_than_most_gases)) {
    c.warnings.push_back(c.place(coldest->key)
                             .remark(fmt::format("{:g} is read as kelvin. If it is in degrees Celsius, add 273.15.",
                                                 coldest->range.low)));
  }
}

void check_boussinesq(Case& c) {
  Interval temperatures;
  for (const GivenTemperature& given : given_temperatures(c)) temperatures.include(given.range);
  // A dimensionless case does not give β, but what radiates is a gas, with β = 1/T₀.
  double expansion = std::abs(c.fluid.expansion);
  if (c.is_dimensionless()) expansion = c.radiation.is_on() ? 1 / c.fluid.temperature_ratio.value_or(infinity) : 0;
  const double density_change = expansion * temperatures.width();
  constexpr double small = 0.2;
  if (density_change <= small || magnitude(c.gravity) == 0) return;
  c.warnings.push_back(c.place(c.is_dimensionless() ? "fluid.temperature_ratio" : "fluid.expansion")
                           .remark(fmt::format("the density would change by {:.0f} % over the given temperatures, too "
                                               "much for the Boussinesq equations to describe a real fluid well.",
                                               100 * density_change)));
}

void check_radiation(const Case& c) {
  const RadiationSettings& radiation = c.radiation;
  if (radiation.has_axis() && c.grid.periodic[radiation.direction]) {
    c.place("radiation.axis")
        .refuse("is periodic, so it has no wall or surroundings. Name the axis normal to the wall.");
  }
  if (radiation.gas && c.places.contains("radiation.absorption")) {
    c.place("radiation.absorption").refuse("follows from radiation.gas. Keep one of the two.");
  }
  if (radiation.absorption > 0 && radiation.rosseland_absorption == 0) {
    c.place("radiation.rosseland_absorption").refuse("must be above 0 in a gas that absorbs. Leave it out if grey.");
  }
  for (const Boundary& boundary : c.boundaries) {
    if (boundary.type != Boundary::Type::wall) continue;
    const Place place = c.place("boundaries." + boundary.name + ".emissivity");
    for (const Face& face : boundary.faces) {
      if (radiation.acts_along(face.direction) && !boundary.emissivity) {
        place.refuse("is missing, and this wall radiates. Add a value from 0 to 1.");
      }
      if (!radiation.acts_along(face.direction) && boundary.emissivity.value_or(0) > 0) {
        place.refuse(
            fmt::format("this radiation model acts along {} only, so a wall on {} cannot radiate. Remove the "
                        "emissivity, or use the model p1 or ordinates.",
                        direction_names[radiation.direction], face.name()));
      }
    }
  }
}

}  // namespace

void check_physics(Case& c) {
  resolve_flame(c);
  check_units(c);
  check_temperatures(c);
  check_boussinesq(c);
  resolve_gas(c);
  if (c.radiation.is_on()) check_radiation(c);
  estimate_magnitudes(c);  // samples every formula, and so refuses most that are not finite
}

}  // namespace radconv
