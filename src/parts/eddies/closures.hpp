#pragma once

#include "mesh/real.hpp"

/// The viscosity ν_t and the diffusivity a_t of the eddies that a cell cannot hold, from the gradients in it. The
/// constants are the authors' own.
namespace radconv::closure::inline RADCONV_PRECISION {

struct Cell {
  std::array<RealVector, 3> velocity_gradient{};  ///< [i][j] is ∂u_i/∂x_j
  RealVector temperature_gradient{};
  RealVector width{};
  Real mean_width = 0;  ///< the geometric mean

  [[nodiscard]] Real gradient_squared() const {
    const auto& g = velocity_gradient;
    return dot(g[0], g[0]) + dot(g[1], g[1]) + dot(g[2], g[2]);
  }
  /// A gradient times the cell's widths.
  [[nodiscard]] RealVector across(const RealVector& g) const {
    return {g[0] * width[0], g[1] * width[1], g[2] * width[2]};
  }
};

struct Eddies {
  Real viscosity;
  Real diffusivity;
};

/// ν_t/a_t, after Eidson (1985), for the closures that give no a_t of their own.
inline constexpr Real turbulent_prandtl = 0.4;
/// Keeps a fluid at rest from dividing zero by zero.
inline constexpr Real tiny = std::numeric_limits<Real>::min();

inline Real positive_part(Real value) { return value > 0 ? value : 0; }
inline Eddies with_fixed_prandtl(Real viscosity) { return {viscosity, viscosity * (1 / turbulent_prandtl)}; }

/// Vreman (2004): ν_t = c √(B/|grad u|²), with B the second invariant of β_ij = Σ_k Δ_k² ∂_k u_i ∂_k u_j.
inline Eddies vreman(const Cell& cell) {
  const auto& g = cell.velocity_gradient;
  const RealVector u = cell.across(g[0]);
  const RealVector v = cell.across(g[1]);
  const RealVector w = cell.across(g[2]);
  const Real invariant = dot(u, u) * dot(v, v) + dot(u, u) * dot(w, w) + dot(v, v) * dot(w, w) - square(dot(u, v)) -
                         square(dot(u, w)) - square(dot(v, w));
  return with_fixed_prandtl(as_real(0.07) * std::sqrt(positive_part(invariant) / (cell.gradient_squared() + tiny)));
}

/// Anisotropic minimum dissipation (Rozema, Bae, Moin & Verstappen 2015; for heat, Abkar, Bae & Moin 2016): just enough
/// to dissipate what the flow passes to the scales below the cell's widths.
inline Eddies amd(const Cell& cell) {
  const auto& g = cell.velocity_gradient;
  const std::array<RealVector, 3> across{cell.across(g[0]), cell.across(g[1]), cell.across(g[2])};
  const auto passed_on = [&](const RealVector& gradient) {
    const RealVector scaled = cell.across(gradient);
    return -dot(gradient, {dot(across[0], scaled), dot(across[1], scaled), dot(across[2], scaled)});
  };
  constexpr Real constant = 0.3;  // for second-order differences
  const RealVector& heat = cell.temperature_gradient;
  return {
      constant * positive_part(passed_on(g[0]) + passed_on(g[1]) + passed_on(g[2])) / (cell.gradient_squared() + tiny),
      constant * positive_part(passed_on(heat)) / (dot(heat, heat) + tiny)};
}

/// S3PR (Trias, Folch, Gorobets & Oliva 2015): ν_t = (C Δ)² |det grad u|/|grad u|². It is zero in any plane flow, and
/// goes as the cube of the distance from a wall.
inline Eddies s3pr(const Cell& cell) {
  const auto& [u, v, w] = cell.velocity_gradient;
  const Real determinant = dot(u, {v[1] * w[2] - v[2] * w[1], v[2] * w[0] - v[0] * w[2], v[0] * w[1] - v[1] * w[0]});
  return with_fixed_prandtl(square(as_real(0.709) * cell.mean_width) * std::abs(determinant) /
                            (cell.gradient_squared() + tiny));
}

}  // namespace radconv::closure::inline RADCONV_PRECISION
