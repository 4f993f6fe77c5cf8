#pragma once

#include <vector>

#include "elliptic/line_coupling.hpp"
#include "mesh/field.hpp"

namespace radconv {

/// A bundle of parallel lines in memory, in two dimensions across them.
struct Lines {
  double* data;
  int length;
  Offset step;  ///< along a line
  std::array<int, 2> count;
  std::array<Offset, 2> stride;
};

/// A number for each line of a bundle.
struct PerLine {
  const double* values = nullptr;  ///< or `uniform` for all
  std::array<Offset, 2> stride{};
  double uniform = 0;

  double operator()(int a, int b) const { return values != nullptr ? values[a * stride[0] + b * stride[1]] : uniform; }
};

/// (shift - weight L) x = r on every line, with L the second difference on `spacing`.
struct LineSystem {
  Spacing spacing;
  double weight;
  PerLine shift;
  /// The ghost beyond an end of the domain is this multiple of the end point, plus any periodic image:
  /// 1 for no flux, -1 for a zero on the boundary.
  std::array<PerLine, 2> reflection;
};

/// Tridiagonal solves along one axis, many lines at a time. The lines may be periodic, and may cross ranks.
class LineSolver {
 public:
  explicit LineSolver(const Axis& axis);

  /// Replaces r by x, or, given `sum` laid out like the lines, adds x to that and leaves r alone.
  void solve(const LineSystem& system, const Lines& lines, double* sum = nullptr);

 private:
  /// Lines solved side by side: enough to fill the vector units, few enough to stay in cache.
  static constexpr int lanes = 128;
  static constexpr int rows_ahead = 4;                // to prefetch
  static constexpr Offset values_in_round = 1 << 16;  // for each rank along the axis, as rounds cost messages
  using LaneValues = std::array<double, lanes>;

  struct Batch {
    int first;  ///< the position of lane 0 across the bundle
    int outer;
    int width;
    Offset start;  ///< in memory
    Offset index;  ///< among the lines of its round
  };
  struct Rows {
    const double* data;
    Offset step;
  };

  template <class Visit>
  static void for_each_batch(const Lines& lines, int begin, int end, const Visit& visit);
  void factorise(const LineSystem& system, const Batch& batch);
  Rows side_by_side(const Lines& lines, const Batch& batch);
  /// How the ends of the factorised pieces depend on their neighbours.
  void find_responses();
  void condense(const Lines& lines, const Batch& batch);
  void substitute(const Lines& lines, const Batch& batch, double* sum);

  const Axis& axis_;
  const bool coupled_;
  LineCoupling coupling_;
  std::vector<double> lower_;
  std::vector<double> upper_;
  AlignedArray inverse_pivots_;
  AlignedArray reach_;  // the weight of each eliminated row in the first point
  AlignedArray work_;
  std::array<LaneValues, 3> factorised_for_{};  // the shift and the two reflections
  int factorised_lanes_ = 0;
  std::array<LineCoupling::Piece, lanes> responses_{};
  bool has_responses_ = false;
};

}  // namespace radconv
