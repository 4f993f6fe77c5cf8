#pragma once

#include <vector>

#include "elliptic/line_coupling.hpp"
#include "mesh/field.hpp"
#include "mesh/side.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Solves (1 - w L) x = r on the mesh lines along one axis, with L the second difference. Thomas's algorithm gives
///
///     forwards:   y[m] = (r[m] + lower[m] y[m - 1]) pivot[m]
///     backwards:  x[m] = y[m] + from_before[m] x[-1] + from_next[m] x[m + 1]
///
/// The two values just outside this rank's piece of a line are found between the passes, from the boundary conditions
/// and the other ranks. All lines can therefore share their factors, however their conditions differ.
class DiffusionLines {
 public:
  struct Factors {
    Real lower;
    Real pivot;
    Real from_before;  ///< dies out along the line, and is 0 once it is below rounding
    Real from_next;
    Real in_first;  ///< the weight of y[m] in x[0], which dies out likewise
  };
  /// By Side::line, the multiple of the end point that the ghost is, at each end that is on this rank's boundary.
  using Reflections = std::array<const double*, 2>;

  /// For the points of one location.
  DiffusionLines(const Mesh& mesh, int axis, int location, const Reflections& reflections);

  /// Collective along the axis.
  void factorise(double weight);
  [[nodiscard]] const Factors& operator[](int m) const { return factors_[m]; }

  /// Replaces r by x in a box of whole lines. Collective along the axis.
  void solve(Field& values, const Box& points);

  /// For a caller that makes the passes itself: the numbers that it keeps for the lines through a point and those after
  /// it in the row. They are Σ in_first y and the last y before `close`, and x just before and after the piece after
  /// it.
  [[nodiscard]] Real* low_end(const Index& at) { return &ends_[0][line_(at)]; }
  [[nodiscard]] Real* high_end(const Index& at) { return &ends_[1][line_(at)]; }
  /// Of the lines through a box, which spans whole rows. Collective along the axis.
  void close(const Box& points);
  /// After that, x at one end of a line that meets the boundary there.
  [[nodiscard]] double beside_boundary(int end, Offset line) const { return beside_boundary_[end][line]; }

 private:
  using Piece = LineCoupling::Piece;
  using Neighbours = LineCoupling::Neighbours;

  /// Adds the ghosts on the boundary to the neighbours that are known.
  [[nodiscard]] Neighbours with_ghosts(const Piece& piece, Offset line, const Neighbours& known) const;
  [[nodiscard]] Piece piece_of(Offset line) const;
  void join_with_nearest(Offset begin, Offset end);
  void join_with_all(Offset begin, Offset end);
  template <bool Adjacent>
  void eliminate(Real* values, Offset apart, int lines, Offset first_line);
  template <bool Adjacent>
  void substitute(Real* values, Offset apart, int lines, Offset first_line);

  const Mesh& mesh_;
  int axis_index_;
  const Axis& axis_;
  bool is_along_itself_;  // whether it is a velocity along its own axis
  SpacingOf<double> spacing_;
  Reflections reflections_;
  LineTable line_;
  std::vector<Factors> factors_;
  Piece response_{};                           // of the two ends to their neighbours
  int rounds_ = 0;                             // of exchange with the nearest ranks, to reach rounding
  std::array<std::vector<Real>, 2> ends_;      // by line
  std::array<std::vector<double>, 2> beyond_;  // the neighbours across seams
  std::array<std::vector<double>, 2> beside_boundary_;
  std::array<std::vector<Real>, 2> sent_;
  std::array<std::vector<Real>, 2> received_;
  std::vector<Piece> pieces_;
  LineCoupling coupling_;
};

}  // namespace radconv::inline RADCONV_PRECISION
