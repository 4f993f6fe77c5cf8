#include "mesh/axis.hpp"

namespace radconv {
namespace {

int image_of(int cell, int cells, bool periodic) {
  const int period = periodic ? cells : 2 * cells;
  const int wrapped = (cell % period + period) % period;
  return wrapped < cells ? wrapped : period - 1 - wrapped;
}

double width_of(const Grid& grid, int direction, int cell) {
  const int inside = image_of(cell, grid.cells(direction), grid.periodic[direction]);
  return grid.nodes[direction][inside + 1] - grid.nodes[direction][inside];
}

double node_of(const Grid& grid, int direction, int face) {
  if (face < 0) return node_of(grid, direction, face + 1) - width_of(grid, direction, face);
  if (face > grid.cells(direction)) return node_of(grid, direction, face - 1) + width_of(grid, direction, face - 1);
  return grid.nodes[direction][face];
}

}  // namespace

Axis::Axis(const Grid& grid, int along, Communicator ranks_along)
    : direction(along),
      exists(along < grid.dimension),
      periodic(grid.periodic[along]),
      ranks(std::move(ranks_along)),
      partition{grid.cells(along), ranks.size()},
      cells(grid.cells(along)),
      start(partition.start(ranks.rank())),
      count(partition.count(ranks.rank())),
      node(count, [&](int i) { return node_of(grid, along, start + i); }),
      width(count, [&](int i) { return width_of(grid, along, start + i); }),
      gap(count, [&](int i) { return (width_of(grid, along, start + i - 1) + width[i]) / 2; }),
      inverse_width_(count, [&](int i) { return 1 / width[i]; }),
      inverse_gap_(count, [&](int i) { return 1 / gap[i]; }),
      cell_is_inside_(count, [&](int i) { return periodic || (start + i >= 0 && start + i < cells) ? 1 : 0; }),
      face_is_inside_(count, [&](int i) { return periodic || (start + i > 0 && start + i < cells) ? 1 : 0; }) {}

int Axis::neighbour(int end) const {
  if (holds_end(end) && !periodic) return MPI_PROC_NULL;
  return (ranks.rank() + (end == 0 ? ranks.size() - 1 : 1)) % ranks.size();
}

int Axis::image(int i) const { return image_of(start + i, cells, periodic); }

Spacing Axis::spacing(bool on_faces) const {
  if (on_faces)
    return {gap.data(), inverse_gap_.data(), width.data() - 1, inverse_width_.data() - 1, cell_is_inside_.data() - 1};
  return {width.data(), inverse_width_.data(), gap.data(), inverse_gap_.data(), face_is_inside_.data()};
}

}  // namespace radconv
