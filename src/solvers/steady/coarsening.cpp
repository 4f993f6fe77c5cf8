#include "solvers/steady/coarsening.hpp"

#include <algorithm>

namespace radconv {
namespace {

bool is_patch_edge(const Case& c, int direction, double node) {
  return std::any_of(c.boundaries.begin(), c.boundaries.end(), [&](const Boundary& boundary) {
    const auto& extent = boundary.within[direction];
    return extent && (extent->low == node || extent->high == node);
  });
}

/// Merges pairs of cells that together are at most `widest`, along each axis that is left with `fewest` cells or more.
Grid merged(Grid grid, double widest, int fewest, const Case& c, const Layout& layout) {
  for (int d = 0; d < grid.dimension; ++d) {
    const std::vector<double>& nodes = grid.nodes[d];
    std::vector<double> kept;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      kept.push_back(nodes[i]);
      if (i + 2 < nodes.size() && nodes[i + 2] - nodes[i] <= widest && !is_patch_edge(c, d, nodes[i + 1])) ++i;
    }
    if (std::ssize(kept) > std::max(fewest, layout.ranks[layout.axis_along(d)])) grid.nodes[d] = kept;
  }
  return grid;
}

}  // namespace

std::int64_t front_size(const Grid& grid) {
  return (grid.dimension + 2) * grid.cell_count() / std::max({grid.cells(0), grid.cells(1), grid.cells(2)});
}

std::optional<Grid> halved(const Grid& grid, const Case& c, const Layout& layout) {
  const Grid coarse = merged(grid, infinity, grid.dimension == 2 ? 16 : 10, c, layout);
  return coarse.cell_count() < grid.cell_count() * 3 / 4 ? std::optional(coarse) : std::nullopt;
}

std::vector<Grid> multigrid_levels(const Grid& grid, const Case& c, const Layout& layout) {
  const std::int64_t coarsest_front = std::min<std::int64_t>(325, front_size(grid) / 2);
  Interval widths;
  for (int d = 0; d < grid.dimension; ++d) {
    widths.include(grid.cell_widths(d).low);
    widths.include(grid.extent(d).width());
  }
  std::vector<Grid> levels;
  Grid current = grid;
  double widest = 5 * widths.low;
  while (front_size(current) > coarsest_front && widest < 8 * widths.high) {
    const Grid coarser = merged(current, widest, 2, c, layout);
    if (coarser.cell_count() < current.cell_count()) levels.push_back(coarser);
    current = coarser;
    widest *= 2;
  }
  return levels;
}

}  // namespace radconv
