#include "case/fitting.hpp"

#include <set>

namespace radconv {
namespace {

/// Of the cell that holds a position.
double width_at(const std::vector<double>& nodes, double position) {
  const auto after = std::upper_bound(nodes.begin() + 1, nodes.end() - 1, position);
  return after[0] - after[-1];
}

bool face_each_other(const Region& one, const Region& other, int direction) {
  return std::ranges::all_of(std::array{0, 1, 2}, [&](int d) {
    return d == direction || std::min(one[d].high, other[d].high) > std::max(one[d].low, other[d].low);
  });
}

/// Both faces of each box, each gap between two, and each gap to a wall, that is narrower than its cell.
std::set<double> faces_of_thin_parts(const Case& c, int direction) {
  const Interval extent = c.grid.extent(direction);
  const double rounding = 1e-6 * extent.width();
  std::set<double> faces;
  const auto consider = [&](double low, double high) {
    const Interval part{std::max(low, extent.low), std::min(high, extent.high)};
    if (part.high > part.low + rounding && part.width() < width_at(c.grid.nodes[direction], part.middle()) - rounding)
      faces.insert({part.low, part.high});
  };
  for (const Solid& solid : c.solids) {
    if (!solid.shape->is_box()) continue;
    const Region box = solid.shape->bounds();
    const auto [low, high] = box[direction];
    consider(low, high);
    consider(extent.low, low);
    consider(high, extent.high);
    for (const Solid& other : c.solids) {
      if (!other.shape->is_box() || !face_each_other(box, other.shape->bounds(), direction)) continue;
      // One that lies over another may leave only a skin of it.
      const Interval beside = other.shape->bounds()[direction];
      consider(high, beside.low);
      if (&other > &solid && beside.low < high && beside.high > low) {
        consider(low, beside.low);
        consider(beside.high, high);
      }
    }
  }
  return faces;
}

/// The face that is nearest to a line takes it first. One that finds both of its cell's lines taken adds another.
bool move_lines_onto(const std::set<double>& faces, int direction, Case& c) {
  std::vector<double>& nodes = c.grid.nodes[direction];
  const auto below = [&](double face) { return std::upper_bound(nodes.begin() + 1, nodes.end() - 1, face) - 1; };
  const auto distance = [&](double face) { return std::min(face - below(face)[0], below(face)[1] - face); };
  std::vector<double> wanted(faces.begin(), faces.end());
  std::ranges::stable_sort(wanted, {}, distance);
  bool has_changed = false;
  for (const double face : wanted) {
    if (distance(face) < 1e-6 * c.grid.extent(direction).width()) continue;
    std::array lines{below(face), below(face) + 1};
    if (face - *lines[0] > *lines[1] - face) std::swap(lines[0], lines[1]);
    const auto free = std::ranges::find_if(lines, [&](auto line) {
      return line != nodes.begin() && line + 1 != nodes.end() && !c.has_edge_at(direction, *line);
    });
    if (free != lines.end()) {
      **free = face;
    } else {
      nodes.insert(below(face) + 1, face);
    }
    has_changed = true;
  }
  return has_changed;
}

/// A staircase of cells conducts far less than a tilted part does along itself, and a thin one has holes. A compact
/// body that stands free is all but isothermal if it conducts well, and is better served by its staircase.
bool is_to_be_spread(const Case& c, const Solid& solid) {
  const auto round = solid.shape->round();
  const bool is_tilted = !round || (round->axis && std::ranges::count(*round->axis, 0.0) < 2);
  if (solid.shape->is_box() || !is_tilted) return false;
  const Region region = solid.region(c.grid);
  double longest = 0;
  double coarsest = 0;
  bool touches_wall = false;
  for (int d = 0; d < c.grid.dimension; ++d) {
    longest = std::max(longest, region[d].width());
    if (c.grid.cells(d) > 1) coarsest = std::max(coarsest, width_at(c.grid.nodes[d], region[d].middle()));
    const Interval extent = c.grid.extent(d);
    const double rounding = 1e-6 * extent.width();
    touches_wall = touches_wall || (!c.grid.periodic[d] &&
                                    (region[d].low < extent.low + rounding || region[d].high > extent.high - rounding));
  }
  const double section = solid.volume / c.grid.girth(0, region[0].middle());
  const double thickness = section / std::pow(longest, c.grid.dimension - 1);
  const bool is_slender = thickness < 0.15 * longest;
  if (is_slender && thickness < 2 * coarsest) return true;
  constexpr double good_conductor = 100;
  return !solid.temperature && solid.conductivity() >= good_conductor * c.fluid.conductivity &&
         (is_slender || touches_wall);
}

}  // namespace

bool fit_mesh_to_solids(Case& c) {
  bool has_changed = false;
  for (int d = 0; d < c.grid.dimension; ++d)
    has_changed = move_lines_onto(faces_of_thin_parts(c, d), d, c) || has_changed;
  for (Solid& solid : c.solids) {
    solid.is_spread = is_to_be_spread(c, solid);
    has_changed = has_changed || solid.is_spread;
  }
  return has_changed;
}

}  // namespace radconv
