#pragma once

#include "mesh/early_halo.hpp"
#include "solvers/transient/boundary_drift.hpp"
#include "solvers/transient/constraint.hpp"
#include "solvers/transient/implicit_emission.hpp"
#include "solvers/transient/projection.hpp"
#include "solvers/transient/stage_sums.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Advances a flow in time: three Runge-Kutta stages, each with implicit diffusion and a projection. A stage crosses
/// memory three times, and does all that it can with a plane while that is in cache:
///
///     upwards:    the terms, their Runge-Kutta sum, and the elimination of implicit diffusion
///     downwards:  its back substitution, the divergence, and the transform and elimination of the pressure equation
///     upwards:    its back substitution and inverse transform, and the correction of velocity and pressure
///
/// The projection has no use for the temperature, whose halo travels meanwhile.
class Stepper {
 public:
  /// Makes the flow's velocity free of divergence, and finds the pressure that goes with it.
  explicit Stepper(Flow& flow) : Stepper(flow, nullptr) {}
  /// Goes on with a flow that has been restored from the same archive.
  Stepper(Flow& flow, Archive& saved) : Stepper(flow, &saved) {}

  void advance(double time, double time_step);

  [[nodiscard]] double energy_imbalance() const { return ledger_->imbalance(); }
  void keep(Archive& archive) { ledger_->keep(archive); }

 private:
  Stepper(Flow& flow, Archive* saved);

  void hold_mean_velocity(double to_force);
  void make_consistent();
  void take_stage(const StageAtWork& now, double end_time);
  void begin_stage(const StageAtWork& now);
  /// Crank-Nicolson takes half of its diffusion with the boundary values at the stage's end, if those differ.
  [[nodiscard]] double implicit_weight(double duration) const {
    return flow_.boundaries_move_in_time() ? duration / 2 : duration;
  }
  /// Finishes the implicit diffusion, gives the velocity its divergence, and updates the flow.
  void project(const StageAtWork& now);
  /// Makes room for the increments of a tile.
  void choose_tile();
  template <class Visit>
  void for_each_tile(const Visit& visit);
  void sum_terms(const StageAtWork& now, const Box& tile);
  void move_boundaries(double end_time, double duration);

  Flow& flow_;
  std::vector<int> basic_;
  std::vector<Constraint*> parts_;
  bool is_blocked_;
  bool is_layer_;  // as in Form
  Halo halo_;
  EarlyHalo heat_halo_;
  Index tile_{};
  int planes_held_ = 0;
  State increments_;
  std::unique_ptr<EarlierTerms> earlier_terms_;
  ImplicitDiffusion diffusion_;
  ImplicitEmission emission_;
  BoundaryDrift drift_;
  Projection projection_;
  std::optional<HeatLedger> ledger_;
};

}  // namespace radconv::inline RADCONV_PRECISION
