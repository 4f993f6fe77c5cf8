#pragma once

#include <optional>

#include "solvers/steady/continuation.hpp"
#include "stability/evidence.hpp"
#include "stability/modes.hpp"

namespace radconv {

/// Judges a converged flow on the coarsest mesh that gives a clear answer. None if it cannot tell within the allowance.
/// Collective.
std::optional<Stability> check_stability(Flow& solved, Allowance allowance, const ModeReport& report);

/// Leaves a converged flow along its leading mode, if that grows without oscillating, and solves for the state that it
/// leads to. None, with the flow as it was, if there is no such mode or no such state. Collective.
std::optional<SteadyResult> leave_unstable_state(Flow& solved, int iterations, const SteadyReport& report,
                                                 const ModeReport& mode_report);

}  // namespace radconv
