#pragma once

#include <vector>

#include "elliptic/transform.hpp"
#include "mesh/field.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Trades each rank's rows of all columns for all rows of some columns, and back, in a number of planes at once.
class Transposition {
 public:
  /// `rows` says how those are dealt out, and `own` is the shape of this rank's. Columns are dealt out in twos if
  /// `paired`.
  Transposition(Communicator ranks, const Partition& rows, const Sheet& own, int planes, bool paired);

  /// This rank's share of a plane after the trade; it may have no column.
  [[nodiscard]] const Sheet& sheet() const { return sheet_; }
  void set_column_stride(Offset row_stride) { sheet_.row_stride = row_stride; }
  [[nodiscard]] int first_column() const { return column_starts_[ranks_.rank()]; }

  /// Plane `k` goes into or comes out of the trade as this rank's rows, laid out like `own` ...
  void put_rows(int k, const Real* plane);
  void get_rows(int k, Real* plane) const;
  /// ... or as this rank's columns, laid out like sheet().
  void put_columns(int k, const Real* plane);
  void get_columns(int k, Real* plane) const;

  void rows_to_columns();
  void columns_to_rows();

 private:
  /// Calls `copy(offset in the plane, offset in the buffer, length)` for each run of values.
  template <class Copy>
  void for_row_runs(int k, const Copy& copy) const;
  template <class Copy>
  void for_column_runs(int k, const Copy& copy) const;

  Communicator ranks_;
  Partition rows_;
  Sheet own_;
  int planes_;
  std::vector<int> column_starts_;
  Sheet sheet_{};
  std::vector<int> row_counts_;
  std::vector<int> column_counts_;
  std::vector<Real> by_rows_;
  std::vector<Real> by_columns_;
};

}  // namespace radconv::inline RADCONV_PRECISION
