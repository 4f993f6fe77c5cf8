#pragma once

#include <optional>

#include "results/walls.hpp"

namespace radconv {

/// The means over the bands with which one grey equation 20 of Selamet & Arpaci (1988) gives the sum of the bands' own.
/// They change with the distance from the wall, so they are given at the two ends of its thermal layer.
struct SpectralMeans {
  struct AtPoint {
    double absorption;  ///< their eq. 18
    double emissivity;  ///< their eq. 19
  };

  double planck_absorption;  ///< the plain Planck mean, at the temperature of the gas far from the wall
  double planck_emissivity;  ///< likewise, at the wall's
  double layer_thickness;    ///< Δ, of the cubic profile of their eq. 15 with the wall's conductive flux
  AtPoint at_wall;
  AtPoint at_layer_edge;
  double emissivity_of_flux;  ///< their eq. 21
};

/// From a wall's mean temperature and flux. None unless the model is `thin_gas` with bands, and the wall radiates and
/// differs in temperature from the surroundings, or else from the gas's mean.
std::optional<SpectralMeans> spectral_means(const Case& c, const Boundary& wall, const BoundaryMeans& means,
                                            double mean_temperature);

}  // namespace radconv
