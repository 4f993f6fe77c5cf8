#pragma once

#include "flow/flow.hpp"
#include "results/stability.hpp"

namespace radconv {

/// What a verdict of "stable" does not rule out. Collective.
std::vector<std::string> limits_of_stability(const Flow& flow, const Stability& verdict);

}  // namespace radconv
