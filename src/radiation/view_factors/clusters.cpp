#include "radiation/view_factors/clusters.hpp"

namespace radconv {
namespace {

struct MeshLine {
  int direction;
  int node;
};

/// The node nearest to a position that lies strictly within a range of cells.
int inner_node(const std::vector<double>& nodes, const Box& cells, int direction, double position) {
  const auto after =
      std::lower_bound(nodes.begin() + cells.begin[direction] + 1, nodes.begin() + cells.end[direction], position);
  const int node = static_cast<int>(after - nodes.begin());
  return std::clamp(position - nodes[node - 1] < nodes[node] - position ? node - 1 : node, cells.begin[direction] + 1,
                    cells.end[direction] - 1);
}

/// Of the patches' edges that cross a panel, the one that halves it best.
std::optional<MeshLine> edge_of_patch(const Case& c, const Grid& grid, const Face& face, const Panel& panel,
                                      const Box& cells) {
  std::optional<MeshLine> best;
  double largest_part = 0;
  for (const Boundary& patch : c.boundaries) {
    if (!patch.is_patch() || !patch.lies_on(face)) continue;
    const Region outline = patch.region(face, grid);
    const auto overlaps = [&](int d) {
      return outline[d].low < panel.region[d].high && outline[d].high > panel.region[d].low;
    };
    if (!std::ranges::all_of(panel.tangents(), overlaps)) continue;
    for (const int d : panel.tangents()) {
      for (const double edge : {outline[d].low, outline[d].high}) {
        const double smaller_part = std::min(edge - panel.region[d].low, panel.region[d].high - edge);
        if (cells.count(d) == 1 || smaller_part <= largest_part) continue;
        largest_part = smaller_part;
        best = {d, inner_node(grid.nodes[d], cells, d, edge)};
      }
    }
  }
  return best;
}

}  // namespace

Clusters::Clusters(const Case& c, const Mesh& mesh) : grid_(mesh.grid()) {
  for (int a = 0; a < 3; ++a) {
    const Axis& axis = mesh.axis(a);
    own_cells_.begin[axis.direction] = axis.start;
    own_cells_.end[axis.direction] = axis.start + axis.count;
  }
  const Box all{{}, {grid_.cells(0), grid_.cells(1), grid_.cells(2)}};
  for (int index = 0; index < 2 * grid_.dimension; ++index) {
    const Face face{index / 2, index % 2};
    if (grid_.periodic[face.direction] || c.mirrored(face) == Case::Mirrored::wholly) continue;
    faces_.push_back({face, all.layer(face.direction, face.end * (all.end[face.direction] - 1)), elements()});
    cluster_of_element_.resize(elements() + faces_.back().cells.size());
  }
  area_of_element_.resize(elements());
  clusters_.resize(faces_.size());
  for (int f = 0; f < faces(); ++f) divide(c, faces_[f], f, faces_[f].cells);
}

void Clusters::divide(const Case& c, const RadiatingFace& face, int index, const Box& cells) {
  Panel panel{{}, face.face.direction, 1 - 2 * face.face.end};
  for (int d = 0; d < 3; ++d) panel.region[d] = {grid_.nodes[d][cells.begin[d]], grid_.nodes[d][cells.end[d]]};
  Interval& normal = panel.region[panel.normal];
  normal.low = normal.high = face.face.end == 0 ? normal.low : normal.high;
  clusters_[index] = {.panel = panel, .is_own = cells.within(own_cells_).size() > 0};
  if (cells.size() == 1) {
    const Offset element = face.first_element + face.cells.position_of(cells.begin);
    cluster_of_element_[element] = index;
    area_of_element_[element] = panel.area();
    return;
  }

  // A straight line fits any two values, so a side of two elements counts for less.
  const auto side = [&](int d) {
    return std::array{0.0, 0.4, 1.0}[std::min(cells.count(d), 3) - 1] * panel.region[d].width();
  };
  const auto [u, v] = panel.tangents();
  const int longest = side(v) > side(u) ? v : u;
  const std::optional<MeshLine> edge = edge_of_patch(c, grid_, face.face, panel, cells);
  const MeshLine cut = edge.value_or(
      MeshLine{longest, inner_node(grid_.nodes[longest], cells, longest, panel.region[longest].middle())});
  const int halves = count();
  clusters_[index].size = edge ? infinity : side(longest);
  clusters_[index].halves = halves;
  clusters_.resize(halves + 2);

  const Interval& whole = panel.region[cut.direction];
  const double share = (grid_.nodes[cut.direction][cut.node] - whole.low) / whole.width();
  cuts_.push_back({index, halves, cut.direction == u ? 1 : 2, {share - 1, share}, {share, 1 - share}});
  for (const int half : {0, 1}) {
    Box part = cells;
    (half == 0 ? part.end : part.begin)[cut.direction] = cut.node;
    divide(c, face, halves + half, part);
  }
}

Offset Clusters::element(const Face& face, const Index& cell) const {
  const auto found = std::ranges::find(faces_, face, &RadiatingFace::face);
  return found == faces_.end() ? -1 : found->first_element + found->cells.position_of(cell);
}

void Clusters::find_moments(const std::vector<double>& values, std::vector<Vector>& moments) const {
  moments.resize(clusters_.size());
  for (Offset n = 0; n < elements(); ++n) moments[cluster_of_element_[n]] = {area_of_element_[n] * values[n], 0, 0};
  std::for_each(cuts_.rbegin(), cuts_.rend(), [&](const Cut& cut) {
    const Vector& a = moments[cut.first_half];
    const Vector& b = moments[cut.first_half + 1];
    const int along = cut.coordinate;
    Vector& sum = moments[cut.whole] = {a[0] + b[0], a[1] + b[1], a[2] + b[2]};
    sum[along] = cut.middle[0] * a[0] + cut.scale[0] * a[along] + cut.middle[1] * b[0] + cut.scale[1] * b[along];
  });
}

void Clusters::add_up(std::vector<Vector>& functions, std::vector<double>& values) const {
  for (const Cut& cut : cuts_) {
    const Vector whole = functions[cut.whole];
    const int along = cut.coordinate;
    for (const int half : {0, 1}) {
      Vector& part = functions[cut.first_half + half];
      part[0] += whole[0] + cut.middle[half] * whole[along];
      part[along] += cut.scale[half] * whole[along];
      part[3 - along] += whole[3 - along];
    }
  }
  for (Offset n = 0; n < elements(); ++n) values[n] = functions[cluster_of_element_[n]][0];
}

}  // namespace radconv
