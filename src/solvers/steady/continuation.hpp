#pragma once

#include <functional>
#include <string>

#include "solvers/steady/modes/modes.hpp"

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
  /// Set if the solve broke off because the temperature differences are of this size, far from what the equations are
  /// scaled for. The tolerance would then mean something else.
  std::optional<double> found_temperature{};
};

/// Called after every Newton iteration. On its own mesh, the flow then holds the state reached. Returns whether to go
/// on.
using SteadyReport = std::function<bool(const SteadyProgress&, int linear_iterations)>;

struct SteadyStart {
  double pseudo_step;
  int iterations = 0;      ///< that have been taken on this mesh before
  bool is_final = true;    ///< or else the mesh is a coarser one, whose solution is needed to fewer digits
  bool tests_rest = true;  ///< whether a state of rest is tested, and left if it is unstable
  const GrowingMode* leaves_along = nullptr;  ///< if the flow starts in a steady state that is to be left
  bool may_give_up = false;  ///< whether another method stands by, so that a solve which goes badly ends early
};

/// Pseudo-transient continuation on one mesh, from the flow's state: Newton's method on implicit steps in time, which
/// grow as far as the equations stay nearly linear over them.
SteadyResult converge(const Equations& equations, const SteadyStart& start, const SteadyReport& report);

}  // namespace radconv
