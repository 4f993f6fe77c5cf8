#include "materials/fuel.hpp"

#include <array>

namespace radconv {
namespace {

/// In J/(kg K). They are fitted up to 2600 K, within 3 %, to the data of McBride, Gordon & Reno (1993).
constexpr SpecificHeats::Fit of_air{1005, 93.1, -6.8};
constexpr SpecificHeats::Fit of_oxygen{914.8, 150.0, -28.1};
constexpr SpecificHeats::Fit of_water{1834.6, 330.7, -8.7};
constexpr SpecificHeats::Fit of_carbon_dioxide{863.6, 348.6, -79.5};
/// For a kilomole of atoms. The vapours of the named fuels lie within 8 % of it.
constexpr SpecificHeats::Fit of_vapour{7125, 7619, -1529};

/// A fuel of so many atoms of carbon, hydrogen and oxygen, which burns to water and carbon dioxide.
NamedFuel compound(const char* name, const std::array<double, 3>& atoms, double heat, double radiative_fraction,
                   std::optional<double> boiling_point = {}, double latent_heat = 0,
                   const std::vector<std::array<double, 2>>& pools = {}) {
  const auto [carbon, hydrogen, oxygen] = atoms;
  const double molar_mass = 12.011 * carbon + 1.008 * hydrogen + 15.999 * oxygen;
  const double demand = 31.998 * (carbon + hydrogen / 4 - oxygen / 2) / molar_mass;
  const double water = 18.015 * hydrogen / 2 / molar_mass;
  const double carbon_dioxide = 44.009 * carbon / molar_mass;
  SpecificHeats heats;
  for (std::size_t n = 0; n < of_air.size(); ++n) {
    heats.air[n] = of_air[n] / of_air[0];
    heats.fuel[n] = (carbon + hydrogen + oxygen) / molar_mass * of_vapour[n] / of_air[0];
    heats.burnt[n] = (water * of_water[n] + carbon_dioxide * of_carbon_dioxide[n] - demand * of_oxygen[n]) / of_air[0];
  }
  Curve rates;
  for (const auto& [metres, grams] : pools) {
    rates.arguments.push_back(std::log(metres));
    rates.values.push_back(1e-3 * grams);
  }
  return {name, heat, demand, water, carbon_dioxide, heats, radiative_fraction, boiling_point, latent_heat, rates};
}

}  // namespace

// The radiative fractions are from Sung, Falkenstein-Smith & Hamins (2024), as transcribed. The heats are the usual
// handbook values, with the water as vapour. The fuel is vapour too: a pool takes its latent heat from the flame, so
// the smaller heat of combustion of the liquid would count that twice. The manual gives the sources of the
// pools' rates.
const std::vector<NamedFuel>& named_fuels() {
  static const std::vector<NamedFuel> all{
      compound("methane", {1, 4, 0}, 50.0e6, 0.21),
      compound("propane", {3, 8, 0}, 46.3e6, 0.28),
      compound("methanol", {1, 4, 1}, 21.1e6, 0.24, 338, 1.21e6, {{0.11, 14.8}, {0.3, 13.1}, {1, 15.9}}),
      compound("ethanol", {2, 6, 1}, 27.7e6, 0.26, 351, 0.99e6, {{0.3, 14.6}, {1, 22}, {3, 29}}),
      compound("acetone", {3, 6, 1}, 29.1e6, 0.31, 329, 0.58e6, {{0.3, 18.8}, {1, 35}, {3, 41}}),
      compound("heptane", {7, 16, 0}, 44.9e6, 0.31, 372, 0.50e6,
               {{0.056, 16.8}, {0.11, 22.3}, {0.3, 35.5}, {1.1, 56}, {3, 97}})};
  return all;
}

FlameSheet::FlameSheet(const Flame& flame, double ambient_temperature)
    : transfer_number(flame.transfer_number),
      peak(flame.flame_temperature - ambient_temperature),
      on_fuel(peak / flame.scalar_on_sheet()),
      rich_slope((flame.surface_temperature - flame.flame_temperature) / (on_fuel - peak)) {}

}  // namespace radconv
