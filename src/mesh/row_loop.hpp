#pragma once

#include "mesh/field.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Rows that a loop will soon need from memory.
template <std::size_t Count>
using RowsAhead = std::array<const Real*, Count>;

/// How far ahead of a loop those rows should be, in values: about what memory delivers while one request is under way.
inline constexpr Offset fetch_distance = 32 * numbers_per_line;

/// For a loop that goes through these rows in storage order.
inline auto ahead_of(const auto*... rows) { return RowsAhead<sizeof...(rows)>{rows + fetch_distance...}; }

/// Calls `body(i)` along a row, in a vectorised loop that fetches the rows ahead as it goes. The processor does not
/// foresee so many streams by itself, and would spend half of a pass waiting for them.
template <std::size_t Count, class Body>
[[gnu::flatten]] void row_loop(int length, const RowsAhead<Count> ahead, const Body body) {
  constexpr int line = numbers_per_line;
  int start = 0;
  for (; Count > 0 && start + line <= length; start += line) {
    for (const Real* row : ahead) __builtin_prefetch(row + start);
#pragma omp simd
    for (int i = 0; i < line; ++i) body(start + i);
  }
  RADCONV_INDEPENDENT
  for (int i = start; i < length; ++i) body(i);
}

}  // namespace radconv::inline RADCONV_PRECISION
