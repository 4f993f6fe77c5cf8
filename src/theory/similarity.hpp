#pragma once

#include <functional>
#include <vector>

/// Boundary layers that reduce to ordinary differential equations in η. They are accurate to five digits.
namespace radconv::theory {

struct Profile {
  std::vector<double> eta;
  std::vector<double> values;

  [[nodiscard]] double operator()(double at) const;
  [[nodiscard]] double wall_slope() const;
};

struct BuoyantLayer {
  Profile velocity;  ///< f'
  Profile scalar;    ///< θ, from 1 on the wall to 0
};

/// On a vertical wall, with η = (y/x) (Gr_x/4)^¼:
///
///     f‴ + 3 f f'' - 2 f'² + buoyancy(θ) = 0,    θ'' + 3 Pr f θ' = 0,    3 Pr f(0) = blowing θ'(0)
BuoyantLayer buoyant_layer(double prandtl, const std::function<double(double)>& buoyancy, double blowing);

/// Ostrach (1953): the same, for a plain heated wall.
BuoyantLayer ostrach_layer(double prandtl);

/// (E_w - E_∞)/(4 σ T_∞³ ΔT), for λ = ΔT/T_∞.
double emission_factor(double lambda);

/// Selamet & Arpaci (1988), eq. 26. With λ = 0 it is their linearised eq. 49.
///
///     θ'' + η² θ'/3 = a (Θ⁴ - ε exp(-b η)/2)
Profile locally_similar_layer(double a, double b, double emissivity, double lambda);

}  // namespace radconv::theory
