#pragma once

#include "radiation/radiation.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The P1 approximation, for g = G/4, a quarter of the incident radiation:
///
///     div qR = -4 div(D grad g) = 4 κ_P (E - g),     D = 1/(3 (κ_R + σ_s))
///     qR = 2 ε/(2 - ε) (E_w - g)     on the boundary (Marshak); an opening is black
///
/// As a Radiation it takes g as given: Newton's method solves for it.
class P1Equation : public Radiation {
 public:
  /// `diffusivity` is D along each axis. With 0 along one, its ends do not radiate.
  P1Equation(const Case& c, const Mesh& mesh, Field& incident, double absorption, const Vector& diffusivity);

  /// Also fills the ghosts of g.
  void update(const Field& temperature, std::vector<Surface>& surfaces) override;
  void add_heating(int j, int k, const Real* temperature, double factor, Real* heating) const override;
  RadiativeFlux find_flux(const Field& temperature, const std::vector<Surface>& surfaces) override;

  /// The radiative energy that each cell of a row gains, which is zero at the solution. Needs the ghosts.
  void imbalance(int j, int k, const Real* temperature, Real* gain) const;
  /// What `imbalance` is for a unit g that varies over this length.
  [[nodiscard]] double typical_rate(double length) const {
    return 4 * (absorption_ + magnitude(diffusivity_) / square(length));
  }

  /// The share of `typical_rate` that is absorption: near 1 in a thick gas.
  [[nodiscard]] double opacity(double length) const { return 4 * absorption_ / typical_rate(length); }

 private:
  const Mesh& mesh_;
  Field& incident_;
  Emission emission_;
  double absorption_;
  Vector diffusivity_;
};

/// The equation that Newton's method carries: the model itself for p1, and for the exact models a local stand-in from
/// which to make the preconditioner. Without one, the iterations would grow with the optical thickness.
std::unique_ptr<P1Equation> make_coupled_p1(const Case& c, const Mesh& mesh, Field& incident);

}  // namespace radconv::inline RADCONV_PRECISION
