#pragma once

#include <functional>

#include "flow/flow.hpp"
#include "results/stability.hpp"

namespace radconv {

/// Told of each value that is tried, and of the linear solves at it so far. It may throw, on all ranks.
using ThresholdReport = std::function<void(double value, int solves)>;

/// Varies a key of the case, from the value that it has in the converged flow whose `leading` mode is given, and
/// follows the steady state as it goes. Throws an Error if it finds no threshold. Collective.
Threshold find_threshold(Flow& solved, const Stability& leading, const std::string& key, const ThresholdReport& report);

}  // namespace radconv
