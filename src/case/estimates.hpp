#pragma once

#include "case/case.hpp"

namespace radconv {

struct GivenTemperature {
  std::string key;
  Interval range;  ///< of a formula, as sampled at time zero
};

std::vector<GivenTemperature> given_temperatures(const Case& c);

/// The sizes that the solution is likely to have, within a factor of some: for scaling and for advice.
struct Magnitudes {
  double length;
  double temperature;  ///< a difference
  double speed;
  double pressure;
};

Magnitudes estimate_magnitudes(const Case& c);

}  // namespace radconv
