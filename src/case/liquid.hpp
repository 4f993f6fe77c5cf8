#pragma once

#include "case/case.hpp"

/// How the properties of a case's liquid follow its temperature: by the user's formulas, or else by the table of its
/// name, or else not at all.
namespace radconv {

struct LiquidState {
  double viscosity;     ///< μ/μ₀
  double conductivity;  ///< k/k₀
  double lightness;     ///< (ρ₀ - ρ)/ρ₀

  /// A formula may give anything beyond the range that it was made for.
  [[nodiscard]] bool is_possible() const {
    constexpr Interval ratios{1e-9, 1e9};
    return ratios.contains(viscosity) && ratios.contains(conductivity) && std::abs(lightness) < ratios.high;
  }
};

LiquidState liquid_at(const Fluid& fluid, double temperature);
/// The first temperature on the way from one to another at which the state is not possible, if any.
std::optional<double> first_impossible(const Fluid& fluid, double from, double to);

/// Finds the properties at the reference temperature, and the mean expansion. It needs that temperature.
void resolve_liquid(Case& c);
void check_liquid(const Case& c);

}  // namespace radconv
