#include "mesh/layout.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace radconv {
namespace {

/// Of the pressure solver's transform, as a share of the rest of a step. The last axis needs none.
double transform_cost(const Grid& grid, int direction) {
  if (direction >= grid.dimension) return 0;
  if (!grid.is_uniform(direction)) return 0.3 + 0.004 * grid.cells(direction);
  return grid.periodic[direction] ? 0.1 : 0.3;
}

double step_cost(const Grid& grid, const Layout& layout) {
  constexpr double cells_lost_per_row = 6;
  // In layers of cells. The last axis has the tridiagonal solves, whose pieces must be joined.
  constexpr std::array<double, 3> cost_of_cut{12, 3, 8};
  constexpr double transposition_cost = 0.5;
  double cells = 1;
  double per_cell = 1 + cells_lost_per_row / grid.cells(layout.direction[0]);
  // Split rows are traded there and back, before the transform and after it.
  if (layout.ranks[0] > 1) per_cell += 2 * transposition_cost;
  for (int axis = 0; axis < 3; ++axis) {
    const double share = std::ceil(static_cast<double>(grid.cells(layout.direction[axis])) / layout.ranks[axis]);
    cells *= share;
    if (layout.ranks[axis] > 1) per_cell += cost_of_cut[axis] / share;
    if (axis < 2) per_cell += transform_cost(grid, layout.direction[axis]);
  }
  return cells * (per_cell + (layout.ranks[1] > 1 ? transposition_cost : 0));
}

bool is_allowed(const Case& c, const Layout& layout) {
  if (c.grid.dimension == 2 && layout.direction[1] != 2) return false;
  // The terms and the pressure solver know a radius as the last axis only.
  if (c.grid.is_revolved && layout.direction[2] != 0) return false;
  for (int axis = 0; axis < 3; ++axis) {
    const int direction = layout.direction[axis];
    if (layout.ranks[axis] > c.grid.cells(direction)) return false;
    if (c.ranks && layout.ranks[axis] != (*c.ranks)[direction]) return false;
  }
  return true;
}

}  // namespace

int Layout::axis_along(int wanted) const {
  return static_cast<int>(std::find(direction.begin(), direction.end(), wanted) - direction.begin());
}

std::optional<Layout> best_layout(const Case& c, int ranks) {
  std::optional<Layout> best;
  Index order{0, 1, 2};
  do {
    for (int across_planes = 1; across_planes <= ranks; ++across_planes) {
      Layout layout{order, {1, 1, ranks / across_planes}};
      layout.ranks[c.grid.dimension == 2 ? 0 : 1] = across_planes;
      if (ranks % across_planes != 0 || !is_allowed(c, layout)) continue;
      if (!best || step_cost(c.grid, layout) < (1 - 1e-9) * step_cost(c.grid, *best)) best = layout;
    }
  } while (std::next_permutation(order.begin(), order.end()));
  return best;
}

Layout choose_layout(const Case& c, int ranks) {
  if (const auto best = best_layout(c, ranks)) return *best;
  if (c.ranks) {
    c.place("ranks").refuse(fmt::format(
        "must multiply to the {} ranks in use{}, and not exceed the cells of any axis. Correct it, or remove it.",
        ranks, c.grid.dimension == 3 ? ", have a 1 among them" : ""));
  }
  c.place("mesh").refuse(fmt::format(
      "has too few cells for {} ranks: each needs a cell along the two axes that are split. Use fewer ranks.", ranks));
}

}  // namespace radconv
