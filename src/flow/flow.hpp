#pragma once

#include "flow/medium.hpp"
#include "flow/source_term.hpp"
#include "flow/stencil.hpp"
#include "flow/thermal_boundaries.hpp"
#include "flow/variables.hpp"
#include "flow/velocity_boundaries.hpp"
#include "mesh/halo.hpp"
#include "radiation/p1_equation.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// A case on a mesh: the state, its boundaries, its radiation, one medium and the other parts. It does not advance
/// itself; a solver changes the state and then calls `update`. It starts in the case's initial state. The case and the
/// mesh must outlive it. All members but the accessors and those for rows are collective.
class Flow {
 public:
  /// A flow for a preconditioner needs no radiation beside the coupled P1 equation.
  enum class Use { solution, preconditioner };

  /// A viscosity and a diffusivity that a part adds to the medium's, times ρ/ρ₀. A time step takes them explicitly.
  struct AddedDiffusion {
    const Field* viscosity = nullptr;
    const Field* diffusivity = nullptr;
    double fastest_rate = 0;  ///< a bound on that at which they smooth the finest pattern
    /// The factors on the medium's own shear and conduction, between a cell and a wall whose layer it does not resolve.
    const Field* on_wall_shear = nullptr;
    const Field* on_wall_heat = nullptr;
  };

  Flow(const Case& c, const Mesh& mesh, Use use = Use::solution);
  Flow(const Flow&) = delete;
  Flow& operator=(const Flow&) = delete;

  [[nodiscard]] const Case& description() const { return case_; }
  [[nodiscard]] const Mesh& mesh() const { return mesh_; }
  [[nodiscard]] const Coefficients& fluid() const { return fluid_; }
  [[nodiscard]] const Immersion& immersion() const { return obstacles_.immersion; }
  [[nodiscard]] const Medium& medium() const { return *medium_; }
  [[nodiscard]] Medium& medium() { return *medium_; }
  [[nodiscard]] const std::vector<std::unique_ptr<Part>>& parts() const { return parts_; }
  /// The parts that have a role.
  template <class Role>
  [[nodiscard]] std::vector<Role*> parts_in() const {
    std::vector<Role*> found;
    for (const auto& part : parts_) {
      if (auto* role = dynamic_cast<Role*>(part.get())) found.push_back(role);
    }
    return found;
  }

  [[nodiscard]] const Variables& variables() const { return variables_; }
  [[nodiscard]] Variables& variables() { return variables_; }
  [[nodiscard]] const State& state() const { return state_; }
  [[nodiscard]] State& state() { return state_; }
  [[nodiscard]] const Stencil& stencil() const { return stencil_; }
  [[nodiscard]] Stencil& stencil() { return stencil_; }
  [[nodiscard]] const AddedDiffusion& added_diffusion() const { return added_diffusion_; }
  [[nodiscard]] AddedDiffusion& added_diffusion() { return added_diffusion_; }
  [[nodiscard]] const Obstacles& obstacles() const { return obstacles_; }
  [[nodiscard]] Obstacles& obstacles() { return obstacles_; }
  [[nodiscard]] const VelocityBoundaries& velocity_boundaries() const { return velocity_boundaries_; }
  [[nodiscard]] VelocityBoundaries& velocity_boundaries() { return velocity_boundaries_; }
  [[nodiscard]] const ThermalBoundaries& thermal_boundaries() const { return thermal_boundaries_; }
  [[nodiscard]] ThermalBoundaries& thermal_boundaries() { return thermal_boundaries_; }
  [[nodiscard]] const std::vector<Surface>& surfaces() const { return thermal_boundaries_.surfaces(); }
  /// The one that the last `update` applied, if any.
  [[nodiscard]] Radiation* radiation() const { return applied_radiation_; }
  [[nodiscard]] const P1Equation* coupled_p1() const { return coupled_p1_.get(); }
  [[nodiscard]] const SourceTerm& heat_source() const { return sources_[variable::temperature]; }
  [[nodiscard]] Use use() const { return use_; }
  /// The incident radiation G of any sunlight; empty without.
  [[nodiscard]] Field& sunlight() { return sunlight_; }
  [[nodiscard]] double time() const { return time_; }
  [[nodiscard]] bool boundaries_move_in_time() const { return boundaries_move_; }

  /// A variable as one would measure it.
  [[nodiscard]] const Field& observed(int which) const {
    return variables_[which].observed != nullptr ? *variables_[which].observed : state_[which];
  }
  /// By Side::line: how much a variable's ghosts change for a unit change of the points inside.
  [[nodiscard]] const std::vector<double>& reflections(int which, std::size_t side) const;

  /// For a part's constructor: adds a carried variable, and returns its number.
  int declare(Variables::Row row);
  /// Likewise: gives the terms its AddedDiffusion.
  void add_diffusion(const Field& viscosity, const Field& diffusivity);

  /// Once the temperature and velocity are those of a run's start. `pressure` is as in Medium::fill.
  void start(double pressure = 1);
  /// Evaluates the boundary values and sources that depend on time.
  void set_time(double time);
  /// Of a time step, or of no duration for an iteration of Newton's method.
  void begin_step(double duration = 0);
  /// Sets the values that the boundaries and the parts give, among some planes of cells.
  void hold(const Box& cells);
  /// Brings boundary values, ghosts, radiation and the parts in line with the state.
  void update(const Change& change = {});

  /// A row of what `tendency` takes as a variable's source. It is valid until the next call.
  [[nodiscard]] const Real* source_row(int which, int j, int k) const;
  /// Adds what the parts have of it.
  void add_sources_of_parts(int which, int j, int k, Real* row) const;
  /// Writes a row of -div qR.
  void find_radiative_source(int j, int k, Real* values) const;
  [[nodiscard]] RadiativeFlux radiative_flux() const;

  /// The extremes of the variable `temperature` in the cells, on the boundary and outside the openings.
  [[nodiscard]] Interval temperature_span() const;
  /// The span that the maximum principle allows, given the boundaries and sources so far, and in a transient run the
  /// state at `mark_start`.
  [[nodiscard]] Interval allowed_temperatures() const;
  void mark_start();

  /// Once restored, the flow is updated.
  void keep(Archive& archive);

 private:
  void evaluate_boundaries();
  void update_parts(Moment moment, const Change& change = {});
  void fill_ghosts_of_velocity(const Change& change);
  void fill_ghosts_of_heat(const Change& change);
  void keep_irradiation(Archive& archive);

  const Case& case_;
  const Mesh& mesh_;
  Use use_;
  Coefficients fluid_;
  Variables variables_;
  State state_;
  std::vector<Field*> basic_fields_;  // all that are not carried
  Halo halo_;
  Stencil stencil_;
  AddedDiffusion added_diffusion_;
  Field sunlight_;
  Obstacles obstacles_;
  VelocityBoundaries velocity_boundaries_;
  ThermalBoundaries thermal_boundaries_;
  std::vector<SourceTerm> sources_;
  AlignedArray source_row_;
  std::vector<std::unique_ptr<Part>> parts_;
  Medium* medium_;
  std::unique_ptr<Radiation> radiation_;
  std::unique_ptr<P1Equation> coupled_p1_;
  Radiation* applied_radiation_ = nullptr;
  Interval allowed_earlier_;
  bool boundaries_move_;
  double time_ = 0;
};

}  // namespace radconv::inline RADCONV_PRECISION
