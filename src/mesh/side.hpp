#pragma once

#include <vector>

#include "mesh/mesh.hpp"

namespace radconv {

/// Numbers the mesh lines along one axis, for tables with an entry for each. Lines through faces are included.
class LineTable {
 public:
  LineTable(const Mesh& mesh, int axis) {
    for (const int other : across(axis)) {
      strides_[other] = size_;
      size_ *= mesh.axis(other).count + (mesh.axis(other).exists ? 1 : 0);
    }
  }
  [[nodiscard]] Offset size() const { return size_; }
  [[nodiscard]] Offset stride(int axis) const { return strides_[axis]; }
  /// The line through a point.
  Offset operator()(const Index& at) const { return at[0] * strides_[0] + at[1] * strides_[1] + at[2] * strides_[2]; }

 private:
  std::array<Offset, 3> strides_{};
  Offset size_ = 1;
};

/// This rank's part of one face of the domain.
struct Side {
  Side(const Mesh& block, int normal, int at_end)
      : mesh(&block),
        axis(normal),
        end(at_end),
        outward(at_end == 0 ? -1 : 1),
        cells(block.cells().layer(normal, at_end == 0 ? 0 : block.axis(normal).count - 1)),
        line(block, normal) {}

  [[nodiscard]] Face face() const { return {mesh->axis(axis).direction, end}; }
  /// The index of a cell's face on this side, and of the ghost cell beyond.
  [[nodiscard]] Index face_of(const Index& cell) const { return shifted(cell, axis, end); }
  [[nodiscard]] Index ghost_of(const Index& cell) const { return shifted(cell, axis, outward); }
  [[nodiscard]] Vector position(const Index& cell) const { return mesh->position(face_of(cell), axis); }
  /// The face of a cell on this side, or that of the control volume of one of its velocities.
  [[nodiscard]] Region region(const Index& cell, int location = at_centres) const {
    Region box = mesh->region(cell, location);
    Interval& normal = box[face().direction];
    normal.low = normal.high = mesh->axis(axis).node[face_of(cell)[axis]];
    return box;
  }
  [[nodiscard]] double area(const Index& cell) const { return mesh->area(cell, axis, end); }
  /// From the side to the centres of its cells.
  [[nodiscard]] double distance() const { return mesh->axis(axis).width[cells.begin[axis]] / 2; }

  /// The index of the boundary beside a cell, which may be a ghost along the side.
  [[nodiscard]] int boundary_at(const Index& cell, const Case& c) const {
    Vector centre{};
    for (int a = 0; a < 3; ++a) {
      const Axis& along = mesh->axis(a);
      const std::vector<double>& nodes = mesh->grid().nodes[along.direction];
      centre[along.direction] = (nodes[along.image(cell[a])] + nodes[along.image(cell[a]) + 1]) / 2;
    }
    return c.boundary_at(face(), centre);
  }

  [[nodiscard]] bool is_open_at(const Index& cell, const Case& c) const {
    return c.boundaries[boundary_at(cell, c)].type == Boundary::Type::open;
  }

  const Mesh* mesh;
  int axis;
  int end;
  int outward;
  Box cells;  ///< those that touch it
  LineTable line;
};

/// The faces of the domain that this rank touches.
inline std::vector<Side> sides_of(const Mesh& mesh) {
  std::vector<Side> sides;
  for (const int axis : mesh.axes()) {
    for (const int end : {0, 1}) {
      if (mesh.axis(axis).has_boundary(end)) sides.emplace_back(mesh, axis, end);
    }
  }
  return sides;
}

}  // namespace radconv
