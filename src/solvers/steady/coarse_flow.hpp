#pragma once

#include "solvers/steady/equations.hpp"

namespace radconv {

/// A flow's case on another grid, over the same ranks.
struct CoarseFlow {
  CoarseFlow(const Flow& fine, Grid grid, const Magnitudes& typical)
      : mesh(std::move(grid), fine.mesh().layout(), fine.mesh().ranks()),
        flow(fine.description(), mesh),
        equations(flow, typical) {}

  Mesh mesh;
  Flow flow;
  Equations equations;
};

/// What a value does between the outermost centres and the boundary.
enum class Beyond { constant, linear };

/// The matrix that interpolates every variable linearly from one mesh's unknowns to another's.
petsc::Matrix interpolation(const Equations& from, const Equations& to, Beyond beyond = Beyond::constant);

}  // namespace radconv
