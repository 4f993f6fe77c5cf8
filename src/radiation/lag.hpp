#pragma once

#include "mesh/archive.hpp"

namespace radconv {

/// What a radiation model is told of the stage of a time step that has just ended.
struct StageEnd {
  /// Whether the state now weighs most in the step, which makes this the best moment for an update.
  bool is_main;
  double duration;
  /// The time step over the time in which the hottest gas emits its heat.
  double emission_number;
};

/// Decides how long the irradiation may go without an update, from how far the updates have moved it, and carries the
/// walls' irradiation along its trend in the meantime.
class Lag {
 public:
  explicit Lag(const Case& c);

  /// The error that is accepted in the walls' radiative flux, as a share of it.
  [[nodiscard]] double tolerance() const { return tolerance_; }
  /// Whether the gas emits so quickly that any error of its absorption would upset the step.
  [[nodiscard]] static bool is_stiff(const StageEnd& stage) { return stage.emission_number > 0.1; }

  /// Whether the irradiation must be updated now. Call it once for each stage.
  bool is_due(const StageEnd& stage);
  /// Moves the walls' irradiation on to the end of the stage.
  void extrapolate(std::vector<double>& irradiation, const StageEnd& stage);
  /// Takes note of an update: its result, how far that has moved the walls' flux as a share of it, and the factor by
  /// which an iteration lessens the error.
  void note(const std::vector<double>& irradiation, double change, double contraction, const StageEnd& stage);
  /// After a converged solve, which owes nothing to the past.
  void start_afresh(const std::vector<double>& irradiation);

  void keep(Archive& archive);

 private:
  /// The steps that the gas's emission allows between two updates.
  [[nodiscard]] double allowed_by_gas(const StageEnd& stage) const;

  double tolerance_;
  bool boundaries_change_ = false;
  int interval_ = 0;  // in steps, or 0 for an update in every stage
  int steps_ = 0;     // since the last update in a main stage
  double elapsed_ = 0;
  double change_ = 0;
  std::vector<double> earlier_;  // the irradiation then
  std::vector<double> trend_;
};

}  // namespace radconv
