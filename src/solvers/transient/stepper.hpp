#pragma once

#include "solvers/transient/boundary_drift.hpp"
#include "solvers/transient/heat_ledger.hpp"
#include "solvers/transient/implicit_diffusion.hpp"
#include "solvers/transient/projection.hpp"

namespace radconv {

/// Advances a flow in time: three Runge-Kutta stages, each with implicit diffusion and a projection. It allocates
/// nothing after its first step.
class Stepper {
 public:
  /// Makes the flow's velocity free of divergence, and finds the pressure that goes with it.
  explicit Stepper(Flow& flow);
  /// Goes on with a flow that has been restored from the same archive.
  Stepper(Flow& flow, Archive& saved);

  void advance(double time, double time_step);

  [[nodiscard]] double energy_imbalance() const { return ledger_->imbalance(); }
  void keep(Archive& archive) { ledger_->keep(archive); }

 private:
  struct Unstarted {};
  Stepper(Flow& flow, Unstarted);

  void hold_mean_velocity(double to_force);
  void make_consistent();
  void take_stage(const Stage& stage, double end_time, double time_step);
  void find_increments(const Stage& stage, double time_step, double implicit_weight);
  void add_implicit_terms(double weight);

  Flow& flow_;
  std::vector<int> evolving_;
  State increments_;
  State earlier_terms_;  // the explicit terms of the stage before
  ImplicitDiffusion diffusion_;
  BoundaryDrift drift_;
  Projection projection_;
  std::optional<HeatLedger> ledger_;
};

}  // namespace radconv
