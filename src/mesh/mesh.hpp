#pragma once

#include <vector>

#include "mesh/axis.hpp"

namespace radconv {

/// Where a field's points are: 0, 1 or 2 for the faces normal to that axis, or at the cell centres.
inline constexpr int at_centres = -1;
inline constexpr int ghost_layers = 2;

/// One rank's block of a staggered, tensor-product mesh.
class Mesh {
 public:
  /// The rows of its fields are a whole number of cache lines long.
  Mesh(Grid grid, const Layout& layout, const Communicator& ranks, Offset numbers_in_line = 8);

  [[nodiscard]] const Grid& grid() const { return grid_; }
  [[nodiscard]] const Layout& layout() const { return layout_; }
  [[nodiscard]] const Communicator& ranks() const { return ranks_; }
  [[nodiscard]] const Axis& axis(int index) const { return axes_[index]; }
  /// The axes that exist: all three, or 0 and 2.
  [[nodiscard]] const std::vector<int>& axes() const { return existing_axes_; }

  /// This rank's points. Of the faces, each rank holds the low ones of its cells, and any on the high boundary.
  [[nodiscard]] const Box& points(int location) const { return points_[location + 1]; }
  /// Those of them that belong to some of the cells.
  [[nodiscard]] Box points(int location, Box cells) const;
  [[nodiscard]] Box cells() const { return points(at_centres); }
  [[nodiscard]] Box with_first_ghosts() const;
  /// The smallest box that holds the points of all locations.
  [[nodiscard]] Box all_points() const { return {{}, {points(0).end[0], points(1).end[1], points(2).end[2]}}; }
  /// Whether a pass can finish one plane after the other: a plane is worth the effort, and needs no other rank.
  [[nodiscard]] bool has_own_planes() const { return axes_[1].exists && axes_[1].ranks.size() == 1; }

  /// In the user's x, y, z.
  [[nodiscard]] Vector position(const Index& at, int location = at_centres) const;
  /// The part of a point's control volume that lies within the domain.
  [[nodiscard]] Region region(const Index& at, int location = at_centres) const;
  [[nodiscard]] double volume(const Index& at, int location = at_centres) const;
  /// Of a cell's low (0) or high (1) face.
  [[nodiscard]] double area(const Index& cell, int axis, int end) const;
  /// Of the cells of a row, across it.
  [[nodiscard]] double section(int j, int k) const { return axes_[1].measure(j, false) * axes_[2].measure(k, false); }

  /// All fields lie alike in memory, so one offset finds a point in each.
  [[nodiscard]] Offset stride(int axis) const { return strides_[axis]; }
  [[nodiscard]] Offset offset(const Index& at) const { return at[0] + at[1] * strides_[1] + at[2] * strides_[2]; }

 private:
  Grid grid_;
  Layout layout_;
  Communicator ranks_;
  std::vector<Axis> axes_;
  std::vector<int> existing_axes_;
  std::array<Offset, 3> strides_{};
  std::array<Box, 4> points_{};  // the centres first
};

}  // namespace radconv
