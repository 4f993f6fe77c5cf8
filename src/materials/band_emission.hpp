#pragma once

#include <array>
#include <vector>

namespace radconv {

/// A part of the black body's emission σ T⁴, or a weighted sum of parts, as a function of the excess temperature
/// θ = T - T₀. Values are less that at T₀, as only differences of emission ever matter.
class BandEmission {
 public:
  BandEmission() = default;
  /// σ T⁴ times a quartic in T/1200 K, whose constant term comes first.
  static BandEmission weighted(const std::array<double, 5>& weight, double sigma, double base);
  /// What Planck's law puts below a wavelength, in metres.
  static BandEmission below(double wavelength, double sigma, double base);

  void add(double factor, const BandEmission& other);

  [[nodiscard]] double operator()(double theta) const {
    return polynomial<degree>(powers_, theta) + (edges_.empty() ? 0 : of_edges(theta));
  }
  /// The derivative with respect to temperature.
  [[nodiscard]] double slope(double theta) const;
  /// The emission at T₀ itself.
  [[nodiscard]] double at_reference() const;
  /// Adds `factor` times the values along a row.
  template <class Number>
  void add_row(const Number* theta, double factor, Number* sums, int length) const;

 private:
  static constexpr int degree = 8;
  using Powers = std::array<double, degree + 1>;

  /// weight × T⁴ × the share of Planck's function below a wavelength.
  struct Edge {
    double temperature;  ///< h c/(k λ)
    double weight;
    double at_reference;  ///< for a unit weight
  };

  template <int Degree>
  static double polynomial(const Powers& powers, double theta) {
    double sum = powers[Degree] * theta;
#pragma GCC unroll 8
    for (int n = Degree - 1; n > 0; --n) sum = (sum + powers[n]) * theta;
    return sum;
  }
  [[nodiscard]] double of_edges(double theta) const;

  Powers powers_{};  // of θ, so that a small θ loses no digits
  std::vector<Edge> edges_;
  double base_ = 0;
};

}  // namespace radconv
