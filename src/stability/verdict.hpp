#pragma once

#include "results/stability.hpp"
#include "solvers/steady/continuation.hpp"
#include "solvers/steady/modes/modes.hpp"

/// Whether a converged flow is stable, and the way out of one that is not. All is collective.
namespace radconv {

/// The modes, found just accurately enough to be sure whether the leading one grows. None if the search fails.
std::vector<Mode> find_deciding_modes(Flow& solved, const ModeReport& report);

/// The verdict of such a search, which for a large 3-D mesh is made on a coarser one. None if it fails.
std::optional<Stability> check_stability(Flow& solved, const ModeReport& report);

/// None if there are no modes.
std::optional<Stability> verdict_on(Flow& solved, const std::vector<Mode>& modes, const ModeReport& report);

/// Leaves the flow along its leading mode, if that grows without oscillating, and solves for the state that it leads
/// to. None, with the flow as it was, if there is no such mode or no such state.
std::optional<SteadyResult> leave_unstable_state(Flow& solved, const std::vector<Mode>& modes, int iterations,
                                                 const SteadyReport& report);

}  // namespace radconv
