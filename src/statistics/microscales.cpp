#include "statistics/microscales.hpp"

namespace radconv {

Microscales microscales(const Budgets& budgets, const Coefficients& fluid, double radiation_ratio) {
  const double nu = fluid.viscosity;
  const double a = fluid.diffusivity;
  const double dissipation = budgets.viscous_dissipation;
  const auto fourth_root = [](double x) { return std::sqrt(std::sqrt(x)); };
  return {fourth_root(nu * nu * nu / dissipation),
          fourth_root(nu * a * a / dissipation),
          fourth_root(a * a * a / dissipation),
          std::sqrt(5 * nu * dot(budgets.velocity_variance, {1, 1, 1}) / budgets.turbulent_dissipation),
          std::sqrt(6 * a * budgets.temperature_variance / budgets.conductive_dissipation),
          fourth_root(a * a * a / budgets.buoyant_production * (1 + nu / a + radiation_ratio)) *
              std::sqrt(1 + radiation_ratio)};
}

NamedValues named_scales(const Microscales& s) {
  return {{"kolmogorov", s.kolmogorov}, {"batchelor", s.batchelor},           {"corrsin", s.corrsin},
          {"taylor", s.taylor},         {"thermal_taylor", s.thermal_taylor}, {"arpaci", s.arpaci}};
}

}  // namespace radconv
