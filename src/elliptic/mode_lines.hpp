#pragma once

#include "elliptic/line_coupling.hpp"
#include "mesh/field.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Solves (shift - weight L) x = r along the last axis, with L the second difference, for all the modes that the other
/// axes have been transformed to. It takes one plane of modes at a time: r from the top down, and x from the bottom up.
class ModeLines {
 public:
  struct Equation {
    double weight;
    /// A mode's shift is `weight` times the sum of those of its row and its column.
    std::vector<double> of_rows;
    std::vector<double> of_columns;
    std::array<double, 2> reflection;  ///< as in SeparableOperator
  };

  /// Rows of the planes that are passed lie `row_stride` apart. Collective along the axis.
  ModeLines(const Axis& axis, const Equation& equation, Offset row_stride);

  void eliminate(int k, const Real* r);
  /// Between the two passes. Collective along the axis.
  void join();
  /// Plane -1, which lies beyond a seam, may be asked for too.
  void substitute(int k, Real* x);

 private:
  void factorise(const Equation& equation, const std::vector<double>& distinct_rows);
  void find_responses();
  [[nodiscard]] Real* row_of(const AlignedArray& table, Offset rows, int k, Offset row) const {
    return table.data() + (k * rows + row) * width_;
  }
  [[nodiscard]] Real* values(int k, int row) const { return row_of(values_, rows_, k + 1, row); }
  [[nodiscard]] Real* pivots(int k, int row) const { return row_of(pivots_, kinds_, k, kind_of_row_[row]); }
  [[nodiscard]] Real* from_after(int k, int row) const { return row_of(from_after_, kinds_, k, kind_of_row_[row]); }

  const Axis& axis_;
  int rows_;
  int columns_;
  Offset width_;  // of a row in the tables
  Offset row_stride_;
  bool has_after_;  // whether the lines go on above this rank
  std::vector<double> lower_;
  std::vector<double> upper_;
  std::vector<double> in_last_;   // the weight of a plane's eliminated value in the last x, over its `from_after`
  std::vector<int> kind_of_row_;  // rows with the same shift share their factors
  Offset kinds_ = 0;
  AlignedArray pivots_;
  AlignedArray from_after_;  // the eliminated value for a unit x beyond the top
  AlignedArray values_;      // with a plane before the first, and one after the last
  AlignedArray last_;
  LineCoupling coupling_;
};

}  // namespace radconv::inline RADCONV_PRECISION
