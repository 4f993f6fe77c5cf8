#pragma once

#include "solvers/steady/equations.hpp"

namespace radconv {

/// A flow's case on another grid, over the same ranks.
struct CoarseFlow {
  CoarseFlow(const Flow& fine, Grid grid, const Magnitudes& typical, Flow::Use use = Flow::Use::solution)
      : mesh(std::move(grid), fine.mesh().layout(), fine.mesh().ranks()),
        flow(fine.description(), mesh, use),
        equations(flow, typical) {}

  Mesh mesh;
  Flow flow;
  Equations equations;
};

}  // namespace radconv
