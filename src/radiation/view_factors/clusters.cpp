#include "radiation/view_factors/clusters.hpp"

namespace radconv {
namespace {

/// The node nearest to a position that lies strictly within a range of cells.
int inner_node(const std::vector<double>& nodes, const Box& cells, int direction, double position) {
  const auto after =
      std::lower_bound(nodes.begin() + cells.begin[direction] + 1, nodes.begin() + cells.end[direction], position);
  const int node = static_cast<int>(after - nodes.begin());
  return std::clamp(position - nodes[node - 1] < nodes[node] - position ? node - 1 : node, cells.begin[direction] + 1,
                    cells.end[direction] - 1);
}

constexpr int nobody = -1;

/// Covers the cells of a layer that have an owner with boxes, each of one owner, and as large as it can be made in
/// turn.
template <class Owner>
std::vector<Box> boxes_of_one_owner(const Box& layer, int normal, const Owner& owner_of) {
  std::vector<int> owners;
  for_each(layer, [&](const Index& cell) { owners.push_back(owner_of(cell)); });
  std::vector<Box> boxes;
  for_each(layer, [&](const Index& first) {
    const int owner = owners[layer.position_of(first)];
    if (owner == nobody) return;
    Box box{first, {first[0] + 1, first[1] + 1, first[2] + 1}};
    for (const int d : across(normal)) {
      for (bool grows = true; grows && box.end[d] < layer.end[d]; box.end[d] += grows ? 1 : 0)
        for_each(box.layer(d, box.end[d]),
                 [&](const Index& cell) { grows = grows && owners[layer.position_of(cell)] == owner; });
    }
    for_each(box, [&](const Index& cell) { owners[layer.position_of(cell)] = nobody; });
    boxes.push_back(box);
  });
  return boxes;
}

}  // namespace

Clusters::Clusters(const Case& c, const Mesh& mesh, const Occupancy& materials)
    : grid_(mesh.grid()), all_cells_{{}, {grid_.cells(0), grid_.cells(1), grid_.cells(2)}} {
  for (int a = 0; a < 3; ++a) {
    const Axis& axis = mesh.axis(a);
    own_cells_.begin[axis.direction] = axis.start;
    own_cells_.end[axis.direction] = axis.start + axis.count;
  }
  const std::vector<Rectangle> rectangles = cover(c, materials);
  roots_ = static_cast<int>(rectangles.size());
  clusters_.resize(rectangles.size());
  for (int root = 0; root < roots_; ++root) divide(root, rectangles[root]);
}

std::vector<Clusters::Rectangle> Clusters::cover(const Case& c, const Occupancy& materials) const {
  std::vector<Rectangle> rectangles;
  for (int index = 0; index < 2 * grid_.dimension; ++index) {
    const Face face{index / 2, index % 2};
    const int d = face.direction;
    const int outermost = face.end * (grid_.cells(d) - 1);
    const auto add = [&](int layer, bool is_solid, const auto& owner_of) {
      for (const Box& box : boxes_of_one_owner(all_cells_.layer(d, layer), d, owner_of))
        rectangles.push_back({box, face, is_solid ? materials[box.begin] : fluid_material});
    };
    if (!grid_.periodic[d]) {
      add(outermost, false, [&](const Index& cell) {
        Vector centre{};
        for (int along = 0; along < 3; ++along)
          centre[along] = (grid_.nodes[along][cell[along]] + grid_.nodes[along][cell[along] + 1]) / 2;
        const int owner = c.boundary_at(face, centre);
        return materials[cell] == fluid_material && c.boundaries[owner].type != Boundary::Type::symmetry ? owner
                                                                                                         : nobody;
      });
    }
    for (int layer = 0; layer < grid_.cells(d) && !c.solids.empty(); ++layer) {
      if (layer == outermost && !grid_.periodic[d]) continue;
      add(layer, true, [&](const Index& cell) {
        Index beyond = cell;
        beyond[d] = (layer + 2 * face.end - 1 + grid_.cells(d)) % grid_.cells(d);
        return materials[beyond] == fluid_material ? materials[cell] : nobody;
      });
    }
  }
  return rectangles;
}

void Clusters::divide(int index, const Rectangle& part) {
  const Box& cells = part.cells;
  const bool is_solid = part.material != fluid_material;
  Panel panel{{}, part.face.direction, (is_solid ? -1 : 1) * (1 - 2 * part.face.end)};
  for (int d = 0; d < 3; ++d) panel.region[d] = {grid_.nodes[d][cells.begin[d]], grid_.nodes[d][cells.end[d]]};
  Interval& normal = panel.region[panel.normal];
  normal.low = normal.high = part.face.end == 0 ? normal.low : normal.high;
  clusters_[index] = {.panel = panel, .is_own = cells.within(own_cells_).size() > 0};
  if (cells.size() == 1) {
    numbers_[key_of({cells.begin, part.face, is_solid})] = elements();
    cluster_of_element_.push_back(index);
    material_of_element_.push_back(part.material);
    area_of_element_.push_back(grid_.measure(panel.region));
    return;
  }

  // A straight line fits any two values, so a side of two elements counts for less.
  const auto side = [&](int d) {
    return std::array{0.0, 0.4, 1.0}[std::min(cells.count(d), 3) - 1] * panel.region[d].width();
  };
  const auto [u, v] = panel.tangents();
  const int longest = side(v) > side(u) ? v : u;
  const Interval& whole = panel.region[longest];
  const int node = inner_node(grid_.nodes[longest], cells, longest, whole.middle());
  const int halves = count();
  clusters_[index].size = side(longest);
  clusters_[index].halves = halves;
  clusters_.resize(halves + 2);

  const double share = (grid_.nodes[longest][node] - whole.low) / whole.width();
  cuts_.push_back({index, halves, longest == u ? 1 : 2, {share - 1, share}, {share, 1 - share}});
  for (const int half : {0, 1}) {
    Rectangle halved = part;
    (half == 0 ? halved.cells.end : halved.cells.begin)[longest] = node;
    divide(halves + half, halved);
    clusters_[halves + half].whole = index;
  }
}

Offset Clusters::element(const Element& which) const {
  const auto found = numbers_.find(key_of(which));
  return found == numbers_.end() ? -1 : found->second;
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
