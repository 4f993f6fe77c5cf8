#pragma once

#include <bit>
#include <numeric>

#include "checkpoint/hdf5.hpp"
#include "mesh/archive.hpp"

/// What the writer and the reader of checkpoints agree on. docs/checkpoints.md describes it.
namespace radconv::checkpoint {

inline constexpr std::uint64_t format_version = 2;

/// An array's checksum is the sum of these, so any ranks can share the work.
inline std::uint64_t checksum_term(std::uint64_t position, double value) {
  return scrambled(scrambled(position) ^ std::bit_cast<std::uint64_t>(value));
}

inline std::vector<double> layout_of(const Mesh& mesh) {
  std::vector<double> numbers(mesh.layout().direction.begin(), mesh.layout().direction.end());
  numbers.insert(numbers.end(), mesh.layout().ranks.begin(), mesh.layout().ranks.end());
  return numbers;
}

/// How many values the first so many ranks gave to a list that differs by rank.
inline std::uint64_t count_of(const std::vector<double>& counts, int ranks) {
  return static_cast<std::uint64_t>(std::accumulate(counts.begin(), counts.begin() + ranks, 0.0));
}

/// A file holds arrays as [z][y][x], whatever the layout.
inline hdf5::Shape in_file_order(const Mesh& mesh, const Index& along_axes) {
  hdf5::Shape shape(3);
  for (int a = 0; a < 3; ++a) shape[2 - mesh.axis(a).direction] = along_axes[a];
  return shape;
}

inline hdf5::Block block_of(const Mesh& mesh, const Window& window, const Box& box) {
  Index start{};
  for (int a = 0; a < 3; ++a) start[a] = window.first[a] + box.begin[a];
  return {in_file_order(mesh, start), in_file_order(mesh, {box.count(0), box.count(1), box.count(2)})};
}

/// Calls `visit(value)` for a box of the window, in the file's order.
template <class Visit>
void for_each_value(const Mesh& mesh, const Window& window, const Box& box, const Visit& visit) {
  Box turned;
  std::array<Offset, 3> strides{};
  for (int a = 0; a < 3; ++a) {
    const int d = mesh.axis(a).direction;
    turned.begin[d] = box.begin[a];
    turned.end[d] = box.end[a];
    strides[d] = window.strides[a];
  }
  const auto visit_all = [&](auto* origin) {
    for_each(turned,
             [&](const Index& at) { visit(origin[at[0] * strides[0] + at[1] * strides[1] + at[2] * strides[2]]); });
  };
  std::visit(visit_all, window.origin);
}

}  // namespace radconv::checkpoint
