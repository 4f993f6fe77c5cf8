#pragma once

#include <vector>

#include "materials/gas.hpp"

namespace radconv {

/// A polynomial in the excess temperature θ.
struct Polynomial {
  std::array<double, 9> coefficients{};

  /// Less its value at θ = 0, as with Emission.
  [[nodiscard]] double operator()(double theta) const {
    double sum = 0;
    for (std::size_t n = coefficients.size() - 1; n > 0; --n) sum = (sum + coefficients[n]) * theta;
    return sum;
  }
  [[nodiscard]] double slope(double theta) const;
  void add(double factor, const Polynomial& other);
};

/// A part of the spectrum in which the gas is grey.
struct Band {
  double absorption;
  Polynomial emission;  ///< its part of σ T⁴
};

/// The whole spectrum as one band, about the temperature T₀.
Band grey_band(double absorption, double sigma, double base);

/// The bands of a real gas about the temperature T₀, whichever spectrum the case asks for.
std::vector<Band> weighted_grey_gases(const Gas& gas, double sigma, double base);

/// Σ κ E over the bands: a quarter of what a unit volume emits.
Polynomial volume_emission(const std::vector<Band>& bands);

/// The mole ratios H₂O/CO₂ of the mixture's fit. Outside them, the main species' own fit serves.
inline constexpr Interval fitted_mole_ratios{0.01, 4};

}  // namespace radconv
