#include "elliptic/transposition.hpp"

#include <algorithm>

namespace radconv {

Transposition::Transposition(const Mesh& mesh, int columns, bool paired) : mesh_(mesh) {
  const Axis& split = mesh.axis(1);
  const int unit = paired ? 2 : 1;
  const Partition units{columns / unit, split.ranks.size()};
  for (int rank = 0; rank <= units.parts; ++rank) column_starts_.push_back(unit * units.start(rank));

  const int mine = unit * units.count(split.ranks.rank());
  const int planes = mesh.axis(2).count;
  sheet_ = {mine, split.cells, (mine / doubles_per_line + 1) * doubles_per_line};
  for (int rank = 0; rank < units.parts; ++rank) {
    row_counts_.push_back(planes * split.count * unit * units.count(rank));
    column_counts_.push_back(planes * split.partition.count(rank) * mine);
  }
  by_rows_.resize(Offset{planes} * split.count * columns);
  by_columns_.resize(Offset{planes} * split.cells * mine);
}

template <class Copy>
void Transposition::for_row_runs(int k, const Copy& copy) const {
  const Offset rows = mesh_.axis(1).count;
  for (std::size_t rank = 0; rank < row_counts_.size(); ++rank) {
    const int first = column_starts_[rank];
    const int length = column_starts_[rank + 1] - first;
    const Offset message = first * rows * mesh_.axis(2).count;
    for (int j = 0; j < rows; ++j) copy(j * mesh_.stride(1) + first, message + (k * rows + j) * length, length);
  }
}

template <class Copy>
void Transposition::for_column_runs(int k, const Copy& copy) const {
  const Partition& rows = mesh_.axis(1).partition;
  for (int rank = 0; rank < rows.parts; ++rank) {
    const Offset first = rows.start(rank);
    const Offset in_buffer = first * mesh_.axis(2).count + Offset{k} * rows.count(rank);
    for (int j = 0; j < rows.count(rank); ++j) {
      copy((first + j) * sheet_.row_stride, (in_buffer + j) * sheet_.columns, sheet_.columns);
    }
  }
}

void Transposition::put_rows(int k, const double* plane) {
  for_row_runs(k, [&](Offset at, Offset buffer, int n) { std::copy_n(plane + at, n, by_rows_.data() + buffer); });
}

void Transposition::get_rows(int k, double* plane) const {
  for_row_runs(k, [&](Offset at, Offset buffer, int n) { std::copy_n(by_rows_.data() + buffer, n, plane + at); });
}

void Transposition::put_columns(int k, const double* plane) {
  for_column_runs(k, [&](Offset at, Offset buffer, int n) { std::copy_n(plane + at, n, by_columns_.data() + buffer); });
}

void Transposition::get_columns(int k, double* plane) const {
  for_column_runs(k, [&](Offset at, Offset buffer, int n) { std::copy_n(by_columns_.data() + buffer, n, plane + at); });
}

void Transposition::rows_to_columns() {
  mesh_.axis(1).ranks.all_to_all(by_rows_.data(), row_counts_, by_columns_.data(), column_counts_);
}

void Transposition::columns_to_rows() {
  mesh_.axis(1).ranks.all_to_all(by_columns_.data(), column_counts_, by_rows_.data(), row_counts_);
}

}  // namespace radconv
