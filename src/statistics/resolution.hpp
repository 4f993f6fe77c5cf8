#pragma once

#include <map>
#include <string>

#include "results/means.hpp"

/// How far a run's means can be trusted.
namespace radconv {

/// The largest mean heat flux through any wall, whichever way it goes.
double largest_wall_flux(const Case& c, const Means& means);

/// The layer that conduction alone would need to carry a wall's conductive flux: k (T_wall - T_core)/qK, with the
/// volume mean for the core.
struct Sublayer {
  double thickness;
  double cells;
};

/// One of a given thickness.
Sublayer layer_on(const Grid& grid, const Boundary& wall, double thickness);

/// None for a boundary that is no wall, or conducts little heat.
std::optional<Sublayer> sublayer_of(const Case& c, const Means& means, std::size_t boundary);

/// The widest cell over the smaller of the Kolmogorov and Batchelor scales.
double cell_over_smallest_scale(const Case& c, const Means& means);

/// Nu from the walls, the volume's heat flux, and each dissipation, which agree only in a long and resolved run. Empty
/// unless heat passes between just two opposite walls at fixed temperatures, without radiation or sources.
std::map<std::string, double> nusselt_routes(const Case& c, const Means& means);

}  // namespace radconv
