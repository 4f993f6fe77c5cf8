#pragma once

#include <optional>

#include "solvers/steady/continuation.hpp"
#include "solvers/steady/implicit_step.hpp"

namespace radconv {

/// How fast buoyancy could overturn fluid whose buoyancy falls with height at this rate, at most; 0 if it cannot.
double overturning_rate(const Flow& flow, double top_heaviness);
/// That rate of fall, at the low faces of a cell.
double top_heaviness(const Flow& flow, const Index& cell);

/// Newton's method is as happy with an unstable solution as with a stable one. If the steady state `x` is all but at
/// rest with heavy fluid above light, this looks for the disturbance that grows fastest. Leaves the flow at `x`.
std::optional<GrowingMode> find_overturning(const Equations& equations, ImplicitStep& step, Vec x);

}  // namespace radconv
