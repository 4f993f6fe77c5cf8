#pragma once

#include <vector>

#include "base/communicator.hpp"
#include "mesh/layout.hpp"

namespace radconv {

/// Values along an axis, indexed like its cells, with some more before the first and after the last.
class Padded {
 public:
  static constexpr int margin = 4;

  template <class Value>
  Padded(int count, const Value& value) {
    for (int i = -margin; i < count + margin; ++i) values_.push_back(value(i));
  }
  double operator[](int i) const { return values_[i + margin]; }
  [[nodiscard]] const double* data() const { return values_.data() + margin; }

 private:
  std::vector<double> values_;
};

/// The geometry of a row of points: cell centres, or faces. Link i joins the points i - 1 and i.
struct Spacing {
  const double* size;  ///< of the control volume around a point
  const double* inverse_size;
  const double* link;
  const double* inverse_link;
  const double* link_is_inside;  ///< 1, or 0 where it crosses the domain's boundary

  /// At point i, whose value is `*value` and whose neighbours lie `stride` away; times a factor, which is grouped with
  /// what stays the same along a row.
  [[nodiscard]] double second_difference(const double* value, Offset stride, int i, double factor) const {
    const double weight = factor * inverse_size[i];
    return (value[stride] - value[0]) * (weight * inverse_link[i + 1]) -
           (value[0] - value[-stride]) * (weight * inverse_link[i]);
  }
};

/// One rank's part of an axis. Face i is the low face of cell i. Cells beyond the domain are its periodic or mirror
/// images.
class Axis {
 public:
  Axis(const Grid& grid, int along, Communicator ranks_along);

  /// Whether this rank holds the domain's low (0) or high (1) end, periodic or not.
  [[nodiscard]] bool holds_end(int end) const { return ranks.rank() == (end == 0 ? 0 : ranks.size() - 1); }
  [[nodiscard]] bool has_boundary(int end) const { return exists && !periodic && holds_end(end); }
  /// The rank beyond an end, in `ranks`, or MPI_PROC_NULL.
  [[nodiscard]] int neighbour(int end) const;
  [[nodiscard]] double centre(int i) const { return (node[i] + node[i + 1]) / 2; }
  /// The global index of a cell, or of its image within the domain.
  [[nodiscard]] int image(int i) const;
  [[nodiscard]] Spacing spacing(bool on_faces) const;

  const int direction;
  const bool exists;  ///< false for the third axis of a 2-D mesh
  const bool periodic;
  const Communicator ranks;  ///< those that share this axis's lines
  const Partition partition;
  const int cells;  ///< of the whole axis
  const int start;  ///< the global index of this rank's cell 0
  const int count;  ///< of this rank's cells
  const Padded node;
  const Padded width;
  const Padded gap;  ///< between the centres on either side of a face

 private:
  Padded inverse_width_;
  Padded inverse_gap_;
  Padded cell_is_inside_;
  Padded face_is_inside_;
};

}  // namespace radconv
