#pragma once

#include <optional>
#include <vector>

#include "mesh/layout.hpp"

/// Coarser grids, made by merging neighbouring cells. They keep the edges of patches, and a cell for every rank.
namespace radconv {

/// Half the cells along each axis that has enough of them, with the same grading; nothing if none has.
std::optional<Grid> halved(const Grid& grid, const Case& c, const Layout& layout);

/// The coarse levels of multigrid, down to one that is cheap to factorise; none if `grid` is to be factorised itself.
/// The narrowest cells merge first, as only across those can a point smoother smooth.
std::vector<Grid> multigrid_levels(const Grid& grid, const Case& c, const Layout& layout);

}  // namespace radconv
