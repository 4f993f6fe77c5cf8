#pragma once

#include <cstdint>

#include "case/case.hpp"
#include "mesh/box.hpp"

namespace radconv {

/// How a grid lies in memory and over the ranks. The solver works on axes in storage order, so that a case runs as
/// fast whichever way it is turned. In 2-D, axis 1 is the missing one. In 3-D, axis 0 is never split.
struct Layout {
  Index direction{0, 1, 2};  ///< of each axis: 0, 1, 2 for x, y, z
  Index ranks{1, 1, 1};      ///< along each axis

  [[nodiscard]] int axis_along(int wanted) const;
};

/// The layout with the lowest estimated cost of a step. Refuses a number of ranks that the grid cannot feed.
Layout choose_layout(const Case& c, int ranks);
/// The same, but none in place of a refusal.
std::optional<Layout> best_layout(const Case& c, int ranks);

/// `items` dealt out in order, as evenly as possible, into `parts`.
struct Partition {
  std::int64_t items;
  int parts;

  [[nodiscard]] int start(int part) const { return static_cast<int>(items * part / parts); }
  [[nodiscard]] int count(int part) const { return start(part + 1) - start(part); }
  [[nodiscard]] int owner(int item) const { return static_cast<int>(((item + std::int64_t{1}) * parts - 1) / items); }
};

}  // namespace radconv
