#pragma once

#include "parts/wall_law/layer.hpp"

/// The averaged closure at one point. It is that of Spalart & Allmaras (1992) for a carried viscosity ν̃, with buoyancy
/// beside shear in the rate Ω at which the eddies turn over:
///
///     Dν̃/Dt = c_b1 Ω (f_t ν̃ + χ₀ ν) - c_w1 f_w (ν̃/d)² - c_s N ν̃ + (div((ν + ν̃) grad ν̃) + c_b2 |grad ν̃|²)/σ
///     Ω² = 2 S:S + c_u (-∂b/∂z)⁺ + c_l √(Pr/(1 + Pr)) |grad b along the level|,     N² = (∂b/∂z)⁺
///
/// f_t delays transition on upright walls. d is the distance from the walls, and b the upward buoyancy. Without shear,
/// ν̃ ~ d² √|grad b| is Priestley's law, which gives Nu ~ Ra^⅓.
namespace radconv::averaged {

using wall_layer::damping;
using wall_layer::karman;
using wall_layer::turbulent_prandtl;

inline constexpr double sigma = 2.0 / 3;
/// ν̃/ν of the fluid that comes in, which is never quite still.
inline constexpr double ambient = 1;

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

class Closure {
 public:
  /// `typical_slope` is that of the buoyancy across the whole domain, and `tilt` the angle of the floor to the level.
  Closure(double prandtl, double typical_slope, double tilt);

  [[nodiscard]] Eddies eddies_at(const Point& at) const;

 private:
  double on_level_;
  double delay_;
  double typical_slope_;
  double swept_;
};

}  // namespace radconv::averaged
