#pragma once

#include <functional>

#include "case/coefficients.hpp"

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

/// Nu = flux L/(k ΔT).
inline double nusselt(const Case& c, double flux) {
  return flux * c.length_scale / (c.fluid.conductivity * c.temperature_scale);
}

/// m'' L/(ρ D) of a fuel, from m''/ρ.
inline double burning_rate(const Case& c, double blowing) {
  return blowing * c.length_scale / Coefficients(c).diffusivity;
}

/// One place on a wall, averaged over the periodic axes, in the user's units.
struct WallPoint {
  Vector position;  ///< 0 along periodic axes
  double temperature;
  double conductive_flux;
  double radiative_flux;
  Vector shear;  ///< the force of the fluid on a unit of wall
  double entropy_production;
  double area;  ///< that it stands for; in 2-D, for unit depth
  Face face;
  std::vector<double> columns;  ///< those of the parts
};

struct WallTable {
  std::vector<std::string> columns;
  std::vector<WallPoint> points;  ///< face by face, x fastest

  /// Over the area.
  [[nodiscard]] double mean_of(const std::function<double(const WallPoint&)>& quantity) const;
  [[nodiscard]] double mean_of(const std::string& column) const {
    return mean_of(
        [n = std::ranges::find(columns, column) - columns.begin()](const WallPoint& at) { return at.columns.at(n); });
  }
};

}  // namespace radconv
