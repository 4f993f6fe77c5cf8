#include "results/means.hpp"

namespace radconv {

double WallTable::mean_of(const std::function<double(const WallPoint&)>& quantity) const {
  double sum = 0;
  double area = 0;
  for (const WallPoint& point : points) {
    sum += point.area * quantity(point);
    area += point.area;
  }
  return sum / area;
}

double Means::radiation_ratio(const Case& c) const {
  double most = 0;
  double ratio = 0;
  for (std::size_t b = 0; b < boundaries.size(); ++b) {
    const double conducted = std::abs(boundaries[b].conductive) * boundaries[b].area;
    // Opposite walls tie, and rounding must not choose between them.
    if (c.boundaries[b].type != Boundary::Type::wall || conducted <= most * (1 + 1e-6)) continue;
    most = conducted;
    ratio = boundaries[b].radiative / boundaries[b].conductive;
  }
  return ratio;
}

}  // namespace radconv
