#include "solvers/steady/coarsening.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "case/grading.hpp"

namespace radconv {
namespace {

/// Merges pairs of cells that together are at most `widest`, along each axis that keeps two, and one for every rank.
Grid merged(Grid grid, double widest, const Case& c, const Layout& layout) {
  for (int d = 0; d < grid.dimension; ++d) {
    const std::vector<double>& nodes = grid.nodes[d];
    std::vector<double> kept;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      kept.push_back(nodes[i]);
      if (i + 2 < nodes.size() && nodes[i + 2] - nodes[i] <= widest && !c.has_edge_at(d, nodes[i + 1])) ++i;
    }
    if (std::ssize(kept) > std::max(2, layout.ranks[layout.axis_along(d)])) grid.nodes[d] = kept;
  }
  return grid;
}

/// With a share of the cells, rounded up, between any two edges.
Grid thinned_along(Grid grid, const Case& c, int direction, double share) {
  const std::vector<double> nodes = std::exchange(grid.nodes[direction], {grid.nodes[direction].front()});
  for (auto start = nodes.begin(), end = start + 1; end != nodes.end(); ++end) {
    if (end + 1 != nodes.end() && !c.has_edge_at(direction, *end)) continue;
    const auto cells = static_cast<std::int64_t>(std::ceil(share * static_cast<double>(end - start)));
    const std::vector<double> stretch = resample({start, end + 1}, cells);
    grid.nodes[direction].insert(grid.nodes[direction].end(), stretch.begin() + 1, stretch.end());
    start = end;
  }
  return grid;
}

}  // namespace

std::int64_t front_size(const Grid& grid) {
  return (grid.dimension + 2) * grid.cell_count() / std::max({grid.cells(0), grid.cells(1), grid.cells(2)});
}

Grid halved(Grid grid, const Case& c, int direction) { return thinned_along(std::move(grid), c, direction, 0.5); }

Grid halved(Grid grid, const Case& c) {
  for (int d = 0; d < grid.dimension; ++d) grid = halved(grid, c, d);
  return grid;
}

std::optional<Grid> starting_grid(const Grid& grid, const Case& c, const Layout& layout, double share) {
  const int fewest = grid.dimension == 2 ? 16 : 10;
  Grid coarse = grid;
  for (int d = 0; d < grid.dimension; ++d) {
    const Grid trial = thinned_along(coarse, c, d, share);
    if (trial.cells(d) >= std::max(fewest, layout.ranks[layout.axis_along(d)])) coarse = trial;
  }
  return coarse.cell_count() < grid.cell_count() * 3 / 4 ? std::optional(coarse) : std::nullopt;
}

std::vector<Grid> multigrid_levels(const Grid& grid, const Case& c, const Layout& layout, double first_merged) {
  Interval widths;
  for (int d = 0; d < grid.dimension; ++d) {
    widths.include(grid.cell_widths(d).low);
    widths.include(grid.extent(d).width());
  }
  std::vector<Grid> levels;
  Grid current = grid;
  double widest = first_merged * widths.low;
  while (widest < 8 * widths.high) {
    const Grid coarser = merged(current, widest, c, layout);
    if (coarser.cell_count() < current.cell_count()) levels.push_back(coarser);
    current = coarser;
    widest *= 2;
  }
  return levels;
}

}  // namespace radconv
