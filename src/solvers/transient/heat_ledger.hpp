#pragma once

#include "flow/heat_flow.hpp"
#include "solvers/transient/stage.hpp"

namespace radconv {

/// Adds up what boundaries and sources give the fluid, with the weights of the time step, to set beside the change in
/// the heat that the fluid holds.
class HeatLedger {
 public:
  /// Starts from the flow as it is now.
  explicit HeatLedger(const Flow& flow);

  /// Call when the flow has been refreshed after the stage.
  void record(const Stage& stage, double time_step, const Vector& implicit_axes);
  /// For heat that crosses this rank's boundary besides.
  void add(double heat) { received_ += heat; }
  /// The heat unaccounted for since the start, relative to what has passed through. Collective.
  [[nodiscard]] double imbalance() const;

  void keep(Archive& archive);

 private:
  [[nodiscard]] double heat_content() const;

  const Flow& flow_;
  double initial_content_;
  HeatFlow at_stage_start_;
  double explicit_before_ = 0;
  double received_ = 0;
  double gross_ = 0;
  double duration_ = 0;
};

}  // namespace radconv
