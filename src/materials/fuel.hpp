#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "base/curve.hpp"
#include "materials/gas.hpp"
#include "materials/specific_heats.hpp"

namespace radconv {

/// A fuel whose properties radconv knows. They are in SI units, for a unit mass of it.
struct NamedFuel {
  std::string name;
  double heat_of_combustion;  ///< of its vapour at 20 °C
  double oxygen_demand;
  double water_yield;
  double carbon_dioxide_yield;
  SpecificHeats specific_heats;
  double radiative_fraction;              ///< of a fire about 30 cm wide
  std::optional<double> boiling_point{};  ///< of a liquid
  double latent_heat = 0;                 ///< with the heat that brings it to the boil from 20 °C
  Curve pool_rates{};                     ///< as measured, in kg/(m² s), against the logarithm of the diameter

  [[nodiscard]] double pool_rate(double diameter) const {
    return pool_rates(std::clamp(std::log(diameter), pool_rates.arguments.front(), pool_rates.arguments.back()));
  }
};

const std::vector<NamedFuel>& named_fuels();

/// By Fresnel's equations, a liquid whose refractive index is 1.33 to 1.39 reflects 7 % of diffuse radiation.
inline constexpr double pool_emissivity = 0.93;

/// Air in which this share of the mass is fuel that has burnt. The mixture is taken to have the molar mass of air.
inline Gas products_of(const NamedFuel& fuel, double burnt, double pressure) {
  constexpr double air = 28.97;
  return {burnt * fuel.water_yield * air / 18.015, burnt * fuel.carbon_dioxide_yield * air / 44.009, {}, pressure};
}

struct Flame {
  enum class PoolRate { predicted, measured };

  const NamedFuel* fuel = nullptr;
  bool is_fire = false;                 ///< whether it burns in an ideal gas, where its scalar is the mixture fraction
  std::optional<PoolRate> pool_rate{};  ///< of a fire
  std::optional<double> radiative_fraction{};  ///< lost where it is released
  /// With a radiation model, the flame's soot makes it radiate this share instead.
  std::optional<double> share_for_soot{};
  double transfer_number = 0;       ///< B
  double stoichiometric_ratio = 0;  ///< r
  double surface_temperature = 0;
  double flame_temperature = 1;
  std::optional<double> heat_of_combustion{};
  double latent_heat = 0;
  double oxygen_demand = 0;
  double oxygen_fraction = 0;

  /// They are constant unless the fuel has a name.
  [[nodiscard]] SpecificHeats specific_heats() const {
    return fuel != nullptr ? fuel->specific_heats : SpecificHeats{};
  }
  /// Z_st
  [[nodiscard]] double scalar_on_sheet() const {
    if (is_fire) return stoichiometric_ratio / (1 + stoichiometric_ratio);
    return stoichiometric_ratio * (1 + transfer_number) / (transfer_number * (1 + stoichiometric_ratio));
  }
};

/// The gas in a diffusion flame, after Arpaci (1995). The solver carries the Schvab-Zeldovich scalar Z, scaled so that
/// on the air side of the flame it is the excess temperature itself. Conditions on other boundaries then hold as they
/// are, and the balance of heat is that of fuel.
struct FlameSheet {
  explicit FlameSheet(const Flame& flame, double ambient_temperature);

  double transfer_number;  ///< B
  double peak;             ///< the scalar, and so the excess temperature, on the sheet
  double on_fuel;          ///< the scalar where Z = 1
  double rich_slope;       ///< of temperature against the scalar, on the fuel's side of the sheet

  [[nodiscard]] double temperature(double scalar) const {
    return std::min(scalar, peak + rich_slope * (scalar - peak));
  }
  [[nodiscard]] double slope(double scalar) const { return scalar > peak ? rich_slope : 1; }
  /// v_w = -D B dZ/dn, from the scalar at a distance from the fuel.
  [[nodiscard]] double blowing(double scalar, double diffusivity, double distance) const {
    return diffusivity * transfer_number * (1 - scalar / on_fuel) / distance;
  }
  /// The share of the gas's mass that came from the fuel, burnt or not.
  [[nodiscard]] double fuel_share(double scalar) const {
    return scalar / on_fuel * transfer_number / (1 + transfer_number);
  }
};

}  // namespace radconv
