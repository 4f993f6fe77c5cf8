#include "theory/correlations.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <numbers>

#include "base/bisection.hpp"
#include "base/error.hpp"
#include "materials/fuel.hpp"
#include "theory/similarity.hpp"

namespace radconv::theory {
namespace {

using Values = Correlation::Values;
using std::cbrt;
using std::pow;

constexpr Interval from_zero{0, 1e30};
constexpr Interval any{-1e30, 1e30};
constexpr Parameter prandtl{"Pr"};
constexpr Parameter layer_prandtl{"Pr", {1e-4, 1e5}, {1e-4, 1e5}};
constexpr Parameter eta{"eta", from_zero, from_zero};
constexpr Parameter emissivity{"emissivity", {0, 1}, {0, 1}};
constexpr Parameter temperature_ratio{"Tw_over_Tinf", {0.1, 10}, {0.1, 10}};
constexpr Parameter radiation_ratio{"R", {-1, 1e30}, {-1, 1e30}};
constexpr Parameter transfer_number{"B"};

constexpr Parameter constant(const char* name) { return {name, any, any}; }

std::vector<Correlation> vertical_plates() {
  constexpr const char* ostrach = "Ostrach (1953), solved anew";
  return {
      {"ostrach",
       "Nu_x/(Gr_x/4)^(1/4) on an isothermal vertical plate",
       ostrach,
       {layer_prandtl},
       [](Values v) { return -ostrach_layer(v[0]).scalar.wall_slope(); }},
      {"ostrach_shear",
       "Its wall shear, f''(0)",
       ostrach,
       {layer_prandtl},
       [](Values v) { return ostrach_layer(v[0]).velocity.wall_slope(); }},
      {"ostrach_temperature",
       "Its temperature at eta = (y/x) (Gr_x/4)^(1/4)",
       ostrach,
       {layer_prandtl, eta},
       [](Values v) { return ostrach_layer(v[0]).scalar(v[1]); }},
      {"ostrach_velocity",
       "Its velocity f' = u x/(2 nu Gr_x^(1/2))",
       ostrach,
       {layer_prandtl, eta},
       [](Values v) { return ostrach_layer(v[0]).velocity(v[1]); }},
      {"squire",
       "Nu_x = 0.508 (Ra_x/(1 + 0.952/Pr))^(1/4) on a laminar vertical plate",
       "Squire, in Arpaci (1995)",
       {{"Ra_x", {1e4, 1e9}}, prandtl},
       [](Values v) { return 0.508 * pow(v[0] / (1 + 0.952 / v[1]), 0.25); }},
      {"radiating_plate",
       "The total Nu_x/(Gr_x/4)^(1/4) on a black plate, at Pr 0.733 and lambda 0.1",
       "Wu, Wu & Arpaci (1994), eq. 17",
       {{"Gamma", {0, 0.2}, from_zero}, {"p_inf", from_zero, from_zero}},
       [](Values v) { return 0.53997 + 1.16017 * v[0] * v[1] - 1.251 * square(v[0]) * v[1]; }},
  };
}

double wall_scale(double rayleigh, double pr, double ratio) {
  return cbrt((1 + ratio) * (1 + pr + ratio) / (rayleigh * pr));
}

/// C1 Π^n/(1 - C2 Π^(-n/3)): a sublayer in series with a core.
double two_layers(double pi, double exponent, double c1, double c2) {
  const double share_of_sublayer = 1 - c2 * pow(pi, -exponent / 3);
  return share_of_sublayer > 0 ? c1 * pow(pi, exponent) / share_of_sublayer : not_a_number;
}

/// Convection as without radiation, beside radiation through the resistance of a mixed core between grey walls. In a
/// thick gas the mean gradient adds to that. The constants are those of the study `wall-law`.
double radiating_channel(Values v) {
  const auto [rayleigh, pr, tau, planck, walls] = std::array{v[0], v[1], v[2], v[3], v[4]};
  const double convected = 0.0899 * cbrt(rayleigh) * pow(pr, 0.278) / pow(1 + pr, 0.447);
  const double resistance = 2 / (1 + std::exp(-std::numbers::sqrt3 * tau)) + 2 / walls - 2;
  const double shielding = 1 + 0.0379 * pow(tau, 2.61) / (pow(rayleigh, 0.1) * pow(pr, 0.338));
  return convected + 1 / (planck * resistance * shielding);
}

std::vector<Correlation> layers_and_cavities() {
  return {
      {"catton",
       "Nu = 0.18 (Ra/(1 + 0.2/Pr))^0.29 across a cavity 1 to 2 times as high as wide",
       "Catton, in Arpaci (1995)",
       {{"Ra", {1e3, 1e10}}, prandtl},
       [](Values v) { return 0.18 * pow(v[0] / (1 + 0.2 / v[1]), 0.29); }},
      {"cheung",
       "Nu = 0.206 Ra_I^(1/4)/(1 - 0.847 Ra_I^(-1/12)) in water heated from within, on an insulated floor",
       "Cheung, in Arpaci (1995), eq. 70",
       {{"Ra_I", {1e5, 1e12}}},
       [](Values v) { return two_layers(v[0], 0.25, 0.206, 0.847); }},
      {"heated_layer",
       "The same at any Pr: Nu = C1 Pi^(1/4)/(1 - C2 Pi^(-1/12)), with Pi = Ra_I Pr/(C0 + Pr)",
       "Arpaci (1995), eq. 68",
       {{"Ra_I", {1e5, 1e12}}, prandtl, constant("C0"), constant("C1"), constant("C2")},
       [](Values v) { return two_layers(v[0] * v[1] / (v[2] + v[1]), 0.25, v[3], v[4]); }},
      {"rayleigh_benard",
       "Nu = 0.0471 Pi^(1/3)/(1 - 1.734 Pi^(-1/9)), with Pi = Ra/(1 + 0.0414/Pr)",
       "Arpaci (1995)",
       {{"Ra", {1e6, 1e11}}, prandtl},
       [](Values v) { return two_layers(v[0] / (1 + 0.0414 / v[1]), 1.0 / 3, 0.0471, 1.734); }},
      {"wall_scale",
       "eta/l on a turbulent, radiating wall, but for a factor; R = qR/qK",
       "Wu, Wu & Arpaci (1994), eq. 29",
       {{"Ra"}, prandtl, radiation_ratio},
       [](Values v) { return wall_scale(v[0], v[1], v[2]); }},
      {"wall_nusselt",
       "Nu = C l/eta + Nu_R on that wall",
       "Wu, Wu & Arpaci (1994), eq. 31",
       {{"Ra"}, prandtl, radiation_ratio, constant("Nu_R"), constant("C")},
       [](Values v) { return v[4] / wall_scale(v[0], v[1], v[2]) + v[3]; }},
      {"radiating_channel",
       "The total Nu across a turbulent, upright channel of grey gas, on its width; tau is its optical width",
       "Fitted to radconv's own runs",
       {{"Ra", {2e5, 1e9}},
        {"Pr", {0.1, 7}},
        {"tau", {0.2, 5}, from_zero},
        {"planck", {0.01, 1e30}},
        {"emissivity", {0.2, 1}, {0, 1}}},
       radiating_channel},
      {"wall_radiation_ratio",
       "R = (tau - emissivity/2) tau P as printed, which is negative for a thin gas",
       "Wu, Wu & Arpaci (1994), eq. 19",
       {{"tau", {0, 1}, from_zero}, {"P", from_zero, from_zero}, emissivity},
       [](Values v) { return (v[0] - v[2] / 2) * v[0] * v[1]; }},
  };
}

/// Selamet & Arpaci (1988), in units of √Re_x.
struct ForcedPlate {
  explicit ForcedPlate(Values v) : gamma(v[0]), p_inf(v[1]), pr(v[2]), lambda(v[3] - 1), wall_emissivity(v[4]) {}

  /// Eqs. 26 and 65
  [[nodiscard]] double conductive() const {
    const double factor = 0.629 * cbrt(pr);
    const double b = std::numbers::sqrt3 * gamma / factor;
    const double planck = 4.0 / 3 * p_inf * emission_factor(lambda);
    return -factor * locally_similar_layer(planck * square(b), b, wall_emissivity, lambda).wall_slope();
  }
  /// Eqs. 60 and 64
  [[nodiscard]] double radiative() const {
    return wall_emissivity * p_inf * emission_factor(lambda) * gamma * (1 - 0.75 * 5 * gamma / cbrt(pr));
  }
  /// Eq. 72, over Re_x
  [[nodiscard]] double entropy_number() const {
    const double nusselt = conductive();
    return square(lambda / (1 + lambda)) * (nusselt + radiative()) * nusselt;
  }

  double gamma, p_inf, pr, lambda, wall_emissivity;
};

double pure_radiation(Values v) {
  const auto integral = [](double theta) { return 2 * std::atanh(theta) + 2 * std::atan(theta); };
  return root_of([&](double theta) { return integral(theta) - integral(v[1]) - v[0]; }, {v[1], 1});
}

std::vector<Correlation> forced_plates() {
  const std::vector<Parameter> similar{
      {"a", {0, 1e4}, {0, 1e4}}, {"b", from_zero, from_zero}, emissivity, temperature_ratio};
  std::vector<Parameter> profile = similar;
  profile.push_back(eta);
  const std::vector<Parameter> plate{{"Gamma", {0, 0.1}, {0, 10}},
                                     {"p_inf", {0, 1e4}, {0, 1e4}},
                                     {"Pr", {0.5, 1e30}, {1e-3, 1e30}},
                                     temperature_ratio,
                                     emissivity};
  return {
      {"local_similarity",
       "-theta'(0) in forced flow, with a = chi P gamma^2 x and b = gamma x^(1/2); linear at a ratio of 1",
       "Selamet & Arpaci (1988), eqs. 26 and 49", similar,
       [](Values v) { return -locally_similar_layer(v[0], v[1], v[2], v[3] - 1).wall_slope(); }},
      {"local_similarity_temperature", "Its temperature", "Selamet & Arpaci (1988), eqs. 26 and 49", profile,
       [](Values v) { return locally_similar_layer(v[0], v[1], v[2], v[3] - 1)(v[4]); }},
      {"pure_radiation",
       "T/T_e where conduction is negligible, with s = 16 chi Bo tau_x^(3/2)/(R^(1/2) tau_y)",
       "Selamet & Arpaci (1988), eq. 33",
       {{"s", from_zero, from_zero}, {"Tinf_over_Te", {0, 1}, {0, 1}}},
       pure_radiation},
      {"forced_conductive", "The conductive Nu_x/Re_x^(1/2), with Gamma = kappa x/Re_x^(1/2)",
       "Selamet & Arpaci (1988), eqs. 65 and 66", plate, [](Values v) { return ForcedPlate(v).conductive(); }},
      {"forced_radiative", "The radiative Nu_x/Re_x^(1/2)", "Selamet & Arpaci (1988), eq. 60", plate,
       [](Values v) { return ForcedPlate(v).radiative(); }},
      {"forced_plate", "Their sum", "Selamet & Arpaci (1988), after eq. 67", plate,
       [](Values v) { return ForcedPlate(v).conductive() + ForcedPlate(v).radiative(); }},
      {"forced_entropy", "The wall's entropy number over Re_x", "Selamet & Arpaci (1988), eq. 72", plate,
       [](Values v) { return ForcedPlate(v).entropy_number(); }},
  };
}

/// The flame and the layer that it makes, from B, r, the surface temperature and Pr.
std::pair<FlameSheet, BuoyantLayer> burning_wall(Values v) {
  if (v[0] <= v[1]) throw Error(ExitCode::bad_input, "a flame needs B above r. Raise B.");
  const FlameSheet flame({.transfer_number = v[0], .stoichiometric_ratio = v[1], .surface_temperature = v[2]}, 0);
  return {flame, buoyant_layer(
                     v[3], [&](double z) { return flame.temperature(z * flame.on_fuel); }, v[0])};
}

std::vector<Correlation> flames() {
  const std::vector<Parameter> of_wall{
      {"B", {0, 100}, {1e-3, 100}}, {"r", {0, 100}, {1e-3, 100}}, {"T_surface", {-1, 1}, {-1, 1}}, layer_prandtl};
  constexpr const char* similarity = "The similarity solution of Kim, de Ris & Kroesser (1971), solved anew";
  return {
      {"burning_wall", "m'' x/(rho D (Gr_x/4)^(1/4)) on a laminar burning wall", similarity, of_wall,
       [](Values v) { return -v[0] * burning_wall(v).second.scalar.wall_slope(); }},
      {"burning_wall_standoff", "Its flame's stand-off, in eta = (y/x) (Gr_x/4)^(1/4)", similarity, of_wall,
       [](Values v) {
         const auto [flame, layer] = burning_wall(v);
         const Profile& z = layer.scalar;
         return root_of([&z, on_sheet = flame.peak / flame.on_fuel](double at) { return on_sheet - z(at); },
                        {0, z.eta.back()});
       }},
      {"wall_flame",
       "m'/(rho D Ra^(1/4)) = C1 B/((C0 + B)(1 + B))^(1/4) on a laminar burning wall",
       "Arpaci (1995), eq. 101",
       {transfer_number, constant("C0"), constant("C1")},
       [](Values v) { return v[2] * v[0] / pow((v[1] + v[0]) * (1 + v[0]), 0.25); }},
      {"turbulent_fire",
       "m'/(rho D Ra^(1/3)) = 0.16 B/((1 + 0.05 B)(1 + B))^(1/3)",
       "Arpaci (1995), eq. 133",
       {transfer_number},
       [](Values v) { return 0.16 * v[0] / cbrt((1 + 0.05 * v[0]) * (1 + v[0])); }},
      {"de_ris_orloff",
       "The same as 0.16 B (ln(1 + B)/B)^(2/3)",
       "de Ris and Orloff, in Arpaci (1995), eq. 134",
       {transfer_number},
       [](Values v) { return 0.16 * v[0] * pow(std::log1p(v[0]) / v[0], 2.0 / 3); }},
  };
}

}  // namespace

double Correlation::operator()(Values values) const {
  for (std::size_t n = 0; n < parameters.size(); ++n) {
    if (!parameters[n].defined.contains(values[n])) return not_a_number;
  }
  return function(values);
}

std::string Correlation::outside_range(Values values) const {
  std::vector<std::string> remarks;
  for (std::size_t n = 0; n < parameters.size(); ++n) {
    const Interval& valid = parameters[n].valid;
    const double nearest = std::clamp(values[n], valid.low, valid.high);
    if (std::abs(values[n] - nearest) > 1e-9 * std::abs(nearest))
      remarks.push_back(
          fmt::format("{} is {} {:g}", parameters[n].name, values[n] < nearest ? "below" : "above", nearest));
  }
  return fmt::format("{}", fmt::join(remarks, ", "));
}

const std::vector<Correlation>& correlations() {
  static const std::vector<Correlation> all = [] {
    std::vector<Correlation> joined;
    for (const auto& family : {engineering_laws(), vertical_plates(), forced_plates(), layers_and_cavities(), flames()})
      joined.insert(joined.end(), family.begin(), family.end());
    return joined;
  }();
  return all;
}

const Correlation* find_correlation(const std::string& name) {
  const auto found = std::ranges::find(correlations(), name, &Correlation::name);
  return found == correlations().end() ? nullptr : &*found;
}

}  // namespace radconv::theory
