#include "mesh/mesh.hpp"

namespace radconv {
namespace {

/// Whole cache lines, and no multiple of a large power of two, which would map all rows to the same cache sets.
Offset padded(Offset length, Offset numbers_in_line) {
  const Offset lines = (length + numbers_in_line - 1) / numbers_in_line;
  return (lines % 16 == 0 ? lines + 1 : lines) * numbers_in_line;
}

}  // namespace

Mesh::Mesh(Grid grid, const Layout& layout, const Communicator& ranks, Offset numbers_in_line)
    : grid_(std::move(grid)), layout_(layout), ranks_(ranks) {
  for (int index = 0, apart = 1; index < 3; apart *= layout.ranks[index++]) {
    const int position = ranks.rank() / apart % layout.ranks[index];
    axes_.emplace_back(
        grid_, layout.direction[index],
        layout.ranks[index] == 1 ? Communicator::self() : ranks.split(ranks.rank() - position * apart, position));
    if (axes_[index].exists) existing_axes_.push_back(index);
  }
  for (int location = at_centres; location < 3; ++location)
    points_[location + 1] = points(location, {{}, {axes_[0].count, axes_[1].count, axes_[2].count}});
  const Offset row = padded(axes_[0].count + 2 * ghost_layers + 1, numbers_in_line);
  strides_ = {1, row, axes_[1].exists ? padded(row * (axes_[1].count + 2 * ghost_layers), numbers_in_line) : row};
}

Box Mesh::points(int location, Box cells) const {
  if (location != at_centres && axes_[location].has_boundary(1) && cells.end[location] == axes_[location].count)
    ++cells.end[location];
  return cells;
}

Vector Mesh::position(const Index& at, int location) const {
  Vector point{};
  for (int a = 0; a < 3; ++a) point[axes_[a].direction] = a == location ? axes_[a].node[at[a]] : axes_[a].centre(at[a]);
  return point;
}

Region Mesh::region(const Index& at, int location) const {
  Region box;
  for (int a = 0; a < 3; ++a) {
    const Axis& axis = axes_[a];
    const Interval extent = grid_.extent(axis.direction);
    const int i = at[a];
    box[axis.direction] =
        a != location ? Interval{axis.node[i], axis.node[i + 1]}
                      : Interval{std::max(axis.centre(i - 1), extent.low), std::min(axis.centre(i), extent.high)};
  }
  return box;
}

double Mesh::volume(const Index& at, int location) const {
  double product = 1;
  for (int a = 0; a < 3; ++a) product *= axes_[a].measure(at[a], a == location);
  return product;
}

double Mesh::area(const Index& cell, int axis, int end) const {
  double product = axes_[axis].girth(cell[axis] + end, true);
  for (const int a : across(axis)) product *= axes_[a].measure(cell[a], false);
  return product;
}

Box Mesh::with_first_ghosts() const {
  Box box = cells();
  for (const int a : axes()) {
    --box.begin[a];
    ++box.end[a];
  }
  return box;
}

}  // namespace radconv
