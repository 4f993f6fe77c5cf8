#include "radiation/view_factors/outline.hpp"

#include "geometry/vectors.hpp"

namespace radconv {
namespace {

/// In turn around a panel; in 2-D, its two ends.
std::vector<Vector> corners_of(const Panel& panel, int dimension) {
  const auto [u, v] = panel.tangents();
  std::vector<Vector> corners(dimension == 3 ? 4 : 2, centre_of(panel.region));
  for (std::size_t n = 0; n < corners.size(); ++n) {
    corners[n][u] = n == 1 || n == 2 ? panel.region[u].high : panel.region[u].low;
    if (dimension == 3) corners[n][v] = n >= 2 ? panel.region[v].high : panel.region[v].low;
  }
  return corners;
}

/// A panel that stands square to the true surface shrinks to a sliver, and is left out if that has turned over.
void add_tiles(const Panel& panel, const std::vector<Vector>& corners, Offset element, std::vector<Tile>& tiles) {
  const auto [u, v] = panel.tangents();
  const double sense = panel.facing * cross(unit_vector(u), unit_vector(v))[panel.normal];
  const auto add = [&](const Vector& first, const Vector& second) {
    const Vector normal = moved({}, sense, cross(first, second));
    if (panel.facing * normal[panel.normal] > -0.5 * magnitude(normal) && magnitude(normal) > 1e-9 * panel.area())
      tiles.push_back({corners[0], {first, second}, of_unit_length(normal), element});
  };
  if (corners.size() == 2) return add(from_to(corners[0], corners[1]), unit_vector(2));
  for (const int n : {1, 2}) add(from_to(corners[0], corners[n]), from_to(corners[0], corners[n + 1]));
}

/// A corner of some elements.
struct Node {
  int solid = fluid_material;     ///< onto whose surface it is to move, if any
  std::array<bool, 3> is_held{};  ///< by the plane of a wall, a box or an end of the domain
  Index inward{};                 ///< the sum of the ways into that solid, through its elements
  Vector position;
};

double cell_width_at(const Grid& grid, int direction, double position) {
  const std::vector<double>& nodes = grid.nodes[direction];
  const auto at = std::lower_bound(nodes.begin() + 1, nodes.end() - 1, position);
  return std::max(at[0] - at[-1], at + 1 < nodes.end() ? at[1] - at[0] : 0);
}

/// One step of Newton's method: onto the plane that touches the surface where a mesh line meets it most nearly. The
/// lines pass so far `aside` of the node. None if they all miss.
std::optional<Vector> nearer_to_surface(const Node& node, const Vector& aside, const Vector& reach, const Case& c) {
  double nearest = infinity;
  std::optional<Vector> target;
  for (int d = 0; d < c.grid.dimension; ++d) {
    if (node.is_held[d]) continue;
    Vector point = moved(node.position, 1, aside);
    const MaterialLine line(c, d, point);
    for (auto next = line.stretches().begin() + 1; next != line.stretches().end(); ++next) {
      point[d] = next->start.position;
      const double gap = std::abs(point[d] - node.position[d]);
      const auto [fewer, more] = std::minmax(next[-1].material, next->material);
      if (fewer != fluid_material || more != node.solid || gap >= std::min(nearest, reach[d])) continue;
      Vector normal{};
      for (int a = 0; a < c.grid.dimension; ++a) normal[a] = node.is_held[a] ? 0 : next->start.normal[a];
      const double height = dot(from_to(node.position, point), normal) / dot(normal, normal);
      // Beyond an edge, the node may lie in the plane of one face already.
      if (!(std::abs(height) < reach[d]) || (aside != Vector{} && std::abs(height) < 1e-6 * reach[d])) continue;
      nearest = gap;
      target = moved(node.position, height, normal);
    }
  }
  return target;
}

void settle(Node& node, const Case& c, const Grid& grid) {
  // A sheet's cells end up to one further from it than a thick body's.
  const double cells = c.solids[node.solid].is_spread ? 2.5 : 1.5;
  Vector reach{};
  Vector cell_inward{};
  for (int d = 0; d < grid.dimension; ++d) {
    const double width = cell_width_at(grid, d, node.position[d]);
    reach[d] = cells * width;
    cell_inward[d] = width * std::clamp(node.inward[d], -1, 1);
    if (node.position[d] == grid.extent(d).low || node.position[d] == grid.extent(d).high) node.is_held[d] = true;
  }
  for (int step = 0; step < grid.dimension; ++step) {
    // The lines through a node that lies beyond a sharp edge miss the solid.
    std::optional<Vector> target;
    for (const double share : {0.0, 1e-3, 0.5, 1.0})
      target = target ? target : nearer_to_surface(node, moved({}, share, cell_inward), reach, c);
    for (int d = 0; d < grid.dimension && target; ++d)
      node.position[d] = std::clamp((*target)[d], grid.extent(d).low, grid.extent(d).high);
  }
}

}  // namespace

bool has_smooth_outline(const Case& c) {
  return !std::ranges::all_of(c.solids, [](const Solid& solid) { return solid.shape->is_box(); });
}

std::vector<Tile> outline_of(const Case& c, const Grid& grid, const Clusters& clusters) {
  const auto panel_of = [&](Offset element) { return clusters[clusters.cluster_of(element)].panel; };
  std::map<Vector, Node> nodes;
  const bool is_smooth = has_smooth_outline(c);
  for (Offset element = 0; is_smooth && element < clusters.elements(); ++element) {
    const int solid = clusters.material_of(element);
    const bool is_flat = solid == fluid_material || c.solids[solid].shape->is_box();
    for (const Vector& corner : corners_of(panel_of(element), grid.dimension)) {
      Node& node = nodes.try_emplace(corner, Node{.position = corner}).first->second;
      if (is_flat) {
        node.is_held[panel_of(element).normal] = true;
      } else {
        node.solid = std::max(node.solid, solid);
        node.inward[panel_of(element).normal] -= panel_of(element).facing;
      }
    }
  }
  for (auto& [corner, node] : nodes) {
    if (node.solid != fluid_material) settle(node, c, grid);
  }

  std::vector<Tile> tiles;
  for (Offset element = 0; element < clusters.elements(); ++element) {
    std::vector<Vector> corners = corners_of(panel_of(element), grid.dimension);
    for (Vector& corner : corners) corner = is_smooth ? nodes.at(corner).position : corner;
    add_tiles(panel_of(element), corners, element, tiles);
  }
  return tiles;
}

std::vector<Tile> tiles_of(const Panel& panel, int dimension) {
  std::vector<Tile> tiles;
  add_tiles(panel, corners_of(panel, dimension), -1, tiles);
  return tiles;
}

}  // namespace radconv
