#include "parts/wall_law/layer.hpp"

namespace radconv::wall_layer {
namespace {

/// Nearly the larger of two numbers, without a kink.
double blend(double one, double other) { return std::sqrt(std::hypot(square(one), square(other))); }

/// How Churchill & Chu's (1975) law for a turbulent plate depends on the fluid.
double of_prandtl(double prandtl) { return std::pow(1 + std::pow(0.492 / prandtl, 9.0 / 16), -16.0 / 27); }

}  // namespace

/// In air, Nu/Ra^⅓ is 0.13 on an upright wall, 0.156 on a heated floor, and 0.04 under a heated ceiling. A wall that
/// overhangs is driven by the part of gravity along it.
double natural_nusselt(const Layer& layer) {
  const double along_wall = std::sqrt(std::max(1 - square(layer.tilt), 0.0));
  const double of_tilt = layer.tilt > 0 ? 1 + 0.2 * layer.tilt : 0.3 + 0.7 * std::cbrt(along_wall);
  return 0.13 * of_tilt * of_prandtl(layer.prandtl) / of_prandtl(0.71) * std::cbrt(layer.rayleigh);
}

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
  return {1 / resistances[0], blend(1 / resistances[1], natural_nusselt(layer))};
}

}  // namespace radconv::wall_layer
