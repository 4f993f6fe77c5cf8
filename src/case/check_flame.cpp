#include <fmt/format.h>

#include "case/checks.hpp"
#include "case/estimates.hpp"

namespace radconv {
namespace {

using Type = Boundary::Type;

/// From the balances of enthalpy on the fuel's surface and on the sheet.
void derive_from_properties(Flame& flame, const Fluid& fluid) {
  const double heat = flame.heat_of_combustion.value_or(0);
  const double warming = fluid.specific_heat * (flame.surface_temperature - fluid.reference_temperature);
  const double r = flame.stoichiometric_ratio = flame.oxygen_fraction / flame.oxygen_demand;
  flame.transfer_number = (r * heat - warming) / flame.latent_heat;
  flame.flame_temperature =
      fluid.reference_temperature + r / (1 + r) * (heat + warming - flame.latent_heat) / fluid.specific_heat;
}

void check_fuel(const Case& c, const Flame& flame) {
  if (!(flame.transfer_number > flame.stoichiometric_ratio)) {
    c.place(flame.heat_of_combustion ? "flame.heat_of_combustion" : "flame.transfer_number")
        .refuse(fmt::format("B = {:g} does not exceed r = {:g}, so the flame would lie inside the fuel. {}",
                            flame.transfer_number, flame.stoichiometric_ratio,
                            flame.heat_of_combustion ? "Check that the heats are in J/kg."
                                                     : "Raise it above flame.stoichiometric_ratio."));
  }
  if (flame.flame_temperature <= c.fluid.reference_temperature) {
    c.place("flame.flame_temperature")
        .refuse("is not above fluid.reference_temperature, which is that of the air. Raise it.");
  }
  if (flame.surface_temperature >= flame.flame_temperature ||
      (!c.is_dimensionless() && flame.surface_temperature <= 0)) {
    c.place("flame.surface_temperature")
        .refuse(fmt::format("must lie below the flame's, {:g}. Give it {}.", flame.flame_temperature,
                            c.is_dimensionless() ? "as (T_surface - T_air)/(T_flame - T_air)" : "in kelvin"));
  }
}

void check_surroundings(const Case& c, const Flame& flame) {
  if (!c.has(Type::fuel)) c.place("flame").refuse("has nothing to burn. Add a boundary of type fuel.");
  if (!c.has(Type::open))
    c.place("boundaries").refuse("the fuel's vapour has no way out. Add a boundary of type open.");
  const char* no_losses = "cannot go with a flame: one scalar stands for heat and species, so neither has a source.";
  if (c.radiation.is_on()) c.place("radiation.model").refuse(fmt::format("radiation {} Use none.", no_losses));
  if (!c.heat_source.is_zero()) c.place("heat_source").refuse(fmt::format("{} Remove it.", no_losses));
  const double air = c.fluid.reference_temperature;
  for (const Boundary& boundary : c.boundaries) {
    if (boundary.has_heat_flux())
      c.place(boundary.key(boundary.power ? "power" : "heat_flux")).refuse(fmt::format("{} Remove it.", no_losses));
  }
  for (const GivenTemperature& given : given_temperatures(c)) {
    if (given.range.low >= air && given.range.high <= flame.flame_temperature) continue;
    c.place(given.key).refuse(fmt::format("must lie between the air's temperature, {:g}, and the flame's, {:g}.", air,
                                          flame.flame_temperature));
  }
}

}  // namespace

void resolve_flame(Case& c) {
  if (!c.flame) {
    for (const Boundary& boundary : c.boundaries) {
      if (boundary.type != Type::fuel) continue;
      c.place("boundaries." + boundary.name + ".type")
          .refuse("a fuel needs a flame. Add flame: {transfer_number, stoichiometric_ratio, surface_temperature}.");
    }
    return;
  }
  if (c.flame->heat_of_combustion) derive_from_properties(*c.flame, c.fluid);
  if (!c.is_dimensionless() && !c.flame->heat_of_combustion && !c.is_given("flame.flame_temperature") &&
      !c.is_given("scales.temperature"))
    c.place("flame.flame_temperature").refuse("is missing. Add it, or scales.temperature, or the fuel's properties.");
  check_fuel(c, *c.flame);
  check_surroundings(c, *c.flame);
}

}  // namespace radconv
