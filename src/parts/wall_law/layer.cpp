#include "parts/wall_law/layer.hpp"

namespace radconv::wall_layer {
namespace {

/// Nearly the larger of two numbers, without a kink.
double blend(double one, double other) { return std::sqrt(std::hypot(square(one), square(other))); }

}  // namespace

/// Under shear, χ grows evenly from the wall, and the resistances are its integrals. Natural convection has a
/// coefficient that does not depend on the way's length.
std::array<double, 2> factors_across(const Layer& layer) {
  // Only the eddies that shear can drive count.
  const double driven = 1.5 * driven_chi(layer.reynolds);
  const double chi = layer.chi * driven / blend(layer.chi, driven);
  // The points crowd towards the wall, as the fourth power of equal steps.
  constexpr int points = 20;
  const auto position = [](double step) { return square(square(step / points)); };
  std::array<double, 2> resistances{};
  for (int n = 0; n < points; ++n) {
    const double width = position(n + 1) - position(n);
    const double eddies = chi * position(n + 0.5) * damping(chi * position(n + 0.5));
    resistances[0] += width / (1 + eddies);
    resistances[1] += width / (1 + eddies * layer.prandtl / turbulent_prandtl);
  }
  // Nu/Ra^⅓ is 0.13 on an upright wall, 0.156 on a heated floor, and under a heated ceiling a quarter of that.
  const double coefficient = 0.13 * (1 + (layer.tilt > 0 ? 0.2 * layer.tilt : -0.7 * square(layer.tilt)));
  return {1 / resistances[0], blend(1 / resistances[1], coefficient * std::cbrt(layer.rayleigh))};
}

}  // namespace radconv::wall_layer
