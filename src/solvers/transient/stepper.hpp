#pragma once

#include "solvers/transient/boundary_drift.hpp"
#include "solvers/transient/fire_step.hpp"
#include "solvers/transient/gas_step.hpp"
#include "solvers/transient/heat_ledger.hpp"
#include "solvers/transient/implicit_diffusion.hpp"
#include "solvers/transient/implicit_emission.hpp"
#include "solvers/transient/projection.hpp"
#include "solvers/transient/solid_step.hpp"
#include "solvers/transient/stage_sums.hpp"

namespace radconv {

/// Whether the terms can be summed by the loops for Form::is_layer.
bool is_layer(const Flow& flow);

/// Advances a flow in time: three Runge-Kutta stages, each with implicit diffusion and a projection. A stage crosses
/// memory three times, and does all that it can with a plane while that is in cache:
///
///     upwards:    the terms, their Runge-Kutta sum, and the elimination of implicit diffusion
///     downwards:  its back substitution, the divergence, and the transform and elimination of the pressure equation
///     upwards:    its back substitution and inverse transform, and the correction of velocity and pressure
class Stepper {
 public:
  /// Makes the flow's velocity free of divergence, and finds the pressure that goes with it.
  explicit Stepper(Flow& flow);
  /// Goes on with a flow that has been restored from the same archive.
  Stepper(Flow& flow, Archive& saved);

  void advance(double time, double time_step);

  [[nodiscard]] double energy_imbalance() const { return ledger_->imbalance(); }
  void keep(Archive& archive);

 private:
  struct Unstarted {};
  Stepper(Flow& flow, Unstarted);

  void hold_mean_velocity(double to_force);
  void make_consistent();
  void start();
  void take_stage(const Stage& stage, double end_time, double time_step);
  void begin_stage(const Stage& stage, double time_step);
  /// Crank-Nicolson takes half of its diffusion with the boundary values at the stage's end, if those differ.
  [[nodiscard]] double implicit_weight(double duration) const {
    return flow_.boundaries_move_in_time() ? duration / 2 : duration;
  }
  /// Gives the temperature and what follows from it their final values.
  void finish_heat(bool takes_heat_back);
  /// Finishes the implicit diffusion, gives the velocity its divergence, and refreshes the flow.
  void project(const Stage& stage, double time_step);
  /// Makes room for the increments of a tile.
  void choose_tile();
  template <class Visit>
  void for_each_tile(const Visit& visit);
  void find_increments(const Box& tile, const Stage& stage, double time_step);
  void move_boundaries(double end_time, double duration);

  Flow& flow_;
  std::vector<int> evolving_;
  Halo halo_;
  bool is_layer_;  // as in Form
  Index tile_{};
  int planes_held_ = 0;
  State increments_;  // of one tile
  std::unique_ptr<EarlierTerms> earlier_terms_;
  ImplicitDiffusion diffusion_;
  ImplicitEmission emission_;
  BoundaryDrift drift_;
  Projection projection_;
  std::optional<SolidStep> solids_;
  std::optional<GasStep> gas_;
  std::optional<FireStep> fire_;
  std::optional<HeatLedger> ledger_;
};

}  // namespace radconv
