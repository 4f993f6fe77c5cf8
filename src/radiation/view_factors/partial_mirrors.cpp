#include "radiation/view_factors/partial_mirrors.hpp"

namespace radconv {
namespace {

constexpr double rounding = 1e-9;  // of the domain's width

/// The distances of an interval's points from a plane, on one of its sides.
Interval beyond(double plane, int side, const Interval& interval) {
  const double first = std::max(side * (interval.low - plane), 0.0);
  const double second = std::max(side * (interval.high - plane), 0.0);
  return {std::min(first, second), std::max(first, second)};
}

/// Bounds the points that lie a share of the way from one region to another.
Region on_the_way(const Region& from, const Region& to, const Interval& shares) {
  Region hull;
  for (int d = 0; d < 3; ++d) {
    for (const double share : {shares.low, shares.high}) {
      hull[d].include(from[d].low + share * (to[d].low - from[d].low));
      hull[d].include(from[d].high + share * (to[d].high - from[d].high));
    }
  }
  return hull;
}

}  // namespace

PartialMirrors::PartialMirrors(const Case& c) : case_(c) {
  for (int d = 0; d < c.grid.dimension; ++d) {
    if (c.mirrored({d, 0}) == Case::Mirrored::in_part || c.mirrored({d, 1}) == Case::Mirrored::in_part)
      directions_.push_back(d);
  }
}

PartialMirrors::Passing PartialMirrors::lines_between(const Region& from, const Region& to) const {
  Passing passing = Passing::all;
  for (const int d : directions_) {
    const Interval extent = case_.grid.extent(d);
    const int end = to[d].middle() > extent.middle() ? 1 : 0;
    const int side = 2 * end - 1;
    // Each further plane is an image of the other face.
    for (int crossed = 0; passing != Passing::none; ++crossed) {
      const double plane = extent.middle() + side * (crossed + 0.5) * extent.width();
      const Interval after = beyond(plane, side, to[d]);
      if (after.high <= rounding * extent.width()) break;
      const Interval before = beyond(plane, -side, from[d]);
      const Interval shares{before.low / (before.low + after.high), before.high / (before.high + after.low)};
      passing = std::min(passing, through({d, (end + crossed) % 2}, on_the_way(from, to, shares)));
    }
  }
  return passing;
}

PartialMirrors::Passing PartialMirrors::through(const Face& face, Region crossing) const {
  for (int d = 0; d < case_.grid.dimension; ++d) crossing[d] = in_domain(crossing[d], d);
  const auto has_edge_here = [&](const Boundary& patch) {
    bool overlaps = patch.is_patch() && patch.lies_on(face);
    bool covers = true;
    for (int d = 0; d < case_.grid.dimension && overlaps; ++d) {
      const Interval within = patch.within[d].value_or(Interval{-infinity, infinity});
      overlaps = within.low < crossing[d].high && within.high > crossing[d].low;
      covers = covers && within.low <= crossing[d].low && within.high >= crossing[d].high;
    }
    return overlaps && !covers;
  };
  if (std::ranges::any_of(case_.boundaries, has_edge_here)) return Passing::some;
  const Boundary& met = case_.boundaries[case_.boundary_at(face, centre_of(crossing))];
  return met.type == Boundary::Type::symmetry ? Passing::all : Passing::none;
}

Interval PartialMirrors::in_domain(const Interval& seen, int direction) const {
  const Interval extent = case_.grid.extent(direction);
  const double image = std::floor((seen.middle() - extent.low) / extent.width());
  Interval part{seen.low - image * extent.width(), seen.high - image * extent.width()};
  if (std::max(extent.low - part.low, part.high - extent.high) > rounding * extent.width()) return extent;
  if (!case_.grid.periodic[direction] && std::fmod(image, 2) != 0)
    part = {2 * extent.middle() - part.high, 2 * extent.middle() - part.low};
  return {std::clamp(part.low, extent.low, extent.high), std::clamp(part.high, extent.low, extent.high)};
}

}  // namespace radconv
