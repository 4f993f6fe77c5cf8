#pragma once

#include <functional>
#include <string>
#include <vector>

namespace radconv::theory {

struct Fit {
  std::vector<double> values;   ///< NaN after a failure
  std::vector<double> margins;  ///< half of each 95 % confidence interval, from the scatter; NaN if there is none
  double rms_residual;
  std::string failure;
};

using Residuals = std::function<std::vector<double>(const std::vector<double>& constants)>;

/// The constants with the least sum of squared residuals, by the method of Levenberg and Marquardt.
Fit least_squares(const Residuals& residuals, std::vector<double> guess);

/// y = values[0] + values[1] x
Fit straight_line(const std::vector<double>& x, const std::vector<double>& y);

}  // namespace radconv::theory
