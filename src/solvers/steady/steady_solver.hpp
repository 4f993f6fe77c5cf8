#pragma once

#include <functional>
#include <string>

#include "flow/flow.hpp"

namespace radconv {

/// How far a steady solve has come.
struct SteadyProgress {
  std::int64_t cells = 0;  ///< of the mesh that it is on: the flow's, or a coarser one that prepares its start
  int iterations = 0;      ///< on that mesh
  double pseudo_step = 0;
  double error = infinity;  ///< as estimated, relative to the solution's magnitudes
  bool is_done = false;
  bool is_unstable = false;

  void keep(Archive& archive);
};

struct SteadyResult {
  SteadyProgress progress;
  std::string failure{};  ///< with advice; empty if it is done, or was stopped
};

/// Called after every Newton iteration. On its own mesh, the flow then holds the state reached. Returns whether to go
/// on.
using SteadyReport = std::function<bool(const SteadyProgress&, int linear_iterations)>;

/// Brings a flow to its steady state: first on coarser meshes, and on each by Newton's method with pseudo-time steps.
/// If `start` has cells, the flow's state is taken up on that mesh.
SteadyResult solve_steady(Flow& flow, const SteadyProgress& start, const SteadyReport& report);

}  // namespace radconv
