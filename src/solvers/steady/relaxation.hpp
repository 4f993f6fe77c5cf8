#pragma once

#include "solvers/steady/continuation.hpp"

namespace radconv {

/// Whether they are those of a mean flow, and the case is content with as few digits as `relax` can give.
bool may_relax(const Equations& equations);

/// For a mean flow that wanders about its steady state, where Newton's method would follow every turn. Each iteration
/// is a few Corrections, whose steps let the flow cross only a cell or two, but let heat and scalars settle. The result
/// is the mean of the states over some iterations, once its main results have settled.
SteadyResult relax(const Equations& equations, const SteadyStart& start, const SteadyReport& report);

}  // namespace radconv
