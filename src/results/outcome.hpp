#pragma once

#include "base/communicator.hpp"
#include "base/phase.hpp"
#include "results/means.hpp"
#include "results/mesh_errors.hpp"
#include "results/stability.hpp"

namespace radconv {

/// How a run went.
struct Outcome {
  std::string status;
  std::string failure{};  ///< with advice; empty if all went well
  std::string stopped_by{};
  std::string step_limit{};  ///< what set the last time step
  std::int64_t steps = 0;
  std::int64_t earlier_steps = 0;  ///< those taken before it resumed
  double time = 0;
  double energy_imbalance = 0;
  double stepping_seconds = 0;
  double total_seconds = 0;
  PhaseSeconds phase_seconds{};  ///< the mean over ranks
  Traffic traffic{};             ///< of this rank, in the time steps
  Means means{};
  MeshErrors mesh_errors{};                      ///< of a converged steady run
  std::optional<StabilityFindings> stability{};  ///< likewise, unless that is skipped
  std::vector<std::string> warnings{};           ///< besides the case's own
  /// These join the warnings, unless a review knows better.
  std::vector<std::string> mesh_doubts{};
  std::vector<std::string> record_doubts{};
  std::string reason{};    ///< for its method
  double model_error = 0;  ///< as a share of the convected heat
};

}  // namespace radconv
