#pragma once

#include <vector>

#include "flow/flow.hpp"

namespace radconv {

/// Area means over one of the case's boundaries, in the user's units. Fluxes are positive into the fluid.
struct BoundaryMeans {
  double area;
  double temperature;
  double conductive;
  double radiative;
  double advected;
  double inflow;
  double mass_inflow;  ///< over the reference density
  /// What a wall with `convection` gives off on its outer side.
  double outer_convective;
  double outer_radiative;

  [[nodiscard]] double total() const { return conductive + radiative; }
};

/// In the order of the case's boundaries. Collective.
std::vector<BoundaryMeans> boundary_means(const Flow& flow);

/// Nu = flux L/(k ΔT).
inline double nusselt(const Case& c, double flux) {
  return flux * c.length_scale / (c.fluid.conductivity * c.temperature_scale);
}

/// m'' L/(ρ D) of a fuel, from m''/ρ.
inline double burning_rate(const Case& c, double blowing) {
  return blowing * c.length_scale / Coefficients(c).diffusivity;
}

/// The force of the fluid on a unit of a wall, in the user's units and directions.
Vector shear_on(const Flow& flow, const Surface& surface, const Index& cell);

}  // namespace radconv
