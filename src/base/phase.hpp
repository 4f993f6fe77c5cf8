#pragma once

#include <array>

/// Where a rank's time goes. Each phase is also a stage of PETSc's -log_view.
namespace radconv {

enum class Phase {
  other,
  terms,
  diffusion,
  pressure,
  boundaries,
  radiation,
  step_size,
  statistics,
  jacobian,
  newton,
  fields,
  checkpoints,
  stability
};

inline constexpr std::array phase_names{"other",     "terms",       "diffusion",  "pressure", "boundaries",
                                        "radiation", "step_size",   "statistics", "jacobian", "newton",
                                        "fields",    "checkpoints", "stability"};

using PhaseSeconds = std::array<double, phase_names.size()>;

/// Once, on every rank, after PETSc has started.
void register_phases();

/// On this rank, since the program started or `earlier` was taken.
PhaseSeconds seconds_by_phase(const PhaseSeconds& earlier = {});

/// Its lifetime counts towards the phase, but for that of any made within it. Only `stability` keeps it all, so that a
/// user sees what that costs.
class InPhase {
 public:
  explicit InPhase(Phase phase);
  InPhase& operator=(InPhase&&) = delete;
  ~InPhase();

 private:
  Phase outer_;
};

}  // namespace radconv
