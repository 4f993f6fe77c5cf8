#pragma once

#include "mesh/layout.hpp"

/// What a run will take, as far as its case tells.
namespace radconv {

/// In bytes, over all ranks.
double expected_memory(const Case& c, const Layout& layout);

/// The number of time steps. It rests on a guess of the flow's speed, unless the step is fixed.
double expected_steps(const Case& c);

/// In seconds, summed over the ranks, on a processor like that of docs/performance.md.
double expected_time(const Case& c, const Layout& layout);

}  // namespace radconv
