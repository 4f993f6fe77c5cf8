#include "elliptic/line_solver.hpp"

#include <algorithm>
#include <utility>

namespace radconv {

LineSolver::LineSolver(const Axis& axis)
    : axis_(axis),
      coupled_(axis.periodic || axis.ranks.size() > 1),
      coupling_(axis),
      inverse_pivots_(Offset{axis.count + 1} * lanes),
      reach_(coupled_ ? Offset{axis.count + 2} * lanes : 0),
      work_(Offset{axis.count + 1} * lanes) {}

template <class Visit>
void LineSolver::for_each_batch(const Lines& lines, int begin, int end, const Visit& visit) {
  for (int outer = begin; outer < end; ++outer) {
    for (int first = 0; first < lines.count[0]; first += lanes) {
      visit(Batch{first, outer, std::min(lanes, lines.count[0] - first),
                  first * lines.stride[0] + outer * lines.stride[1], first + Offset{outer - begin} * lines.count[0]});
    }
  }
}

void LineSolver::solve(const LineSystem& system, const Lines& lines, double* sum) {
  lower_.resize(lines.length);
  upper_.resize(lines.length);
  for (int m = 0; m < lines.length; ++m) {
    lower_[m] = system.weight * system.spacing.inverse_size[m] * system.spacing.inverse_link[m];
    upper_[m] = system.weight * system.spacing.inverse_size[m] * system.spacing.inverse_link[m + 1];
  }
  factorised_lanes_ = 0;

  // Coupled lines are read twice, so they are taken in rounds that stay in cache. All ranks must count these alike.
  const Offset values_in_layer = Offset{std::max(lines.count[0], 1)} * axis_.partition.count(0);
  const int layers = static_cast<int>(values_in_round * axis_.ranks.size() / values_in_layer) + 1;
  for (int begin = 0; begin < lines.count[1]; begin += layers) {
    const int end = std::min(begin + layers, lines.count[1]);
    if (coupled_) {
      coupling_.resize(Offset{lines.count[0]} * (end - begin));
      for_each_batch(lines, begin, end, [&](const Batch& batch) {
        factorise(system, batch);
        condense(lines, batch);
      });
      coupling_.solve();
    }
    for_each_batch(lines, begin, end, [&](const Batch& batch) {
      factorise(system, batch);
      substitute(lines, batch, sum);
    });
  }
}

void LineSolver::factorise(const LineSystem& system, const Batch& batch) {
  const int width = batch.width;
  bool unchanged = width <= factorised_lanes_;
  const auto load = [&](const PerLine& source, LaneValues& target) {
    for (int lane = 0; lane < width; ++lane) {
      const double value = source(batch.first + lane, batch.outer);
      unchanged = unchanged && target[lane] == value;
      target[lane] = value;
    }
  };
  load(system.shift, factorised_for_[0]);
  for (const int end : {0, 1})
    load(axis_.holds_end(end) ? system.reflection[end] : PerLine{}, factorised_for_[1 + end]);
  if (unchanged) return;
  factorised_lanes_ = width;
  has_responses_ = false;

  const double* shift = factorised_for_[0].data();
  const double* far_reflection = factorised_for_[2].data();
  const int length = static_cast<int>(lower_.size());
  for (int m = 0; m < length; ++m) {
    double* pivot = inverse_pivots_.data() + Offset{m} * lanes;
    const double* before = m == 0 ? factorised_for_[1].data() : pivot - lanes;
    const double carried = m == 0 ? lower_[0] : lower_[m] * upper_[m - 1];
    const double reflected = m + 1 == length ? upper_[m] : 0;
    const double diagonal = lower_[m] + upper_[m];
    RADCONV_INDEPENDENT
    for (int lane = 0; lane < width; ++lane) {
      pivot[lane] = 1 / (diagonal - carried * before[lane] - reflected * far_reflection[lane] + shift[lane]);
    }
  }
}

LineSolver::Rows LineSolver::side_by_side(const Lines& lines, const Batch& batch) {
  const double* source = lines.data + batch.start;
  if (lines.stride[0] == 1) return {source, lines.step};
  for (int m = 0; m < lines.length; ++m) {
    double* row = work_.data() + Offset{m} * lanes;
    for (int lane = 0; lane < batch.width; ++lane) row[lane] = source[m * lines.step + lane * lines.stride[0]];
  }
  return {work_.data(), lanes};
}

void LineSolver::find_responses() {
  LaneValues last_per_before{};
  LaneValues first_per_before{};
  last_per_before.fill(1);
  const int width = factorised_lanes_;
  const int length = static_cast<int>(lower_.size());
  std::fill_n(reach_.data(), width, 1.0);
  for (int m = 0; m < length; ++m) {
    const double* pivot = inverse_pivots_.data() + Offset{m} * lanes;
    double* reach = reach_.data() + Offset{m} * lanes;
    const double lower = lower_[m];
    const double upper = upper_[m];
    RADCONV_INDEPENDENT
    for (int lane = 0; lane < width; ++lane) {
      last_per_before[lane] *= lower * pivot[lane];
      first_per_before[lane] += reach[lane] * last_per_before[lane];
      reach[lanes + lane] = reach[lane] * upper * pivot[lane];
    }
  }
  for (int lane = 0; lane < width; ++lane) {
    const double last_pivot = inverse_pivots_.data()[Offset{length - 1} * lanes + lane];
    responses_[lane] = {{0, first_per_before[lane], reach_.data()[Offset{length} * lanes + lane]},
                        {0, last_per_before[lane], upper_.back() * last_pivot}};
  }
}

void LineSolver::condense(const Lines& lines, const Batch& batch) {
  if (!std::exchange(has_responses_, true)) find_responses();
  const Rows rows = side_by_side(lines, batch);
  const int width = batch.width;
  // Forward elimination, with back substitution to the first point summed on the way.
  LaneValues last{};
  LaneValues first{};
  for (int m = 0; m < lines.length; ++m) {
    const double* pivot = inverse_pivots_.data() + Offset{m} * lanes;
    const double* reach = reach_.data() + Offset{m} * lanes;
    const double* r = rows.data + m * rows.step;
    const double lower = lower_[m];
    if (m + rows_ahead < lines.length) prefetch(r + rows_ahead * rows.step, width);
    RADCONV_INDEPENDENT
    for (int lane = 0; lane < width; ++lane) {
      last[lane] = (r[lane] + lower * last[lane]) * pivot[lane];
      first[lane] += reach[lane] * last[lane];
    }
  }
  for (int lane = 0; lane < width; ++lane) {
    LineCoupling::Piece& piece = coupling_.piece(batch.index + lane) = responses_[lane];
    piece.first.constant = first[lane];
    piece.last.constant = last[lane];
  }
}

void LineSolver::substitute(const Lines& lines, const Batch& batch, double* sum) {
  const Rows rows = side_by_side(lines, batch);
  const int width = batch.width;
  LaneValues before{};
  LaneValues after{};
  for (int lane = 0; coupled_ && lane < width; ++lane) {
    before[lane] = coupling_.neighbours(batch.index + lane).before;
    after[lane] = coupling_.neighbours(batch.index + lane).after;
  }

  for (int m = 0; m < lines.length; ++m) {
    const double* pivot = inverse_pivots_.data() + Offset{m} * lanes;
    const double* r = rows.data + m * rows.step;
    double* y = work_.data() + Offset{m} * lanes;
    const double* previous = m == 0 ? before.data() : y - lanes;
    const double lower = lower_[m];
    if (m + rows_ahead < lines.length) prefetch(r + rows_ahead * rows.step, width);
    RADCONV_INDEPENDENT
    for (int lane = 0; lane < width; ++lane) y[lane] = (r[lane] + lower * previous[lane]) * pivot[lane];
  }

  const Offset apart = lines.stride[0];
  for (int m = lines.length - 1; m >= 0; --m) {
    const double* pivot = inverse_pivots_.data() + Offset{m} * lanes;
    const double* y = work_.data() + Offset{m} * lanes;
    double* x = (sum != nullptr ? sum : lines.data) + batch.start + m * lines.step;
    const double upper = upper_[m];
    if (m >= rows_ahead && apart == 1) prefetch(x - rows_ahead * lines.step, width);
    RADCONV_INDEPENDENT
    for (int lane = 0; lane < width; ++lane) after[lane] = y[lane] + upper * pivot[lane] * after[lane];
    if (sum != nullptr) {
      for (int lane = 0; lane < width; ++lane) x[lane * apart] += after[lane];
    } else {
      for (int lane = 0; lane < width; ++lane) x[lane * apart] = after[lane];
    }
  }
}

}  // namespace radconv
