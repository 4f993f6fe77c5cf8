#pragma once

#include "solvers/steady/continuation.hpp"

namespace radconv {

/// Shown the flow on each coarser mesh once the solver is through with it, and whether it converged there.
using CoarseReport = std::function<void(Flow&, bool converged)>;

/// Brings a flow to its steady state: first on coarser meshes, and on each by Newton's method with pseudo-time steps.
/// If `start` has cells, the flow's state is taken up on that mesh.
SteadyResult solve_steady(
    Flow& flow, const SteadyProgress& start, const SteadyReport& report,
    const CoarseReport& coarse_report = [](const Flow&, bool) {});

/// Starts from the state of another flow in the same layout, whose case differs a little, and stays on its branch of
/// solutions even where that is unstable.
SteadyResult solve_near(Flow& flow, Flow& solved, const SteadyReport& report);

/// Finds the state of rest, in which heat is only conducted and radiated. Refuses a case that has none.
SteadyResult solve_at_rest(Flow& flow, const SteadyReport& report);

/// Solves the case of a converged flow on a coarser grid. Ranks that this grid has no cells for are not shown the
/// result. Collective.
void solve_on_coarser_grid(Flow& solved, const Grid& grid, const SteadyReport& report,
                           const CoarseReport& coarse_report);

/// The start for a flow that holds the solution of a like case, as on another mesh.
SteadyProgress start_near(const Case& c);

}  // namespace radconv
