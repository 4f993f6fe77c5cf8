#pragma once

#include <array>
#include <cmath>
#include <optional>

namespace radconv {

/// How a gas's viscosity or conductivity follows its temperature: by Sutherland's law, times a correction that leads it
/// through a table.
struct Sutherland {
  /// A polynomial in x = offset + scale √(T/T₀). It levels off at x = ±1, and is constant beyond.
  struct Correction {
    static constexpr int terms = 14;

    std::array<double, terms> coefficients{1};  ///< the constant term first
    double offset = 0;
    double scale = 0;

    bool operator==(const Correction&) const = default;
    [[nodiscard]] double operator()(double root_of_warmth) const {
      const double unbounded = offset + scale * root_of_warmth;
      const double above = unbounded < -1 ? -1 : unbounded;
      const double x = above > 1 ? 1 : above;
      double sum = coefficients.back();
#pragma GCC unroll 16
      for (int n = terms - 2; n >= 0; --n) sum = sum * x + coefficients[n];
      return sum;
    }
  };

  std::optional<double> constant;  ///< S/T₀; without it the property stays as it is
  Correction correction{};

  bool operator==(const Sutherland&) const = default;
  /// The property at `warmth` = T/T₀, over that at T₀.
  [[nodiscard]] double operator()(double warmth) const {
    if (!constant) return 1;
    const double root = std::sqrt(warmth);
    return warmth * root * (1 + *constant) / (warmth + *constant) * correction(root);
  }
};

/// An ideal gas of constant specific heat.
struct IdealGas {
  double temperature;  ///< T₀, absolute
  double work_share;   ///< R/c, the share of the heat that expansion at a constant pressure turns into work
  Sutherland viscosity;
  Sutherland conductivity;

  /// T/T₀ at an excess temperature. It stays positive for a solver's trial states too.
  [[nodiscard]] double warmth(double theta) const {
    constexpr double coldest = 0.01;
    const double ratio = 1 + theta / temperature;
    return ratio < coldest ? coldest : ratio;
  }
};

}  // namespace radconv
