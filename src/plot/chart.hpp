#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/numbers.hpp"

/// What a figure shows, apart from how gnuplot is told to draw it.
namespace radconv::plot {

/// Okabe and Ito's, which colour-blind readers can tell apart.
inline constexpr std::array colours{"#0072b2", "#d55e00", "#009e73", "#555555", "#cc79a7", "#e69f00", "#56b4e9"};

struct Curve {
  enum class Style { line, dashed, dots, rings, dotted, theory };

  std::string name;  ///< for the legend, if any
  std::vector<double> x;
  std::vector<double> y;
  Style style = Style::line;
  std::size_t colour = 0;
  std::vector<double> errors{};
};

/// Values on equal pixels, row by row from the bottom.
struct Image {
  static constexpr int pixels = 320;  ///< along each side

  std::array<Interval, 2> extent{};
  std::vector<double> values{};
};

/// A field in colour, under the contours of the same or another field.
struct Map {
  Image colour;
  /// The value that is white, between blue and red. Without it, the colours darken from zero.
  std::optional<double> centre{};
  Image contoured{};  ///< empty if it is the coloured field
  std::vector<double> levels{};
  /// Points on the surfaces of solids, so dense that they form lines.
  std::vector<std::array<double, 2>> outlines{};
  /// Positions, and the directions of the flow there.
  std::vector<std::array<double, 4>> arrows{};
  /// Height over width on the page.
  double shape = 1;
};

struct Panel {
  std::string title;
  std::string x_label;
  std::string y_label;
  std::vector<Curve> curves{};
  bool log_x = false;
  bool log_y = false;
  /// Whether a narrow spike, as of the heat flux at a leading edge, may leave the plot so that the rest can be read.
  bool clips_spikes = false;
  std::optional<Map> map{};  ///< in place of curves

  [[nodiscard]] bool can_show(double x, double y) const {
    return std::isfinite(x) && std::isfinite(y) && (x > 0 || !log_x) && (y > 0 || !log_y);
  }
};

struct Figure {
  std::string name;  ///< of its files
  std::vector<Panel> panels{};
};

inline Interval range_of(const std::vector<double>& values) {
  Interval range;
  for (const double value : values) range.include(value);
  return range;
}

/// The least step of 1, 2 or 5 times a power of ten that divides the range into at most so many parts.
inline double round_step(const Interval& range, double most) {
  double step = std::pow(10, std::floor(std::log10(range.width() / most)));
  for (const double factor : {2.0, 2.5, 2.0}) step *= range.width() > most * step ? factor : 1;
  return step;
}

/// Whether the values are positive, and span a decade.
inline bool suits_logarithms(const std::vector<double>& values) {
  const Interval range = range_of(values);
  return range.low > 0 && range.high >= 10 * range.low && !values.empty();
}

}  // namespace radconv::plot
