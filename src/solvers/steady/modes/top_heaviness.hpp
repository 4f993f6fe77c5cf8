#pragma once

#include "flow/flow.hpp"

namespace radconv {

/// The rate at which buoyancy falls with height at the low faces of a cell, from each cause for which it does.
double top_heaviness(const Flow& flow, const Index& cell);
/// How fast fluid of this top-heaviness could overturn, at most; 0 if it cannot.
double overturning_rate(const Flow& flow, double top_heaviness);
/// Whether the fluid is all but at rest, with enough heavy fluid above light that it might overturn. Collective.
bool rests_top_heavy(const Flow& flow);
/// Whether the cells are narrow enough to tell which of the rolls that fill its height grows fastest.
bool resolves_rolls(const Flow& flow);

}  // namespace radconv
