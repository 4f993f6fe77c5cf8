#pragma once

#include <optional>

#include "solvers/steady/continuation.hpp"
#include "stability/modes.hpp"

namespace radconv {

/// Whether a steady state is stable, by its leading mode.
struct Stability {
  double growth_rate;
  double angular_frequency;
  std::int64_t cells;  ///< of the finest mesh that was searched
  /// Whether it decays on the user's mesh, but the trend from a coarser one says that it would grow on a finer one.
  bool is_damped_by_mesh = false;

  [[nodiscard]] bool is_stable() const { return growth_rate <= 0; }
};

/// Judges a converged flow on the coarsest mesh that gives a clear answer. None if no affordable mesh does. Collective.
std::optional<Stability> check_stability(Flow& solved, const ModeReport& report);

/// Leaves a converged flow along its leading mode, if that grows without oscillating, and solves for the state that it
/// leads to. None, with the flow as it was, if there is no such mode or no such state. Collective.
std::optional<SteadyResult> leave_unstable_state(Flow& solved, int iterations, const SteadyReport& report,
                                                 const ModeReport& mode_report);

}  // namespace radconv
