#include "elliptic/transposition.hpp"

#include <algorithm>

namespace radconv::inline RADCONV_PRECISION {

Transposition::Transposition(Communicator ranks, const Partition& rows, const Sheet& own, int planes, bool paired)
    : ranks_(std::move(ranks)), rows_(rows), own_(own), planes_(planes) {
  const int unit = paired ? 2 : 1;
  const Partition units{own.columns / unit, ranks_.size()};
  for (int rank = 0; rank <= units.parts; ++rank) column_starts_.push_back(unit * units.start(rank));

  const int mine = unit * units.count(ranks_.rank());
  sheet_ = {mine, static_cast<int>(rows.items), (mine / numbers_per_line + 1) * numbers_per_line};
  for (int rank = 0; rank < units.parts; ++rank) {
    row_counts_.push_back(planes * own.rows * unit * units.count(rank));
    column_counts_.push_back(planes * rows.count(rank) * mine);
  }
  by_rows_.resize(Offset{planes} * own.rows * own.columns);
  by_columns_.resize(planes * rows.items * mine);
}

template <class Copy>
void Transposition::for_row_runs(int k, const Copy& copy) const {
  const Offset rows = own_.rows;
  for (std::size_t rank = 0; rank < row_counts_.size(); ++rank) {
    const int first = column_starts_[rank];
    const int length = column_starts_[rank + 1] - first;
    const Offset message = first * rows * planes_;
    for (int j = 0; j < rows; ++j) copy(j * own_.row_stride + first, message + (k * rows + j) * length, length);
  }
}

template <class Copy>
void Transposition::for_column_runs(int k, const Copy& copy) const {
  for (int rank = 0; rank < rows_.parts; ++rank) {
    const Offset first = rows_.start(rank);
    const Offset in_buffer = first * planes_ + Offset{k} * rows_.count(rank);
    for (int j = 0; j < rows_.count(rank); ++j) {
      copy((first + j) * sheet_.row_stride, (in_buffer + j) * sheet_.columns, sheet_.columns);
    }
  }
}

void Transposition::put_rows(int k, const Real* plane) {
  for_row_runs(k, [&](Offset at, Offset buffer, int n) { std::copy_n(plane + at, n, by_rows_.data() + buffer); });
}

void Transposition::get_rows(int k, Real* plane) const {
  for_row_runs(k, [&](Offset at, Offset buffer, int n) { std::copy_n(by_rows_.data() + buffer, n, plane + at); });
}

void Transposition::put_columns(int k, const Real* plane) {
  for_column_runs(k, [&](Offset at, Offset buffer, int n) { std::copy_n(plane + at, n, by_columns_.data() + buffer); });
}

void Transposition::get_columns(int k, Real* plane) const {
  for_column_runs(k, [&](Offset at, Offset buffer, int n) { std::copy_n(by_columns_.data() + buffer, n, plane + at); });
}

void Transposition::rows_to_columns() {
  ranks_.all_to_all(by_rows_.data(), row_counts_, by_columns_.data(), column_counts_);
}

void Transposition::columns_to_rows() {
  ranks_.all_to_all(by_columns_.data(), column_counts_, by_rows_.data(), row_counts_);
}

}  // namespace radconv::inline RADCONV_PRECISION
