#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

/// Tells the compiler that the iterations of the next loop are independent, so that it vectorises without checks.
#if defined(__clang__)
#define RADCONV_INDEPENDENT _Pragma("clang loop vectorize(assume_safety)")
#else
#define RADCONV_INDEPENDENT _Pragma("GCC ivdep")
#endif

namespace radconv {

/// A position along the three axes, in storage order: axis 0 runs fastest in memory.
using Index = std::array<int, 3>;
using Offset = std::ptrdiff_t;

constexpr Index shifted(Index at, int axis, int distance) {
  at[axis] += distance;
  return at;
}

/// The two axes other than `axis`, in storage order.
constexpr std::array<int, 2> across(int axis) { return {axis == 0 ? 1 : 0, axis == 2 ? 1 : 2}; }

/// The indices from `begin` up to, but not including, `end`.
struct Box {
  Index begin{};
  Index end{};

  [[nodiscard]] int count(int axis) const { return end[axis] - begin[axis]; }
  [[nodiscard]] Offset size() const { return Offset{count(0)} * count(1) * count(2); }
  [[nodiscard]] bool holds(const Index& at) const {
    return at[0] >= begin[0] && at[0] < end[0] && at[1] >= begin[1] && at[1] < end[1] && at[2] >= begin[2] &&
           at[2] < end[2];
  }
  [[nodiscard]] Box layer(int axis, int index) const {
    Box part = *this;
    part.begin[axis] = index;
    part.end[axis] = index + 1;
    return part;
  }
  /// The same planes of `other`.
  [[nodiscard]] Box planes_of(Box other) const {
    other.begin[2] = begin[2];
    other.end[2] = end[2];
    return other;
  }
  /// The part that also lies in `other`.
  [[nodiscard]] Box within(const Box& other) const {
    Box part;
    for (int a = 0; a < 3; ++a) {
      part.begin[a] = std::max(begin[a], other.begin[a]);
      part.end[a] = std::max(std::min(end[a], other.end[a]), part.begin[a]);
    }
    return part;
  }
  /// How many points `for_each` visits before this one.
  [[nodiscard]] Offset position_of(const Index& at) const {
    return at[0] - begin[0] + count(0) * (at[1] - begin[1] + Offset{count(1)} * (at[2] - begin[2]));
  }
};

/// Calls `visit(j, k)` for every row along axis 0.
template <class Visit>
void for_each_row(const Box& box, const Visit& visit) {
  for (int k = box.begin[2]; k < box.end[2]; ++k) {
    for (int j = box.begin[1]; j < box.end[1]; ++j) visit(j, k);
  }
}

template <class Visit>
void for_each(const Box& box, const Visit& visit) {
  for_each_row(box, [&](int j, int k) {
    for (int i = box.begin[0]; i < box.end[0]; ++i) visit(Index{i, j, k});
  });
}

}  // namespace radconv
