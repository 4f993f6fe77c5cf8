#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

namespace radconv {

/// Two or more points that are joined by straight lines. The outermost lines go on beyond them.
struct Curve {
  std::vector<double> arguments{};  ///< rising
  std::vector<double> values{};

  [[nodiscard]] bool is_empty() const { return arguments.empty(); }
  double operator()(double argument) const {
    const auto n = std::upper_bound(arguments.begin() + 1, arguments.end() - 1, argument) - arguments.begin();
    return std::lerp(values[n - 1], values[n], (argument - arguments[n - 1]) / (arguments[n] - arguments[n - 1]));
  }
  /// The largest size of its slope.
  [[nodiscard]] double steepest() const {
    double found = 0;
    for (std::size_t n = 1; n < arguments.size(); ++n)
      found = std::max(found, std::abs(values[n] - values[n - 1]) / (arguments[n] - arguments[n - 1]));
    return found;
  }
};

}  // namespace radconv
