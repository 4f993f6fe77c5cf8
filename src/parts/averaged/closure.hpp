#pragma once

#include "base/numbers.hpp"

/// The averaged closure at one point. It is that of Spalart & Allmaras (1992) for a carried viscosity ν̃, with buoyancy
/// beside shear in the rate Ω at which the eddies turn over:
///
///     Dν̃/Dt = c_b1 Ω (ν̃ + χ₀ ν) - c_w1 f_w (ν̃/d)² - c_s N ν̃ + (div((ν + ν̃) grad ν̃) + c_b2 |grad ν̃|²)/σ
///     Ω² = 2 S:S + c_u (-∂b/∂z)⁺ + c_l √Pr |grad b along the level|,     N² = (∂b/∂z)⁺
///
/// d is the distance from the walls, and b the upward buoyancy. Without shear, ν̃ ~ d² √|grad b| is Priestley's law,
/// which gives Nu ~ Ra^⅓.
namespace radconv::averaged {

inline constexpr double sigma = 2.0 / 3;
inline constexpr double turbulent_prandtl = 0.9;
/// ν̃/ν of the fluid that comes in, which is never quite still.
inline constexpr double ambient = 1;

/// ν_t/ν̃, for χ = ν̃/ν.
inline double damping(double chi) {
  constexpr double c_v1 = 7.1;
  return chi * square(chi) / (chi * square(chi) + c_v1 * square(c_v1));
}

struct Point {
  double carried;    ///< ν̃
  double viscosity;  ///< ν
  double distance;
  double strain_squared;  ///< 2 S:S
  double upward_slope;    ///< ∂b/∂z
  double level_slope_squared;
  double carried_slope_squared;
};

struct Eddies {
  /// The source of ν̃ is gain - decay × ν̃. The gain is what a preconditioner may hold as it is.
  double gain;
  double decay;
  double diffusivity;  ///< a_t
};

/// The way from a wall to the centre of its cell. The numbers are on its length.
struct WallLayer {
  double chi;  ///< ν̃/ν at its end
  double reynolds;
  double rayleigh;
  double tilt;  ///< 1 if the wall heats from below, 0 if it is upright, and -1 if it heats from above
};

class Closure {
 public:
  /// `typical_slope` is that of the buoyancy across the whole domain.
  Closure(double prandtl, double typical_slope) : prandtl_(prandtl), typical_slope_(typical_slope) {}

  [[nodiscard]] Eddies eddies_at(const Point& at) const;
  /// The factors on the fluid's own shear and conduction. They are 1 where the mesh resolves the layer.
  [[nodiscard]] std::array<double, 2> across(const WallLayer& layer) const;

 private:
  double prandtl_;
  double typical_slope_;
};

}  // namespace radconv::averaged
