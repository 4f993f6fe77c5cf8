#include "radiation/view_factors/shadows.hpp"

namespace radconv {
namespace {

Region only(const Vector& point) { return {{{point[0], point[0]}, {point[1], point[1]}, {point[2], point[2]}}}; }

}  // namespace

Shadows::Shadows(const Case& c, const Grid& grid) : grid_(grid), materials_(c, grid), mirrors_(c) {
  for (const Solid& solid : c.solids) {
    Region& region = bounds_.emplace_back(solid.region(grid));
    for (int d = 0; d < 3; ++d) {
      const std::vector<double>& nodes = grid.nodes[d];
      const double rounding = 1e-9 * grid.extent(d).width();
      region[d] = {std::upper_bound(nodes.begin() + 1, nodes.end(), region[d].low + rounding)[-1],
                   *std::lower_bound(nodes.begin(), nodes.end() - 1, region[d].high - rounding)};
    }
  }
}

bool Shadows::may_be_hidden(const Panel& a, const Panel& b) const {
  Region hull = a.region;
  for (int d = 0; d < 3; ++d) {
    hull[d].include(b.region[d]);
    if (hull[d].low < grid_.extent(d).low || hull[d].high > grid_.extent(d).high) return !bounds_.empty();
  }
  return std::ranges::any_of(bounds_, [&](const Region& solid) {
    return std::ranges::all_of(std::array{0, 1, 2},
                               [&](int d) { return solid[d].low < hull[d].high && solid[d].high > hull[d].low; });
  });
}

/// Amanatides & Woo's (1987) walk. At the end of the domain a ray comes round, or else is mirrored.
bool Shadows::is_clear(const Vector& from, const Vector& way) const {
  constexpr double margin = 1e-7;  // of the way, so that the panels do not hide themselves
  Occupancy::Cell cell{};
  std::array<int, 3> step{};
  Vector next{infinity, infinity, infinity};  // the share of the way at which it leaves the cell
  for (int d = 0; d < grid_.dimension; ++d) {
    const std::vector<double>& nodes = grid_.nodes[d];
    const double start = from[d] + margin * way[d];
    cell[d] = static_cast<int>(std::upper_bound(nodes.begin() + 1, nodes.end() - 1, start) - nodes.begin()) - 1;
    step[d] = way[d] > 0 ? 1 : -1;
    if (way[d] != 0 && grid_.cells(d) > 1) next[d] = (nodes[cell[d] + (way[d] > 0 ? 1 : 0)] - from[d]) / way[d];
  }
  // One that starts on a periodic end is not yet in its first cell.
  for (bool is_inside = std::ranges::min(next) > margin;; is_inside = true) {
    if (is_inside && materials_[cell] != fluid_material) return false;
    const int d = static_cast<int>(std::ranges::min_element(next) - next.begin());
    if (next[d] > 1 - margin) return true;
    cell[d] += step[d];
    if (cell[d] < 0 || cell[d] == grid_.cells(d)) {
      cell[d] -= grid_.periodic[d] ? step[d] * grid_.cells(d) : step[d];
      if (!grid_.periodic[d]) step[d] = -step[d];
    }
    next[d] += (grid_.nodes[d][cell[d] + 1] - grid_.nodes[d][cell[d]]) / std::abs(way[d]);
  }
}

double Shadows::visible_share(const Panel& a, const Panel& b, int rays, std::uint64_t seed) const {
  using Passing = PartialMirrors::Passing;
  const bool may_meet_solid = may_be_hidden(a, b);
  const bool may_miss_mirror = mirrors_.lines_between(a.region, b.region) != Passing::all;
  if (!may_meet_solid && !may_miss_mirror) return 1;
  // Steps by these irrational numbers fill the four coordinates of a ray's two ends evenly.
  constexpr std::array<std::array<double, 2>, 2> strides{{{0.8566748839, 0.6287067211}, {0.7338918566, 0.5385972572}}};
  double visible = 0;
  double all = 0;
  for (int ray = 0; ray < rays; ++ray) {
    std::array<Vector, 2> ends{centre_of(a.region), centre_of(b.region)};
    for (const int p : {0, 1}) {
      const Panel& panel = p == 0 ? a : b;
      for (int t = 0; t < grid_.dimension - 1; ++t) {
        const double share =
            static_cast<double>(scrambled(4 * seed + (2 * p + t)) >> 11) * 0x1p-53 + ray * strides[p][t];
        const int d = panel.tangents()[t];
        ends[p][d] = panel.region[d].low + (share - std::floor(share)) * panel.region[d].width();
      }
    }
    const Vector way{ends[1][0] - ends[0][0], ends[1][1] - ends[0][1], ends[1][2] - ends[0][2]};
    const double weight = exchange_between_points(a, b, way, grid_.dimension);
    all += weight;
    if (weight == 0 || (may_miss_mirror && mirrors_.lines_between(only(ends[0]), only(ends[1])) == Passing::none))
      continue;
    if (!may_meet_solid || is_clear(ends[0], way)) visible += weight;
  }
  return all > 0 ? visible / all : 0;
}

}  // namespace radconv
