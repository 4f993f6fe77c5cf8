#pragma once

#include <optional>
#include <vector>

#include "mesh/layout.hpp"

/// Coarser grids, made by merging neighbouring cells. They keep the edges of patches, and a cell for every rank.
namespace radconv {

/// Half the cells along each axis that has enough of them, with the same grading; nothing if none has.
std::optional<Grid> halved(const Grid& grid, const Case& c, const Layout& layout);

/// The unknowns in the smallest cut through the grid. A factorisation costs about the cube of this.
std::int64_t front_size(const Grid& grid);

/// Up to this front a factorisation beats multigrid, and up to the second it is still a bearable fallback.
inline constexpr std::int64_t cheap_front = 450;
inline constexpr std::int64_t bearable_front = 3000;

/// The coarse levels of multigrid, down to one that is cheap to factorise.
/// The narrowest cells merge first, as only across those can a point smoother smooth.
std::vector<Grid> multigrid_levels(const Grid& grid, const Case& c, const Layout& layout);

}  // namespace radconv
