#pragma once

#include <optional>

#include "solvers/steady/implicit_step.hpp"

namespace radconv {

/// A disturbance that grows, scaled to a largest entry of 1.
struct GrowingMode {
  petsc::Vector shape;
  double rate;
};

/// Newton's method is as happy with an unstable solution as with a stable one. If the steady state `x` is all but at
/// rest with heavy fluid above light, this looks for the disturbance that grows fastest. Leaves the flow at `x`.
std::optional<GrowingMode> find_overturning(const Equations& equations, ImplicitStep& step, Vec x);

}  // namespace radconv
