#include "radiation/view_factors/images.hpp"

#include "radiation/view_factors/partial_mirrors.hpp"

namespace radconv {
namespace {

struct Copy {
  double sign;
  double offset;
  double weight;
};

/// For a sum over all multiples of a period. `size` is the distance beyond which the terms fall as a power.
/// Only copies at whole multiples have their solids and partial mirrors where a ray meets them.
std::vector<Copy> endless_row(double period, double size, bool stops_rays) {
  constexpr int nearest = 4;
  std::vector<Copy> row;
  for (int n = -nearest; n <= nearest; ++n) row.push_back({1, n * period, 1});
  const double spread = std::sqrt(0.15);
  const std::array<std::array<double, 2>, 3> gauss{{{0.5 - spread, 5. / 18}, {0.5, 8. / 18}, {0.5 + spread, 5. / 18}}};
  const auto add = [&](double offset, double length) {
    for (const double side : {-1, 1})
      row.push_back({1, side * (stops_rays ? std::round(offset / period) * period : offset), length / period});
  };
  double start = (nearest + 0.5) * period;
  while (start < 2 * size) {
    for (const auto& [position, weight] : gauss) add(start * (1 + position), start * weight);
    start *= 2;
  }
  for (const auto& [position, weight] : gauss) add(start / position, start * weight / square(position));
  return row;
}

std::vector<Copy> copies_along(const Case& c, const Grid& grid, int direction) {
  const Interval extent = grid.extent(direction);
  double size = 0;
  for (int d = 0; d < grid.dimension; ++d) size = std::max(size, grid.extent(d).width());
  const bool stops_rays = !c.solids.empty() || PartialMirrors(c).exist();
  if (grid.periodic[direction]) return endless_row(extent.width(), size, stops_rays);

  const bool low = c.mirrored({direction, 0}) != Case::Mirrored::nowhere;
  const bool high = c.mirrored({direction, 1}) != Case::Mirrored::nowhere;
  std::vector<Copy> copies =
      low && high ? endless_row(2 * extent.width(), size, stops_rays) : std::vector<Copy>{{1, 0, 1}};
  for (std::size_t n = 0, count = low || high ? copies.size() : 0; n < count; ++n)
    copies.push_back({-1, copies[n].offset + 2 * (low ? extent.low : extent.high), copies[n].weight});
  return copies;
}

}  // namespace

Panel Image::of(Panel panel) const {
  for (int d = 0; d < 3; ++d) {
    const double first = sign[d] * panel.region[d].low + offset[d];
    const double second = sign[d] * panel.region[d].high + offset[d];
    panel.region[d] = {std::min(first, second), std::max(first, second)};
  }
  if (sign[panel.normal] < 0) panel.facing = -panel.facing;
  return panel;
}

std::vector<Image> images_of(const Case& c, const Grid& grid) {
  std::vector<Image> images(1);
  for (int d = 0; d < grid.dimension; ++d) {
    std::vector<Image> more;
    for (const Copy& copy : copies_along(c, grid, d)) {
      for (Image image : images) {
        image.sign[d] = copy.sign;
        image.offset[d] = copy.offset;
        image.weight *= copy.weight;
        more.push_back(image);
      }
    }
    images = std::move(more);
  }
  return images;
}

}  // namespace radconv
