#pragma once

#include <span>
#include <string>
#include <vector>

#include "base/numbers.hpp"

namespace radconv::theory {

struct Parameter {
  const char* name;
  Interval valid{1e-30, 1e30};    ///< where the law is claimed
  Interval defined{1e-30, 1e30};  ///< where it can be evaluated at all
};

/// A correlation, or a number drawn from a similarity solution.
struct Correlation {
  using Values = std::span<const double>;

  const char* name;
  const char* result;
  const char* source;
  std::vector<Parameter> parameters;
  double (*function)(Values);

  /// NaN where it is not defined.
  double operator()(Values values) const;
  /// In words, the values that lie outside the claimed range; empty if there are none.
  [[nodiscard]] std::string outside_range(Values values) const;
};

/// Those of the handbooks, for plates, windows and chimneys.
std::vector<Correlation> engineering_laws();

/// All that radconv knows.
const std::vector<Correlation>& correlations();
const Correlation* find_correlation(const std::string& name);

}  // namespace radconv::theory
