#include "elliptic/diffusion_lines.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

constexpr double below_rounding = rounding_of_fields / 20;
/// Beyond this many exchanges with the nearest ranks, one with all of them sends less.
constexpr int most_rounds = 4;
/// Rows that are solved side by side along themselves: enough to hide the latency, few enough for the nearest cache.
constexpr int rows_at_once = 8;

}  // namespace

DiffusionLines::DiffusionLines(const Mesh& mesh, int axis, int location, const Reflections& reflections)
    : mesh_(mesh),
      axis_index_(axis),
      axis_(mesh.axis(axis)),
      is_along_itself_(location == axis),
      spacing_(axis_.spacing(is_along_itself_)),
      reflections_(reflections),
      line_(mesh, axis),
      factors_(mesh.points(location).count(axis)),
      coupling_(axis_) {}

void DiffusionLines::factorise(double weight) {
  for (std::vector<Real>& values : ends_) values.resize(line_.size());
  for (std::vector<double>& values : beside_boundary_) values.resize(line_.size());
  response_ = {};
  double from_before = 1;
  double from_next = 0;
  double in_first = 1;
  for (int m = 0; m < std::ssize(factors_); ++m) {
    const double lower = weight * spacing_.to_lower[m];
    const double upper = weight * spacing_.to_upper[m];
    const double hoop = is_along_itself_ ? weight * square(spacing_.curvature(m)) : 0;
    const double pivot = 1 / (1 + hoop + lower + upper - lower * from_next);
    from_before *= lower * pivot;
    if (m > 0 && from_before < below_rounding * factors_[0].from_before) from_before = 0;
    from_next = upper * pivot;
    factors_[m] = {as_real(lower), as_real(pivot), as_real(from_before), as_real(from_next), as_real(in_first)};
    response_.first.per_before += in_first * from_before;
    in_first *= from_next;
    if (in_first < below_rounding) in_first = 0;
  }
  response_.first.per_after = in_first;
  response_.last = {0, from_before, from_next};
  if (!axis_.has_seams()) return;

  // Each round carries the influence of a seam, or of the boundary, across one more piece.
  const double passed_on = std::max(response_.first.per_after, response_.last.per_before);
  const double fading = axis_.ranks.max(passed_on / square(1 - std::max(response_.first.per_before, from_next)));
  for (rounds_ = 1; rounds_ <= most_rounds && std::pow(fading, rounds_) > 10 * below_rounding;) ++rounds_;
}

DiffusionLines::Piece DiffusionLines::piece_of(Offset line) const {
  Piece piece = response_;
  piece.first.constant = ends_[0][line];
  piece.last.constant = ends_[1][line];
  return piece;
}

DiffusionLines::Neighbours DiffusionLines::with_ghosts(const Piece& piece, Offset line, const Neighbours& known) const {
  const double low = reflections_[0] != nullptr ? reflections_[0][line] : 0;
  const double high = reflections_[1] != nullptr ? reflections_[1][line] : 0;
  const double first = low * piece.first(known);
  const double last = high * piece.last(known);
  const double a = 1 - low * piece.first.per_before;
  const double b = low * piece.first.per_after;
  const double c = high * piece.last.per_before;
  const double d = 1 - high * piece.last.per_after;
  const double inverse = 1 / (a * d - b * c);
  return {known.before + inverse * (d * first + b * last), known.after + inverse * (a * last + c * first)};
}

void DiffusionLines::join_with_nearest(Offset begin, Offset end) {
  const Offset count = end - begin;
  for (int round = 0; round < rounds_; ++round) {
    // Each end's value, but for its response to the rank that it is sent to. That response follows the values.
    for (std::vector<Real>& values : sent_) values.resize(count + 1);
    for (Offset n = 0; n < count; ++n) {
      const Piece piece = piece_of(begin + n);
      Neighbours far{};
      if (round > 0) far = with_ghosts(piece, begin + n, {beyond_[0][n], beyond_[1][n]});
      sent_[0][n] = piece.first({0, far.after});
      sent_[1][n] = piece.last({far.before, 0});
    }
    sent_[0].back() = response_.first.per_before;
    sent_[1].back() = response_.last.per_after;
    for (const int side : {0, 1}) {
      received_[side].resize(count + 1);
      axis_.ranks.shift(sent_[1 - side], axis_.neighbour(1 - side), received_[side], axis_.neighbour(side));
    }
    for (const int side : {0, 1}) {
      if (axis_.has_boundary(side)) continue;
      const double theirs = received_[side].back();
      const double gain = 1 / (1 - theirs * sent_[side].back());
      for (Offset n = 0; n < count; ++n) beyond_[side][n] = gain * (received_[side][n] + theirs * sent_[side][n]);
    }
  }
}

void DiffusionLines::join_with_all(Offset begin, Offset end) {
  pieces_.clear();
  for (Offset line = begin; line < end; ++line) {
    // The boundary's part becomes one with the piece.
    const Piece piece = piece_of(line);
    const Neighbours alone = with_ghosts(piece, line, {});
    const Neighbours per_before = with_ghosts(response_, line, {axis_.has_boundary(0) ? 0.0 : 1.0, 0});
    const Neighbours per_after = with_ghosts(response_, line, {0, axis_.has_boundary(1) ? 0.0 : 1.0});
    pieces_.push_back({{0, response_.first(per_before), response_.first(per_after)},
                       {0, response_.last(per_before), response_.last(per_after)}});
    beyond_[0][line - begin] = piece.first(alone);
    beyond_[1][line - begin] = piece.last(alone);
  }
  coupling_.set_responses(pieces_);
  coupling_.solve(beyond_[0].data(), beyond_[1].data());
}

void DiffusionLines::close(const Box& points) {
  const Offset begin = line_(points.begin);
  const Offset end = line_({points.end[0] - 1, points.end[1] - 1, points.end[2] - 1}) + 1;
  for (std::vector<double>& values : beyond_) values.assign(end - begin, 0.0);
  if (axis_.has_seams()) rounds_ > most_rounds ? join_with_all(begin, end) : join_with_nearest(begin, end);
  const bool has_ghosts = reflections_[0] != nullptr || reflections_[1] != nullptr;
  for (Offset line = begin; line < end; ++line) {
    Neighbours outside{beyond_[0][line - begin], beyond_[1][line - begin]};
    if (has_ghosts) {
      const Piece piece = piece_of(line);
      outside = with_ghosts(piece, line, outside);
      beside_boundary_[0][line] = piece.first(outside);
      beside_boundary_[1][line] = piece.last(outside);
    }
    ends_[0][line] = outside.before;
    ends_[1][line] = outside.after;
  }
}

template <bool Adjacent>
void DiffusionLines::eliminate(Real* values, Offset apart, int lines, Offset first_line) {
  Real* first = &ends_[0][first_line];
  Real* last = &ends_[1][first_line];
  std::fill_n(first, lines, 0.0);
  std::fill_n(last, lines, 0.0);
  Real* row = values;
  for (const Factors f : factors_) {
    RADCONV_INDEPENDENT
    for (int n = 0; n < lines; ++n) {
      last[n] = (row[Adjacent ? n : n * apart] + f.lower * last[n]) * f.pivot;
      row[Adjacent ? n : n * apart] = last[n];
      first[n] += f.in_first * last[n];
    }
    row += mesh_.stride(axis_index_);
  }
}

template <bool Adjacent>
void DiffusionLines::substitute(Real* values, Offset apart, int lines, Offset first_line) {
  const Real* before = &ends_[0][first_line];
  Real* next = &ends_[1][first_line];
  for (Offset m = std::ssize(factors_) - 1; m >= 0; --m) {
    const Factors f = factors_[m];
    Real* row = values + m * mesh_.stride(axis_index_);
    RADCONV_INDEPENDENT
    for (int n = 0; n < lines; ++n) {
      Real& value = row[Adjacent ? n : n * apart];
      value = next[n] = value + f.from_before * before[n] + f.from_next * next[n];
    }
  }
}

void DiffusionLines::solve(Field& values, const Box& points) {
  const auto pass = [&](auto adjacent, auto strided) {
    const Box starts = points.layer(axis_index_, 0);
    if (axis_index_ != 0) {
      return for_each_row(starts, [&](int j, int k) {
        (this->*adjacent)(values.row(j, k), 1, points.count(0), line_({0, j, k}));
      });
    }
    const int across = mesh_.axis(1).exists ? 1 : 2;
    for_each(starts, [&](const Index& at) {
      if (at[across] % rows_at_once != 0) return;
      (this->*strided)(&values[at], mesh_.stride(across), std::min(rows_at_once, points.end[across] - at[across]),
                       line_(at));
    });
  };
  pass(&DiffusionLines::eliminate<true>, &DiffusionLines::eliminate<false>);
  close(points);
  pass(&DiffusionLines::substitute<true>, &DiffusionLines::substitute<false>);
}

}  // namespace radconv::inline RADCONV_PRECISION
