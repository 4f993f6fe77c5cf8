#pragma once

#include <string>
#include <vector>

#include "base/numbers.hpp"

/// What a plot shows, whoever draws it.
namespace radconv::plot {

/// Okabe and Ito's, which colour-blind readers can tell apart.
inline constexpr std::array colours{"#0072b2", "#d55e00", "#009e73", "#555555", "#cc79a7", "#e69f00", "#56b4e9"};

struct Curve {
  enum class Style { line, dashed, dots, rings };

  std::string name;  ///< for the legend, if any
  std::vector<double> x;
  std::vector<double> y;
  Style style = Style::line;
  std::size_t colour = 0;
  std::vector<double> errors{};
};

/// Values on equal pixels, row by row from the bottom.
struct Image {
  std::array<Interval, 2> extent{};
  std::array<int, 2> pixels{};
  std::vector<double> values{};
};

struct Panel {
  std::string title;
  std::string x_label;
  std::string y_label;
  std::vector<Curve> curves{};
  bool log_x = false;
  bool log_y = false;
  Image image{};  ///< in place of curves

  [[nodiscard]] bool can_show(double x, double y) const {
    return std::isfinite(x) && std::isfinite(y) && (x > 0 || !log_x) && (y > 0 || !log_y);
  }
};

struct Figure {
  std::string name;  ///< of its files
  std::vector<Panel> panels{};
};

/// Whether the values are positive, and span a decade.
inline bool suits_logarithms(const std::vector<double>& values) {
  Interval range;
  for (const double value : values) range.include(value);
  return range.low > 0 && range.high >= 10 * range.low && !values.empty();
}

}  // namespace radconv::plot
