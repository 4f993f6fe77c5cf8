#include <numbers>

#include "theory/correlations.hpp"

namespace radconv::theory {
namespace {

using Values = Correlation::Values;
using std::pow;

constexpr double degree = std::numbers::pi / 180;

/// Churchill & Chu's function of the Prandtl number, to a power.
double of_prandtl(double constant, double prandtl, double power) {
  return pow(1 + pow(constant / prandtl, 9.0 / 16), power);
}

double inclined_layer(double rayleigh, double tilt) {
  const double across = rayleigh * std::cos(tilt * degree);
  constexpr double onset = 1708;
  if (across <= onset) return 1;
  return 1 + 1.44 * (1 - onset / across) * (1 - onset * pow(std::sin(1.8 * tilt * degree), 1.6) / across) +
         std::max(std::cbrt(across / 5830) - 1, 0.0);
}

double layer_at_60_degrees(double rayleigh, double aspect) {
  const double g = 0.5 / pow(1 + pow(std::min(rayleigh / 3160, 1e12), 20.6), 0.1);
  return std::max(pow(1 + pow(0.0936 * pow(rayleigh, 0.314) / (1 + g), 7), 1.0 / 7),
                  (0.104 + 0.175 / aspect) * pow(rayleigh, 0.283));
}

double upright_layer(double rayleigh, double aspect) {
  double tall = 0.0673838 * std::cbrt(rayleigh);
  if (rayleigh <= 5e4) tall = 0.028154 * pow(rayleigh, 0.4134);
  if (rayleigh <= 1e4) tall = 1 + 1.7596678e-10 * pow(rayleigh, 2.2984755);
  return std::max(tall, 0.242 * pow(rayleigh / aspect, 0.272));
}

double glazing_gap(Values v) {
  const double tilt = v[2];
  if (tilt < 60) return inclined_layer(v[0], tilt);
  const double upright = upright_layer(v[0], v[1]);
  if (tilt < 90) return std::lerp(layer_at_60_degrees(v[0], v[1]), upright, (tilt - 60) / 30);
  return 1 + (upright - 1) * std::sin(tilt * degree);
}

/// Bar-Cohen & Rohsenow's blend of the limits for a narrow channel and for single plates.
double blend(double narrow, double wide) { return 1 / std::sqrt(narrow + wide); }

}  // namespace

std::vector<Correlation> engineering_laws() {
  constexpr const char* churchill = "Churchill & Chu (1975)";
  constexpr const char* bar_cohen = "Bar-Cohen & Rohsenow (1984)";
  constexpr Parameter prandtl{"Pr"};
  constexpr Parameter elenbaas{"El"};
  constexpr Parameter flux_elenbaas{"El_star"};
  return {
      {"churchill_chu",
       "The mean Nu on an isothermal vertical plate, laminar or turbulent; Nu and Ra are on its height",
       churchill,
       {{"Ra", {0.1, 1e13}}, prandtl},
       [](Values v) { return square(0.825 + 0.387 * pow(v[0], 1.0 / 6) / of_prandtl(0.492, v[1], 8.0 / 27)); }},
      {"churchill_chu_laminar",
       "The same, but closer for laminar flow",
       churchill,
       {{"Ra", {0.1, 1e9}}, prandtl},
       [](Values v) { return 0.68 + 0.670 * pow(v[0], 0.25) / of_prandtl(0.492, v[1], 4.0 / 9); }},
      {"churchill_chu_cylinder",
       "The mean Nu on an isothermal horizontal cylinder; Nu and Ra are on its diameter",
       churchill,
       {{"Ra", {1e-5, 1e12}}, prandtl},
       [](Values v) { return square(0.60 + 0.387 * pow(v[0], 1.0 / 6) / of_prandtl(0.559, v[1], 8.0 / 27)); }},
      {"churchill_sphere",
       "The mean Nu on an isothermal sphere; Nu and Ra are on its diameter",
       "Churchill (1983)",
       {{"Ra", {0, 1e11}}, prandtl},
       [](Values v) { return 2 + 0.589 * pow(v[0], 0.25) / of_prandtl(0.469, v[1], 4.0 / 9); }},
      {"heskestad",
       "The mean height of a fire's flame over its diameter, with Q = its power/(rho c T sqrt(g) D^2.5)",
       "Heskestad (1983)",
       {{"Q", {0.1, 1e4}}},
       [](Values v) { return 3.7 * pow(v[0], 0.4) - 1.02; }},
      {"hollands",
       "Nu across a layer of air at least 12 gaps long; Nu and Ra are on the gap, and a tilt of 0 degrees is heated "
       "from below",
       "Hollands et al. (1976)",
       {{"Ra", {0, 1e5}}, {"tilt", {0, 70}, {0, 90}}},
       [](Values v) { return inclined_layer(v[0], v[1]); }},
      {"iso_15099",
       "Nu across the gap of a window, likewise; aspect is its height over the gap, and a tilt of 90 degrees is "
       "upright",
       "ISO 15099",
       {{"Ra", {0, 2e7}}, {"aspect", {5, 1e30}}, {"tilt", {0, 180}, {0, 180}}},
       glazing_gap},
      {"bar_cohen_rohsenow",
       "The mean Nu in an open vertical channel of spacing S and height L, with both walls isothermal; Nu is on S, and "
       "El = Ra_S S/L",
       bar_cohen,
       {elenbaas},
       [](Values v) { return blend(576 / square(v[0]), 2.87 / std::sqrt(v[0])); }},
      {"bar_cohen_rohsenow_insulated",
       "The same with one wall insulated",
       bar_cohen,
       {elenbaas},
       [](Values v) { return blend(144 / square(v[0]), 2.87 / std::sqrt(v[0])); }},
      {"bar_cohen_rohsenow_flux",
       "Nu at the top of that channel, with the heat flux q on both walls; El_star = g beta q S^5/(k nu a L)",
       bar_cohen,
       {flux_elenbaas},
       [](Values v) { return blend(48 / v[0], 2.51 / pow(v[0], 0.4)); }},
      {"bar_cohen_rohsenow_flux_insulated",
       "The same with one wall insulated",
       bar_cohen,
       {flux_elenbaas},
       [](Values v) { return blend(24 / v[0], 2.51 / pow(v[0], 0.4)); }},
  };
}

}  // namespace radconv::theory
