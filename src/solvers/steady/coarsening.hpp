#pragma once

#include <optional>
#include <vector>

#include "mesh/layout.hpp"

/// Coarser grids. They keep the edges of patches.
namespace radconv {

/// Half the cells along one direction, or along all, with the same grading.
Grid halved(Grid grid, const Case& c, int direction);
Grid halved(Grid grid, const Case& c);

/// The grid whose solution is the start on this one. It has a share of the cells along each axis that then keeps
/// enough, and one for every rank; there is none if too few axes do.
std::optional<Grid> starting_grid(const Grid& grid, const Case& c, const Layout& layout, double share = 0.5);

/// The unknowns in the smallest cut through the grid. A factorisation costs about the cube of this.
std::int64_t front_size(const Grid& grid);

/// Up to these fronts a factorisation is cheap; pays for itself over many solves; and is still a bearable last resort.
inline constexpr std::int64_t cheap_front = 450;
inline constexpr std::int64_t affordable_front = 1350;
inline constexpr std::int64_t bearable_front = 3000;

/// The coarse levels that multigrid may use, down to a few cells for each rank.
/// The narrowest cells merge first, as only across those can a point smoother smooth: those that together are at most
/// `first_merged` times the narrowest.
std::vector<Grid> multigrid_levels(const Grid& grid, const Case& c, const Layout& layout, double first_merged = 5);

/// On such a grid, a solve first tries to do with less memory.
inline bool is_huge(const Grid& grid) { return grid.dimension == 3 && grid.cell_count() > 250'000; }

}  // namespace radconv
