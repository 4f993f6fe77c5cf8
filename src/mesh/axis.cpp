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
      gap(count, [&](int i) { return (width_of(grid, along, start + i - 1) + width[i]) / 2; }) {
  const auto cell = [&](int i) { return width_of(grid, along, start + i); };
  const auto between = [&](int i) { return (cell(i - 1) + cell(i)) / 2; };
  for (const int on_faces : {0, 1}) {
    const auto size = [&](int i) { return on_faces == 1 ? between(i) : cell(i); };
    const auto link = [&](int i) { return on_faces == 1 ? cell(i - 1) : between(i); };
    const auto girth_at = [&](int i, bool at_face) {
      return grid.girth(along, node_of(grid, along, start + i) + (at_face ? 0 : cell(i) / 2));
    };
    // Nothing is solved for on the axis of revolution itself.
    const auto area = [&](int i, int end) {
      const bool is_on_axis = on_faces == 1 && node_of(grid, along, start + i) == 0;
      return is_on_axis ? 1 : girth_at(i + end - on_faces, on_faces == 0) / girth_at(i, on_faces == 1);
    };
    girths_.emplace_back(count, [&](int i) { return girth_at(i, on_faces == 1); });
    tables_[on_faces] = {{count, size},
                         {count, [&](int i) { return 1 / size(i); }},
                         {count, link},
                         {count, [&](int i) { return 1 / link(i); }},
                         {count, [&](int i) { return periodic || (start + i > 0 && start + i < cells + on_faces); }},
                         {count, [&](int i) { return 0.5 / size(i); }},
                         {count, [&](int i) { return area(i, 0) / (size(i) * link(i)); }},
                         {count, [&](int i) { return area(i, 1) / (size(i) * link(i + 1)); }},
                         {count, [&](int i) { return cell(i) / (2 * between(i)); }},
                         {count, [&](int i) { return area(i, 0); }},
                         {count, [&](int i) { return area(i, 1); }}};
  }
}

int Axis::neighbour(int end) const {
  if (holds_end(end) && !periodic) return MPI_PROC_NULL;
  return (ranks.rank() + (end == 0 ? ranks.size() - 1 : 1)) % ranks.size();
}

int Axis::image(int i) const { return image_of(start + i, cells, periodic); }

Bracket Axis::bracket(double x, bool on_faces, bool extrapolates) const {
  const double period = node[cells] - node[0];
  if (periodic) x -= period * std::floor((x - node[0]) / period);
  const int last = on_faces || periodic ? cells : cells - 1;
  int lower = periodic ? -1 : 0;
  while (lower < last - 1 && position(lower + 1, on_faces) <= x) ++lower;
  const int upper = std::min(lower + 1, last);
  double fraction = (x - position(lower, on_faces)) / (position(lower + 1, on_faces) - position(lower, on_faces));
  if (!extrapolates) fraction = std::clamp(fraction, 0.0, 1.0);
  return {periodic ? std::array{image(lower), image(upper)} : std::array{lower, upper}, upper > lower ? fraction : 0};
}

}  // namespace radconv
