#include "elliptic/mode_lines.hpp"

#include "mesh/row_loop.hpp"

namespace radconv::inline RADCONV_PRECISION {

ModeLines::ModeLines(const Axis& axis, const Equation& equation, Offset row_stride)
    : axis_(axis),
      rows_(static_cast<int>(equation.of_rows.size())),
      columns_(static_cast<int>(equation.of_columns.size())),
      width_(Offset{columns_ + 3} / 4 * 4),
      row_stride_(row_stride),
      has_after_(axis.neighbour(1) != MPI_PROC_NULL),
      in_last_(axis.count + 1, 1.0),
      values_((axis.count + 2) * width_ * rows_),
      last_(width_ * rows_),
      coupling_(axis) {
  const SpacingOf<double> spacing = axis.spacing(false);
  for (int k = 0; k < axis.count; ++k) {
    lower_.push_back(equation.weight * spacing.to_lower[k]);
    upper_.push_back(equation.weight * spacing.to_upper[k]);
  }
  for (int k = axis.count - 1; k >= 0; --k) in_last_[k] = in_last_[k + 1] * lower_[k] / upper_[k];

  std::vector<double> distinct;
  for (const double shift : equation.of_rows) {
    kind_of_row_.push_back(static_cast<int>(std::ranges::find(distinct, shift) - distinct.begin()));
    if (kind_of_row_.back() == std::ssize(distinct)) distinct.push_back(shift);
  }
  factorise(equation, distinct);
  if (axis.has_seams()) find_responses();
}

void ModeLines::factorise(const Equation& equation, const std::vector<double>& distinct_rows) {
  const int top = axis_.count - 1;
  kinds_ = std::ssize(distinct_rows);
  pivots_ = AlignedArray(axis_.count * kinds_ * width_);
  from_after_ = AlignedArray(has_after_ ? axis_.count * kinds_ * width_ : 0);
  const bool is_shut = equation.reflection[0] == 1 && equation.reflection[1] == 1;
  const Offset plane = kinds_ * width_;
  std::vector<double> pivots_above(plane);  // unrounded, as the smoothest modes hang on their last digits
  for_each({{}, {columns_, static_cast<int>(kinds_), axis_.count}}, [&](const Index& at) {
    const int k = top - at[2];
    const Offset n = k * plane + at[1] * width_ + at[0];
    const double shift = equation.weight * (distinct_rows[at[1]] + equation.of_columns[at[0]]);
    double& pivot = pivots_above[n - k * plane];
    double diagonal = lower_[k] + upper_[k];
    if (k < top) diagonal -= upper_[k] * lower_[k + 1] * pivot;
    if (k == 0 && axis_.has_boundary(0)) diagonal -= lower_[k] * equation.reflection[0];
    // A singular line is pinned at its far end. Its right-hand side sums to zero, so no equation is lost.
    const double far_reflection = shift == 0 && is_shut ? -1 : (axis_.periodic ? 0 : equation.reflection[1]);
    if (k == top && axis_.holds_end(1)) diagonal -= upper_[k] * far_reflection;
    pivots_.data()[n] = pivot = 1 / (diagonal + shift);
    if (!has_after_) return;
    constexpr double negligible = 1e-30;
    const double reach = upper_[k] * pivot * (k < top ? from_after_.data()[n + plane] : 1);
    from_after_.data()[n] = reach > negligible ? reach : 0;
  });
}

void ModeLines::find_responses() {
  std::vector<LineCoupling::Piece> pieces(rows_ * width_);
  for_each({{}, {columns_, rows_, 1}}, [&](const Index& mode) {
    const int i = mode[0];
    const int row = mode[1];
    LineCoupling::Piece& piece = pieces[row * width_ + i];
    piece.first.per_before = lower_[0] * pivots(0, row)[i];
    if (!has_after_) return;
    piece.first.per_after = from_after(0, row)[i];
    piece.last.per_before = in_last_[0] * from_after(0, row)[i];
    for (int k = 0; k < axis_.count; ++k) {
      const double in_last = k + 1 < axis_.count ? in_last_[k + 1] * from_after(k + 1, row)[i] : 1;
      piece.last.per_after += in_last * from_after(k, row)[i];
    }
  });
  coupling_.set_responses(pieces);
}

void ModeLines::eliminate(int k, const Real* r) {
  const bool is_top = k + 1 == axis_.count;
  const Real upper = is_top ? 0 : upper_[k];
  const int columns = columns_;
  for (int row = 0; row < rows_; ++row, r += row_stride_) {
    const Real* pivot = pivots(k, row);
    const Real* above = is_top ? r : values(k + 1, row);
    Real* y = values(k, row);
    row_loop(columns, ahead_of(y, pivot), [=](int i) { y[i] = (r[i] + upper * above[i]) * pivot[i]; });
    if (!has_after_) continue;
    Real* last = last_.data() + row * width_;
    if (is_top) {
      std::copy_n(y, columns, last);
      continue;
    }
    const Real* reach = from_after(k + 1, row);
    const Real weight = in_last_[k + 1];
    RADCONV_INDEPENDENT
    for (int i = 0; i < columns; ++i) last[i] += weight * reach[i] * y[i];
  }
}

void ModeLines::join() {
  if (!axis_.has_seams()) return;
  std::copy_n(values(0, 0), rows_ * width_, values(-1, 0));
  std::copy_n(last_.data(), rows_ * width_, values(axis_.count, 0));
  coupling_.solve(values(-1, 0), values(axis_.count, 0));
}

void ModeLines::substitute(int k, Real* x) {
  const int columns = columns_;
  for (int row = 0; row < rows_; ++row, x += row_stride_) {
    Real* y = values(k, row);
    if (k < 0) {
      std::copy_n(y, columns, x);
      continue;
    }
    if (has_after_) {
      const Real* reach = from_after(k, row);
      const Real* after = values(axis_.count, row);
      RADCONV_INDEPENDENT
      for (int i = 0; i < columns; ++i) y[i] += reach[i] * after[i];
    }
    const Real* pivot = pivots(k, row);
    const Real* below = values(k - 1, row);
    const Real lower = lower_[k];
    row_loop(columns, ahead_of(y, pivot), [=](int i) { x[i] = y[i] += lower * pivot[i] * below[i]; });
  }
}

}  // namespace radconv::inline RADCONV_PRECISION
