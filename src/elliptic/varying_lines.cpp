#include "elliptic/varying_lines.hpp"

#include <utility>

namespace radconv::inline RADCONV_PRECISION {
namespace {

constexpr int lines_at_once = 16;

struct Pair {
  Real before;
  Real after;
};

}  // namespace

VaryingLines::VaryingLines(const Mesh& mesh, int axis, int location, const DiffusionLines::Reflections& reflections)
    : mesh_(mesh),
      axis_index_(axis),
      axis_(mesh.axis(axis)),
      to_other_cell_(location == at_centres ? 0 : -mesh.stride(location)),
      is_along_itself_(location == axis),
      spacing_(axis_.spacing<Real>(is_along_itself_)),
      reflections_(reflections),
      line_(mesh, axis),
      coupling_(axis_),
      transposed_(axis == 0 ? mesh.stride(1) * 5 * lines_at_once : 1) {}

/// Leaves x[m] = values[m] + from_before[m] x[-1] + from_next[m] x[m + 1]. A ghost becomes part of the diagonal.
template <class Links>
void VaryingLines::eliminate(const Links& links_at, const Bundle& bundle, double weight, int m, int length) const {
  const Offset stride = bundle.stride;
  const Offset row = m * stride;
  const int lines = bundle.lines;
  Real* y = bundle.values + row;
  Real* from_before = bundle.from_before + row;
  Real* from_next = bundle.from_next + row;
  const Real to_lower = weight * spacing_.to_lower[m];
  const Real to_upper = weight * spacing_.to_upper[m];
  const Real hoop = is_along_itself_ ? weight * square(spacing_.curvature(m)) : 0;
  if (m > 0 && m + 1 < length) {
    const auto eliminate_point = [=](int n) {
      const auto [before, after] = links_at(row + n);
      const Real lower = to_lower * before;
      const Real upper = to_upper * after;
      const Real pivot = 1 / (1 + hoop * before + lower + upper - lower * from_next[n - stride]);
      y[n] = (y[n] + lower * y[n - stride]) * pivot;
      from_next[n] = upper * pivot;
      return lower * pivot;
    };
    const Offset next = row + (axis_index_ == 2 && mesh_.axis(1).exists ? 2 * stride : fetch_distance);
    const RowsAhead<3> ahead{bundle.values + next, bundle.coefficients[0] + next, bundle.coefficients[1] + next};
    if (!axis_.has_seams()) return row_loop(lines, ahead, eliminate_point);
    return row_loop(lines, ahead, [=](int n) { from_before[n] = eliminate_point(n) * from_before[n - stride]; });
  }
  for (int n = 0; n < lines; ++n) {
    const auto [before, after] = links_at(row + n);
    std::array links{to_lower * before, to_upper * after};
    Real diagonal = 1 + hoop * before + links[0] + links[1] - (m > 0 ? links[0] * from_next[n - stride] : 0);
    for (const int end : {0, 1}) {
      if (m == end * (length - 1) && reflections_[end] != nullptr)
        diagonal -= std::exchange(links[end], 0) * reflections_[end][bundle.first_line + n];
    }
    y[n] = (y[n] + (m > 0 ? links[0] * y[n - stride] : 0)) / diagonal;
    from_before[n] = links[0] * (m > 0 && axis_.has_seams() ? from_before[n - stride] : 1) / diagonal;
    from_next[n] = links[1] / diagonal;
  }
}

/// Leaves the same, but with x just after the piece in place of x[m + 1].
void VaryingLines::substitute(const Bundle& bundle, int m) const {
  const Offset stride = bundle.stride;
  const int lines = bundle.lines;
  Real* y = bundle.values + m * stride;
  Real* from_before = bundle.from_before + m * stride;
  Real* from_next = bundle.from_next + m * stride;
  RADCONV_INDEPENDENT
  for (int n = 0; n < lines; ++n) y[n] += from_next[n] * y[n + stride];
  if (!axis_.has_seams()) return;
  RADCONV_INDEPENDENT
  for (int n = 0; n < lines; ++n) {
    from_before[n] += from_next[n] * from_before[n + stride];
    from_next[n] *= from_next[n + stride];
  }
}

template <class Links>
void VaryingLines::solve_bundle(const Links& links, const Bundle& bundle, double weight, int length) const {
  for (int m = 0; m < length; ++m) eliminate(links, bundle, weight, m, length);
  for (int m = length - 2; m >= 0; --m) substitute(bundle, m);
}

template <class Links>
void VaryingLines::solve_rows(const Links& links, double weight, Factors& factors, Field& values, const Box& points) {
  const int length = points.count(0);
  const int across = mesh_.axis(1).exists ? 1 : 2;
  const Offset apart = mesh_.stride(across);
  const auto part = [&](int n) { return transposed_.data() + mesh_.stride(1) * n * lines_at_once; };
  for_each(points.layer(0, 0), [&](const Index& at) {
    if ((at[across] - points.begin[across]) % lines_at_once != 0) return;
    const int lines = std::min(lines_at_once, points.end[across] - at[across]);
    const Bundle bundle{part(0), part(1), part(2), lines_at_once, lines, line_(at), {part(3), part(4)}};
    for (int n = 0; n < lines; ++n) {
      row_loop(length, RowsAhead<0>{},
               [y = part(0) + n, lower = part(3) + n, upper = part(4) + n, r = &values[at] + n * apart, links,
                row = mesh_.offset(at) + n * apart](Offset m) {
                 const auto [before, after] = links(row + m);
                 y[m * lines_at_once] = r[m];
                 lower[m * lines_at_once] = before;
                 upper[m * lines_at_once] = after;
               });
    }
    const auto transposed_links = [lower = part(3), upper = part(4)](Offset n) { return Pair{lower[n], upper[n]}; };
    solve_bundle(transposed_links, bundle, weight, length);
    const auto put_back = [&](const Real* from, Field& to) {
      for (int n = 0; n < lines; ++n) {
        row_loop(length, RowsAhead<0>{},
                 [column = from + n, row = &to[at] + n * apart](Offset m) { row[m] = column[m * lines_at_once]; });
      }
    };
    put_back(bundle.values, values);
    if (!axis_.has_seams()) return;
    put_back(bundle.from_before, factors.from_before);
    put_back(bundle.from_next, factors.from_next);
  });
}

void VaryingLines::join(Factors& factors, Field& values, const Box& points) {
  const Box starts = points.layer(axis_index_, 0);
  std::vector<LineCoupling::Piece> pieces;
  std::vector<double> before;
  std::vector<double> after;
  for_each(starts, [&](const Index& first) {
    const Index last = shifted(first, axis_index_, points.end[axis_index_] - 1);
    pieces.push_back({{0, factors.from_before[first], factors.from_next[first]},
                      {0, factors.from_before[last], factors.from_next[last]}});
    before.push_back(values[first]);
    after.push_back(values[last]);
  });
  coupling_.set_responses(pieces);
  coupling_.solve(before.data(), after.data());
  const Offset along_row = axis_index_ == 0 ? 0 : 1;
  for_each_row(points, [&](int j, int k) {
    Index start{0, j, k};
    start[axis_index_] = 0;
    const Offset line = starts.position_of(start);
    Real* x = values.row(j, k);
    const Real* from_before = factors.from_before.row(j, k);
    const Real* from_next = factors.from_next.row(j, k);
    RADCONV_INDEPENDENT
    for (int i = 0; i < points.end[0]; ++i)
      x[i] +=
          from_before[i] * as_real(before[line + along_row * i]) + from_next[i] * as_real(after[line + along_row * i]);
  });
}

template <class Links>
void VaryingLines::solve_with(const Links& links, const RowsAhead<2>& read, double weight, Factors& factors,
                              Field& values, const Box& points) {
  if (axis_index_ == 0) {
    solve_rows(links, weight, factors, values, points);
  } else {
    for_each(points.layer(0, 0).layer(axis_index_, 0), [&](const Index& at) {
      // Only a seam needs the factors again. Otherwise all bundles share those of the first, which stay in cache.
      const Index kept = axis_.has_seams() ? at : Index{};
      solve_bundle([links, first = mesh_.offset(at)](Offset n) { return links(first + n); },
                   {&values[at],
                    &factors.from_before[kept],
                    &factors.from_next[kept],
                    mesh_.stride(axis_index_),
                    points.count(0),
                    line_(at),
                    {read[0] + mesh_.offset(at), read[1] + mesh_.offset(at)}},
                   weight, points.count(axis_index_));
    });
  }
  if (axis_.has_seams()) join(factors, values, points);
}

void VaryingLines::solve(double weight, const Field& c, Factors& factors, Field& values, const Box& points) {
  const auto links = [own = c.data(), other = c.data() + to_other_cell_](Offset at) {
    const Real mean = (own[at] + other[at]) / 2;
    return Pair{mean, mean};
  };
  solve_with(links, {c.data(), c.data() + to_other_cell_}, weight, factors, values, points);
}

void VaryingLines::solve_conserving(double weight, const Field& b, const Field& k, Factors& factors, Field& values,
                                    const Box& points) {
  const auto links = [outer = b.data(), inner = k.data(), stride = mesh_.stride(axis_index_)](Offset at) {
    return Pair{outer[at] * between(inner[at], inner[at - stride]), outer[at] * between(inner[at], inner[at + stride])};
  };
  solve_with(links, {b.data(), k.data()}, weight, factors, values, points);
}

void VaryingLines::solve_on_links(double weight, const Field& b, const Field& k, Factors& factors, Field& values,
                                  const Box& points) {
  const auto links = [outer = b.data(), inner = k.data(), stride = mesh_.stride(axis_index_)](Offset at) {
    return Pair{outer[at] * inner[at], outer[at] * inner[at + stride]};
  };
  solve_with(links, {b.data(), k.data()}, weight, factors, values, points);
}

}  // namespace radconv::inline RADCONV_PRECISION
