#pragma once

#include "base/numbers.hpp"

namespace radconv::theory {

/// Richardson's extrapolation from three grids, with the error band of Roache (1994).
struct Extrapolation {
  enum class Verdict { asymptotic, unchanged, noisy, oscillating, diverging, wrong_order };

  Verdict verdict;
  double order = not_a_number;
  double value = not_a_number;
  double error_band = not_a_number;  ///< about the finest grid's value
};

/// From the coarsest grid to the finest. A change within `rounding` is none, and one within `noise` tells nothing.
Extrapolation extrapolate(const std::array<double, 3>& widths, const std::array<double, 3>& values, double rounding,
                          double noise);

}  // namespace radconv::theory
