#pragma once

#include <filesystem>

#include "case/case.hpp"
#include "plot/chart.hpp"

namespace radconv::plot {

/// The fields of one frame in a plane: all of a 2-D case, or a vertical plane through the middle of a 3-D one.
class Slice {
 public:
  using Point = std::array<double, 2>;

  /// Values on a tensor-product grid, between which it interpolates, and beyond which it extrapolates.
  struct Field {
    std::array<std::vector<double>, 2> positions;
    std::vector<double> values;

    double operator()(const Point& point) const;
    [[nodiscard]] Interval range() const { return range_of(values); }
  };

  Slice(const Case& c, const std::filesystem::path& frame);

  /// Only in 2-D is the velocity in the plane free of divergence.
  [[nodiscard]] Field stream_function(const Case& c) const;

  int normal;
  std::array<int, 2> directions;  ///< across the page, and up it
  Field temperature;
  Field speed;
  std::array<Field, 2> velocity;
  Field scalar;  ///< of a flame; empty if the frame has none
};

}  // namespace radconv::plot
