#pragma once

#include "mesh/archive.hpp"

namespace radconv {

/// What a radiation model is told of the stage of a time step that has just ended.
struct StageEnd {
  /// Whether the state now weighs most in the step, which makes this the best moment for an update.
  bool is_main;
  /// The time step over the time in which the hottest gas emits its heat.
  double emission_number;
};

/// Decides how long the irradiation may be held, from how much it has been changing.
class Lag {
 public:
  Lag(const Case& c, const Mesh& mesh);

  /// The error that is accepted in the walls' radiative flux, as a share of it.
  [[nodiscard]] double tolerance() const { return tolerance_; }
  /// Whether the gas emits so quickly that any error of its absorption would upset the step.
  [[nodiscard]] static bool is_stiff(const StageEnd& stage) { return stage.emission_number > 0.1; }

  /// Whether the irradiation must be updated now. Call it once for each stage.
  bool is_due(const StageEnd& stage);
  /// Takes note of how far an update has moved the walls' flux, as a share of it.
  void note(double change, const StageEnd& stage);

  void keep(Archive& archive);

 private:
  /// The steps that the gas's emission allows between two updates.
  [[nodiscard]] double allowed_by_gas(const StageEnd& stage) const;

  double tolerance_;
  bool boundaries_change_ = false;
  int interval_ = 0;  // in steps, or 0 for an update in every stage
  int steps_ = 0;     // since the last update in a main stage
  double change_ = 0;
};

}  // namespace radconv
