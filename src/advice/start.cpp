#include <fmt/format.h>

#include "advice/advice.hpp"

namespace radconv {

std::vector<std::string> doubts_about_start(const Case& c, const Case& other) {
  double covered = 1;
  for (int d = 0; d < std::min(c.grid.dimension, other.grid.dimension); ++d) {
    const Interval own = c.grid.extent(d);
    const Interval known = other.grid.extent(d);
    if (!other.grid.periodic[d])
      covered *= Interval{std::max(own.low, known.low), std::min(own.high, known.high)}.width() / own.width();
  }
  if (covered > 0.99) return {};
  return {c.place("initial.from")
              .remark(fmt::format(
                  "that run's domain {}. Beyond it, the start repeats the values on its edge. Check the two "
                  "meshes' extents and units.",
                  covered > 0 ? fmt::format("overlaps only {:.2g} % of this one", 100 * covered)
                              : "does not overlap this one"))};
}

}  // namespace radconv
