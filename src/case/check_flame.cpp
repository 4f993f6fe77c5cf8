#include <fmt/format.h>

#include <utility>

#include "base/bisection.hpp"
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

void require_key(const Case& c, const std::string& key, const char* cure) {
  if (!c.is_given(key)) c.place(key).refuse(std::string("is missing. ") + cure);
}

void check_properties(const Case& c, const Flame& flame) {
  const char* add_or_name = "Add it, or name the fuel, as in flame.fuel: methanol.";
  const bool has_pool = std::ranges::any_of(c.boundaries, &Boundary::is_pool);
  if (c.is_ideal_gas() && !flame.heat_of_combustion) require_key(c, "flame.heat_of_combustion", add_or_name);
  if (flame.heat_of_combustion && flame.oxygen_demand == 0) require_key(c, "flame.oxygen_demand", add_or_name);
  if (flame.heat_of_combustion && flame.latent_heat == 0 && has_pool)
    require_key(c, "flame.latent_heat", "Add it, name a liquid fuel, or give the fuel's boundary a mass_flux.");
  if (has_pool && (flame.fuel == nullptr || !flame.fuel->boiling_point))
    require_key(c, "flame.surface_temperature", "Add the temperature at which the fuel evaporates.");
}

/// The rise of temperature where fuel and air have burnt in their stoichiometric ratio, and lost only the radiative
/// fraction.
double hottest_rise(const Flame& fire, const Fluid& air) {
  const auto enthalpy = [heats = fire.specific_heats()](double rise, double z, double y) {
    return rise + SpecificHeats::stored_heat(heats.of_mixture(z, y), rise);
  };
  const double z = fire.scalar_on_sheet();
  const double kept = (1 - fire.radiative_fraction.value_or(0)) * fire.heat_of_combustion.value_or(0);
  const double held =
      z * (kept / air.specific_heat + enthalpy(fire.surface_temperature - air.reference_temperature, 1, 1));
  return root_of([&](double rise) { return enthalpy(rise, z, 0) - held; },
                 {-air.reference_temperature, std::abs(held)});
}

void apply_pool_rate(Case& c, const Flame& fire) {
  if (std::ranges::none_of(c.boundaries, &Boundary::is_pool)) return;
  if (fire.pool_rate == Flame::PoolRate::measured && (fire.fuel == nullptr || fire.fuel->pool_rates.is_empty()))
    c.place("flame.pool_rate").refuse("is measured only for a named liquid fuel. Name one, or give a mass_flux.");
  for (Boundary& pool : c.boundaries) {
    if (pool.is_pool() && fire.pool_rate == Flame::PoolRate::measured)
      pool.mass_flux = fire.fuel->pool_rate(fuel_diameter(c));
  }
}

void resolve_fire(Case& c, Flame& fire) {
  if (c.solver.is_steady())
    c.place("solver.mode").refuse("a fire in an ideal gas is followed in time. Set it to transient.");
  if (c.solver.advection != Advection::bounded)
    c.place("solver.advection").refuse("must be bounded in a fire, whose temperature jumps from cell to cell.");
  const bool has_own_gas =
      c.radiation.is_on() && (c.radiation.model != RadiationSettings::Model::ordinates || c.radiation.gas ||
                              !c.radiation.bands.empty() || c.is_given("radiation.absorption"));
  if (has_own_gas && c.is_given("flame.radiative_fraction")) {
    c.place("flame.radiative_fraction")
        .refuse("sets how the flame radiates, and so does this radiation. Keep one of the two.");
  }
  fire.is_fire = true;
  apply_pool_rate(c, fire);
  if (fire.share_for_soot) fire.radiative_fraction = fire.share_for_soot;  // of a draft that was resolved before
  if (!fire.radiative_fraction && fire.fuel != nullptr) fire.radiative_fraction = fire.fuel->radiative_fraction;
  if (c.radiation.is_on()) fire.share_for_soot = std::exchange(fire.radiative_fraction, std::nullopt);
  const double air = c.fluid.reference_temperature;
  if (fire.surface_temperature == 0 && !c.is_given("flame.surface_temperature")) fire.surface_temperature = air;
  fire.stoichiometric_ratio = fire.oxygen_fraction / fire.oxygen_demand;
  fire.flame_temperature = air + hottest_rise(fire, c.fluid);
  if (fire.surface_temperature < air / 20 || fire.surface_temperature >= fire.flame_temperature) {
    c.place("flame.surface_temperature")
        .refuse(fmt::format("must lie below the flame's, {:g}. Give it in kelvin, and the heats in J/kg.",
                            fire.flame_temperature));
  }
}

void refuse_keys_of_fires(const Case& c) {
  const char* cure = "is for a fire with its true density. Set fluid.model: ideal_gas, or remove it.";
  for (const char* key : {"flame.radiative_fraction", "flame.pool_rate"}) {
    if (c.is_given(key)) c.place(key).refuse(cure);
  }
  for (const Boundary& boundary : c.boundaries) {
    if (boundary.mass_flux) c.place(boundary.key(boundary.power ? "power" : "mass_flux")).refuse(cure);
  }
}

void check_surroundings(const Case& c, const Flame& flame) {
  const char* no_losses =
      "cannot go with a flame sheet, whose one scalar stands for heat and species. Only fluid.model: ideal_gas can.";
  if (c.radiation.is_on()) c.place("radiation.model").refuse(fmt::format("radiation {} Use none.", no_losses));
  if (!c.heat_source.is_zero()) c.place("heat_source").refuse(fmt::format("{} Remove it.", no_losses));
  const double air = c.fluid.reference_temperature;
  for (const Boundary& boundary : c.boundaries) {
    if (boundary.has_heat_flux())
      c.place(boundary.key(boundary.power ? "power" : "heat_flux")).refuse(fmt::format("{} Remove it.", no_losses));
  }
  for (const Solid& solid : c.solids) {
    if (!solid.heat_source.is_zero())
      c.place(solid.key(solid.power ? "power" : "heat_source")).refuse(fmt::format("{} Remove it.", no_losses));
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
  if (c.is_ideal_gas() && c.is_dimensionless())
    c.place("fluid.model").refuse("a fire in an ideal gas needs SI units. Name the fluid and the fuel.");
  if (!c.is_ideal_gas()) refuse_keys_of_fires(c);
  if (!c.has(Type::fuel)) c.place("flame").refuse("has nothing to burn. Add a boundary of type fuel.");
  if (!c.has(Type::open))
    c.place("boundaries").refuse("the fuel's vapour has no way out. Add a boundary of type open.");
  check_properties(c, *c.flame);
  if (c.is_ideal_gas()) return resolve_fire(c, *c.flame);
  if (c.flame->heat_of_combustion) derive_from_properties(*c.flame, c.fluid);
  if (!c.is_dimensionless() && !c.flame->heat_of_combustion && !c.is_given("flame.flame_temperature") &&
      !c.is_given("scales.temperature"))
    c.place("flame.flame_temperature").refuse("is missing. Add it, or scales.temperature, or the fuel's properties.");
  check_fuel(c, *c.flame);
  check_surroundings(c, *c.flame);
}

}  // namespace radconv
