#pragma once

#include <functional>
#include <string>

#include "flow/flow.hpp"

namespace radconv {

/// Reported after every Newton iteration, when `flow` holds the state reached.
struct SteadyIteration {
  const Flow& flow;  ///< the one being solved, or a coarser one that prepares its start
  int number;        ///< on that mesh, from 1
  double pseudo_step;
  double error;  ///< as estimated, relative to the solution's magnitudes
  int linear_iterations;
};

struct SteadyResult {
  int iterations = 0;   ///< on the flow's own mesh
  std::string failure;  ///< with advice; empty if converged
  bool unstable = false;
};

/// Brings a flow to its steady state: first on coarser meshes, and on each by Newton's method with pseudo-time steps.
SteadyResult solve_steady(Flow& flow, const std::function<void(const SteadyIteration&)>& report);

}  // namespace radconv
