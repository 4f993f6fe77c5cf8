#pragma once

#include "radiation/radiation.hpp"

namespace radconv {

/// The P1 approximation, for g = G/4, a quarter of the incident radiation:
///
///     div qR = -4 div(D grad g) = 4 κ_P (E - g),     D = 1/(3 κ_R)
///     qR = 2 ε/(2 - ε) (E_w - g)     on the boundary (Marshak); an opening is black
///
/// As a Radiation it takes g as given: someone else solves for it, Newton's method or the class P1.
class P1Equation : public Radiation {
 public:
  /// `diffusivity` is D along each axis. With 0 along one, its ends do not radiate.
  P1Equation(const Case& c, const Mesh& mesh, Field& incident, double absorption, const Vector& diffusivity);

  /// Also fills the ghosts of g.
  void update(const Field& temperature, std::vector<Surface>& surfaces) override;
  void add_heating(int j, int k, const double* temperature, double factor, double* heating) const override;
  RadiativeFlux find_flux(const Field& temperature, const std::vector<Surface>& surfaces) override;
  [[nodiscard]] double stiffness(double temperature) const override {
    return 4 * absorption_ * emission_.slope(temperature);
  }

  /// The radiative energy that each cell of a row gains, which is zero at the solution. Needs the ghosts.
  void imbalance(int j, int k, const double* temperature, double* gain) const;
  /// What `imbalance` is for a unit g that varies over this length.
  [[nodiscard]] double typical_rate(double length) const {
    return 4 * (absorption_ + magnitude(diffusivity_) / square(length));
  }

  /// The flux off an element is this times (E_w - g of the inner cell).
  [[nodiscard]] double transfer(const Side& side, const SurfaceElement& element) const;
  /// The ghost lies above the inner g by this times the flux.
  [[nodiscard]] double rise_per_flux(const Side& side) const { return side.distance() / (2 * diffusivity_[side.axis]); }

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

}  // namespace radconv
