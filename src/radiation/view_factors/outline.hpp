#pragma once

#include "radiation/view_factors/clusters.hpp"
#include "radiation/view_factors/tile.hpp"

namespace radconv {

/// Whether rays meet some solid's true surface, in place of the steps of its cells.
bool has_smooth_outline(const Case& c);

/// The tiles of all elements, in their order. In a smooth outline, the corners of the steps are moved onto the true
/// surface. The tiles then still close around the fluid, and give that surface's area and shadow to second order.
std::vector<Tile> outline_of(const Case& c, const Grid& grid, const Clusters& clusters);

/// Those of one panel, as it lies.
std::vector<Tile> tiles_of(const Panel& panel, int dimension);

}  // namespace radconv
