#pragma once

#include "base/numbers.hpp"

/// The turbulent layer between a wall and the centre of its cell. χ is the viscosity of its eddies, before the wall
/// damps them, over the fluid's.
namespace radconv::wall_layer {

inline constexpr double karman = 0.41;
inline constexpr double turbulent_prandtl = 0.9;

/// The share of χ that the wall leaves (Spalart & Allmaras 1992).
inline double damping(double chi) {
  constexpr double c_v1 = 7.1;
  return chi * square(chi) / (chi * square(chi) + c_v1 * square(c_v1));
}

/// The χ that shear alone keeps up, by the law of Werner & Wengle (1991).
inline double driven_chi(double reynolds) { return karman * std::sqrt(1 + reynolds + std::pow(reynolds / 8.3, 1.75)); }

/// The numbers are on its thickness.
struct Layer {
  double chi;  ///< at its edge
  double reynolds;
  double rayleigh;
  double prandtl;
  double tilt;  ///< 1 if the wall heats from below, 0 if it is upright, and -1 if it heats from above
};

/// Of natural convection alone, on the layer's thickness.
double natural_nusselt(const Layer& layer);

/// The factors on the fluid's own shear and conduction. They are 1 where the mesh resolves the layer.
std::array<double, 2> factors_across(const Layer& layer);

}  // namespace radconv::wall_layer
