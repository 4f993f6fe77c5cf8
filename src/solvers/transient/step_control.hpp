#pragma once

#include <string>

#include "base/error.hpp"
#include "flow/flow.hpp"

namespace radconv {

class Diverged : public Error {
 public:
  explicit Diverged(const std::string& message) : Error(ExitCode::not_solved, message) {}
};

/// Chooses the length of time steps, and notices when a run has gone unstable.
class StepControl {
 public:
  explicit StepControl(const Flow& flow);

  /// The step to take from the flow's present state. Throws Diverged if there is none. Collective.
  double next_step();

  /// Once restored, `next_step` repeats its last answer, unless the case now allows less.
  void keep(Archive& archive);

 private:
  /// The fastest rate at which advection crosses a cell, or buoyancy turns it over.
  [[nodiscard]] double flow_rate() const;
  [[nodiscard]] double radiative_rate() const;
  [[noreturn]] void diverged(const std::string& symptom) const;

  const Flow& flow_;
  const SolverSettings& settings_;
  double longest_allowed_;
  double next_allowed_;
  double last_chosen_ = 0;
  double longest_taken_ = 0;
  bool started_ = false;
};

}  // namespace radconv
