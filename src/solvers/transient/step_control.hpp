#pragma once

#include <string>

#include "base/error.hpp"
#include "solvers/transient/flux_record.hpp"
#include "solvers/transient/forcing.hpp"

namespace radconv::inline RADCONV_PRECISION {

class Diverged : public Error {
 public:
  explicit Diverged(const std::string& message) : Error(ExitCode::not_solved, message) {}
};

/// The longest step that implicit diffusion is given, for the largest diffusivity of any variable.
double longest_diffusive_step(const Case& c, double diffusivity);

/// Chooses the length of time steps, and notices when a run has gone unstable.
class StepControl {
 public:
  explicit StepControl(const Flow& flow);

  /// The step to take from the flow's present state. Throws Diverged if there is none. Collective.
  double next_step(double time);
  /// What set the last step, in words.
  [[nodiscard]] const char* limited_by() const { return limited_by_; }
  /// Whether a fixed step has been too long for a formula in t.
  [[nodiscard]] bool misses_forcing() const { return misses_forcing_; }

  /// Once restored, `next_step` repeats its last answer, unless the case now allows less.
  void keep(Archive& archive);

 private:
  /// The fastest rate at which advection crosses a cell, or buoyancy turns it over.
  [[nodiscard]] double flow_rate() const;
  /// The longest step that follows the fluid's emission accurately.
  double radiative_step(double time);
  double fixed_step(double time, double fixed, double rate);
  /// Shortens a step to fit the formulas in t.
  double follow_forcing(double time, double step);
  [[noreturn]] void diverged(const std::string& symptom) const;

  const Flow& flow_;
  const SolverSettings& settings_;
  Forcing forcing_;
  FluxRecord fluxes_;
  FluxRecord radiated_;
  double diffusive_step_;
  double sudden_step_;  // the first one
  double next_allowed_;
  double last_chosen_ = 0;
  double longest_taken_ = 0;
  const char* limited_by_ = "solver.time_step";
  bool misses_forcing_ = false;
  bool started_ = false;
  bool repeats_ = false;
};

}  // namespace radconv::inline RADCONV_PRECISION
