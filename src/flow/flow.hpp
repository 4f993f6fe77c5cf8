#pragma once

#include "flow/fire/fire.hpp"
#include "flow/hot_gas.hpp"
#include "flow/source_term.hpp"
#include "flow/stencil.hpp"
#include "flow/thermal_boundaries.hpp"
#include "flow/velocity_boundaries.hpp"
#include "mesh/halo.hpp"
#include "radiation/p1_equation.hpp"

namespace radconv {

/// A case on a mesh: the state, and all that the terms need besides. It does not advance itself; a solver changes the
/// state and then calls `refresh`. It starts in the case's initial state. The case and the mesh must outlive it.
class Flow {
 public:
  /// `held` makes radiation local: the coupled P1 equation stands in for the model, or else irradiation stays as it
  /// was.
  enum class Irradiation { updated, held };

  /// A flow for a preconditioner needs no radiation beside the coupled P1 equation.
  enum class Use { solution, preconditioner };

  Flow(const Case& c, const Mesh& mesh, Use use = Use::solution);
  Flow(const Flow&) = delete;
  Flow& operator=(const Flow&) = delete;

  [[nodiscard]] const Case& description() const { return case_; }
  [[nodiscard]] const Mesh& mesh() const { return mesh_; }
  [[nodiscard]] const Coefficients& fluid() const { return fluid_; }
  [[nodiscard]] State& state() { return state_; }
  [[nodiscard]] const State& state() const { return state_; }
  /// A variable as one would measure it. That differs from the state only for the temperature of a flame.
  [[nodiscard]] const Field& observed(int which) const {
    return which == variable::temperature && fluid_.flame ? flame_temperature_ : state_[which];
  }
  [[nodiscard]] const VelocityBoundaries& velocity_boundaries() const { return velocity_boundaries_; }
  [[nodiscard]] const ThermalBoundaries& thermal_boundaries() const { return thermal_boundaries_; }
  /// Null without any.
  [[nodiscard]] const Solids* solids() const { return solids_.get(); }
  [[nodiscard]] Solids* solids() { return solids_.get(); }
  [[nodiscard]] const Eddies* eddies() const { return eddies_.get(); }
  [[nodiscard]] const HotGas* gas() const { return gas_.get(); }
  [[nodiscard]] HotGas* gas() { return gas_.get(); }
  [[nodiscard]] const Fire* fire() const { return fire_.get(); }
  [[nodiscard]] Fire* fire() { return fire_.get(); }
  /// The one that the last `refresh` applied, if any.
  [[nodiscard]] const Radiation* radiation() const { return applied_radiation_; }
  [[nodiscard]] const P1Equation* coupled_p1() const { return coupled_p1_.get(); }
  [[nodiscard]] const std::vector<int>& variables() const { return variables_; }
  [[nodiscard]] const SourceTerm& heat_source() const { return sources_[variable::temperature]; }
  [[nodiscard]] const Stencil& stencil() const { return stencil_; }
  [[nodiscard]] double time() const { return time_; }
  [[nodiscard]] bool boundaries_move_in_time() const { return timed_boundaries_ || timed_held_solids_; }

  /// The extremes of the variable `temperature` in the cells, on the boundary and outside the openings. Collective.
  [[nodiscard]] Interval temperature_span() const;
  /// Tells the limiter of bounded advection, from the state, which differences are too small to matter. Collective.
  void scale_limiter();
  /// The span that the maximum principle allows, given the boundaries and sources so far, and in a transient run the
  /// state at `mark_start`. Collective.
  [[nodiscard]] Interval allowed_temperatures() const;
  void mark_start();

  /// Evaluates the boundary values and sources that depend on time.
  void set_time(double time);

  /// Brings boundary values, ghosts and radiation in line with the state.
  void refresh(Irradiation irradiation = Irradiation::updated);
  /// The same, for a solver that has itself imposed the given velocities, and wrapped all fields with Halo::wrap.
  /// After a `stage` of a time step, radiation may lag, and the modelled eddies are updated after the main one only.
  void complete_refresh(Irradiation irradiation, const StageEnd* stage = nullptr);

  /// In an ideal gas, the projection needs div u, which follows from the new temperatures. So a stage refreshes in two
  /// parts, around it. The first finds div u, as it also does at the start, with no `stage`.
  void refresh_expansion(const StageEnd* stage);
  void refresh_mass_fluxes();
  /// After a change of the pressure alone.
  void refresh_pressure();
  /// While it is held, a refresh leaves an ideal gas's pressure, properties and face densities as they are.
  void hold_gas(bool holds) { holds_gas_ = holds; }

  /// A row of what `tendency` takes as a variable's source. It is valid until the next call.
  [[nodiscard]] const double* source_row(int which, int j, int k) const;
  /// Writes a row of -div qR.
  void find_radiative_source(int j, int k, double* values) const;
  /// Collective.
  [[nodiscard]] RadiativeFlux radiative_flux() const;

  /// How far the mean velocity along an axis lies below `mean_velocity`; 0 where that is free. Collective.
  [[nodiscard]] double velocity_shortfall(int axis) const;
  /// Lets a fire's pools follow the heat that reaches them, over a time step. Collective.
  void evaporate(double duration) {
    fire_->evaporate(thermal_boundaries_.surfaces(), duration);
    fire_->fuels().give_inflow(velocity_boundaries_);
  }
  /// Adds to the uniform force along an axis.
  void drive(int axis, double force) { stencil_.driving[axis] += force; }

  /// For a time step that makes a wall's exchange with the gas's radiation implicit by other means than diffusion.
  /// Collective.
  void count_wall_emission(bool counts) {
    if (counts == thermal_boundaries_.counts_emission()) return;
    thermal_boundaries_.count_emission(counts);
    refresh(Irradiation::held);
  }

  void set_upwinding(double share) { stencil_.upwinding = share; }

  /// Once restored, the flow is refreshed.
  void keep(Archive& archive);

 private:
  void evaluate_boundaries(double time);
  /// Gives the solids their velocity, pressure and any held temperature.
  void impose_solids();
  void fill_ghosts_of_heat(Irradiation irradiation, const StageEnd* stage, bool follows_gas);
  void fill_remaining_ghosts();
  void follow_gas(const IdealGas& law);
  /// What follows the velocity, the modelled eddies and a fire's mixing, is updated only `with_velocity`.
  void find_properties(bool with_velocity);
  void find_mass_fluxes();
  void find_sources_of_solids(bool has_stand_in);
  void find_flame_temperature(const FlameSheet& flame);

  const Case& case_;
  const Mesh& mesh_;
  Coefficients fluid_;
  std::vector<int> variables_;
  State state_;
  Field flame_temperature_;
  std::vector<Field*> fields_;
  Halo halo_;
  std::unique_ptr<Solids> solids_;
  std::unique_ptr<Eddies> eddies_;
  VelocityBoundaries velocity_boundaries_;
  ThermalBoundaries thermal_boundaries_;
  std::unique_ptr<Radiation> radiation_;
  std::unique_ptr<P1Equation> coupled_p1_;
  Radiation* applied_radiation_ = nullptr;
  std::vector<SourceTerm> sources_;
  AlignedArray source_row_;
  Stencil stencil_;
  std::unique_ptr<HotGas> gas_;
  std::unique_ptr<Fire> fire_;
  bool holds_gas_ = false;
  Interval allowed_earlier_;
  bool timed_boundaries_ = false;
  bool timed_solids_ = false;
  bool timed_held_solids_ = false;
  double time_ = 0;
};

}  // namespace radconv
