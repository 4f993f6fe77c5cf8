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
    in_single_.assign(values_.begin(), values_.end());
  }
  double operator[](int i) const { return values_[i + margin]; }
  template <class Number = double>
  [[nodiscard]] const Number* data() const {
    return std::get<const Number*>(std::pair(values_.data(), in_single_.data())) + margin;
  }

 private:
  std::vector<double> values_;
  std::vector<float> in_single_;
};

/// The geometry of a row of points: cell centres, or faces. Link i joins the points i - 1 and i.
template <class Number>
struct SpacingOf {
  const Number* size;  ///< of the control volume around a point
  const Number* inverse_size;
  const Number* link;
  const Number* inverse_link;
  const Number* link_is_inside;  ///< 1, or 0 where it crosses the domain's boundary
  // These follow from the others. As tables, they spare the loops along a row some arithmetic.
  const Number* half_inverse_size;
  const Number* to_lower;    ///< the weight of the point before in the second difference
  const Number* to_upper;    ///< and that of the point after
  const Number* high_share;  ///< of a face's control volume, the part that lies in the cell after it
  /// The areas of the control volume's low and high face, over its mean section. They differ from 1 along a radius.
  const Number* low_area;
  const Number* high_area;

  /// 1/r along a radius, and else 0.
  [[nodiscard]] Number curvature(int i) const { return (high_area[i] - low_area[i]) * inverse_size[i]; }
  /// At point i, whose value is `*value` and whose neighbours lie `stride` away; times a factor, which is grouped with
  /// what stays the same along a row.
  [[nodiscard]] Number second_difference(const Number* value, Offset stride, int i, Number factor = 1) const {
    return factor * to_upper[i] * (value[stride] - value[0]) + factor * to_lower[i] * (value[-stride] - value[0]);
  }
};

/// The two points of an axis between which a position lies, and how far it lies from the first towards the second.
struct Bracket {
  std::array<int, 2> around;
  double fraction;

  [[nodiscard]] double weight(int end) const { return end == 0 ? 1 - fraction : fraction; }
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
  /// Whether this rank is its own neighbour at both ends.
  [[nodiscard]] bool wraps_around() const { return periodic && ranks.size() == 1; }
  /// Whether some rank's lines go on beyond its own cells: on another rank, or at the far periodic end.
  [[nodiscard]] bool has_seams() const { return periodic || ranks.size() > 1; }
  [[nodiscard]] double centre(int i) const { return (node[i] + node[i + 1]) / 2; }
  /// The global index of a cell, or of its image within the domain.
  [[nodiscard]] int image(int i) const;
  template <class Number = double>
  [[nodiscard]] SpacingOf<Number> spacing(bool on_faces) const {
    const auto table = [&all = tables_[on_faces ? 1 : 0]](int n) { return all[n].template data<Number>(); };
    return {table(0), table(1), table(2), table(3), table(4), table(5),
            table(6), table(7), table(8), table(9), table(10)};
  }
  [[nodiscard]] double position(int i, bool on_faces) const { return on_faces ? node[i] : centre(i); }
  /// Grid::girth at a point, and the size of its control volume times that.
  [[nodiscard]] double girth(int i, bool on_faces) const { return girths_[on_faces ? 1 : 0][i]; }
  [[nodiscard]] double measure(int i, bool on_faces) const { return (on_faces ? gap : width)[i] * girth(i, on_faces); }
  /// Of the whole axis.
  [[nodiscard]] int points(bool on_faces) const { return cells + (on_faces && !periodic ? 1 : 0); }
  /// For linear interpolation on an axis that one rank holds. Beyond its outermost points the value stays, or else its
  /// slope does.
  [[nodiscard]] Bracket bracket(double x, bool on_faces, bool extrapolates = false) const;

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
  std::vector<Padded> girths_;                 // of cells and of faces
  std::array<std::vector<Padded>, 2> tables_;  // the members of Spacing, for cells and for faces
};

}  // namespace radconv
