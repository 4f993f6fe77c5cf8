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

void check_radiation(const Case& c) {
  const RadiationSettings& radiation = c.radiation;
  if (radiation.has_axis() && c.grid.periodic[radiation.direction]) {
    c.place("radiation.axis")
        .refuse("is periodic, so it has no wall or surroundings. Name the axis normal to the wall.");
  }
  if (radiation.model == RadiationSettings::Model::surfaces && (radiation.gas || radiation.absorption > 0)) {
    c.place(radiation.gas ? "radiation.gas" : "radiation.absorption")
        .refuse("the model surfaces is for a clear gas. Remove this, or use the model ordinates.");
  }
  if (radiation.gas && c.is_given("radiation.absorption")) {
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
  resolve_gas(c);
  if (c.radiation.is_on()) check_radiation(c);
  estimate_magnitudes(c);  // samples every formula, and so refuses most that are not finite
}

}  // namespace radconv
