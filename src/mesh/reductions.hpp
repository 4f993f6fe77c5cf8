#pragma once

#include <algorithm>
#include <vector>

#include "mesh/field.hpp"

/// Collective sums and maxima of `value(index, offset)`. Each keeps a running result per column, which vectorises
/// without reordering any arithmetic.
namespace radconv::inline RADCONV_PRECISION {

/// The volume mean over the points of one location. Faces on the boundary count with their inner half.
template <class Value>
double volume_mean(const Mesh& mesh, int location, const Value& value) {
  const auto weight = [&](int a, int i) {
    const Axis& axis = mesh.axis(a);
    const bool on_boundary = a == location && !axis.periodic && (axis.start + i == 0 || axis.start + i == axis.cells);
    return axis.measure(i, a == location) / (on_boundary ? 2 : 1);
  };
  const Box box = mesh.points(location);
  const int length = box.count(0);
  std::vector<double> columns(length);
  for_each_row(box, [&, sums = columns.data()](int j, int k) {
    const Offset row = mesh.offset({0, j, k});
    const double area = weight(1, j) * weight(2, k);
    RADCONV_INDEPENDENT
    for (int i = 0; i < length; ++i) sums[i] += area * value(Index{i, j, k}, row + i);
  });
  double total = 0;
  for (int i = 0; i < length; ++i) total += weight(0, i) * columns[i];
  return mesh.ranks().sum(total) / mesh.grid().volume();
}

/// The largest value over the cells; infinity if any is not a number.
template <class Value>
[[gnu::flatten]] double maximum(const Mesh& mesh, const Value& value) {
  using Number = decltype(value(Index{}, Offset{}));
  constexpr Number most = std::numeric_limits<Number>::infinity();
  const int length = mesh.axis(0).count;
  std::vector<Number> columns(length, -most);
  for_each_row(mesh.cells(), [&, largest = columns.data()](int j, int k) {
    const Offset row = mesh.offset({0, j, k});
    RADCONV_INDEPENDENT
    for (int i = 0; i < length; ++i) {
      const Number found = value(Index{i, j, k}, row + i);
      const Number ordered = std::isnan(found) ? most : found;
      largest[i] = ordered > largest[i] ? ordered : largest[i];
    }
  });
  return mesh.ranks().max(*std::max_element(columns.begin(), columns.end()));
}

inline double volume_mean(const Mesh& mesh, const Field& field) {
  return volume_mean(mesh, at_centres, [values = field.data()](const Index&, Offset at) { return values[at]; });
}

/// The smallest and largest value in the cells.
inline Interval range_of(const Mesh& mesh, const Field& field) {
  return {-maximum(mesh, [values = field.data()](const Index&, Offset at) { return -values[at]; }),
          maximum(mesh, [values = field.data()](const Index&, Offset at) { return values[at]; })};
}

}  // namespace radconv::inline RADCONV_PRECISION
