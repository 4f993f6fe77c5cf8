#pragma once

#include "base/numbers.hpp"

namespace radconv {

/// Where a rising function crosses zero; an end of the interval if it does not.
template <class Function>
double root_of(const Function& rising, Interval within) {
  for (int halving = 0; halving < 60; ++halving)
    (rising(within.middle()) < 0 ? within.low : within.high) = within.middle();
  return within.middle();
}

}  // namespace radconv
