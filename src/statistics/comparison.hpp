#pragma once

#include "statistics/statistics.hpp"

namespace radconv {

/// A run's mean Nu, as a correlation defines it, beside that correlation's.
struct Comparison {
  std::string name;
  std::string source;
  double computed;
  double predicted;
  std::string caveat;  ///< why the correlation may not apply; often empty
};

/// None unless the case is a plain plate, layer or cavity.
std::optional<Comparison> compare_with_correlation(const Case& c, const Means& means);

}  // namespace radconv
