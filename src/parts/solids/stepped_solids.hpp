#pragma once

#include "elliptic/cell_network.hpp"
#include "parts/solids/solids.hpp"
#include "solvers/transient/constraint.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The solids in a time step. Their drag and conduction are implicit, so that neither a surface that passes close to
/// a point nor a good conductor shortens the step. Conduction is solved among the solids' cells and those beside them;
/// the fluid's own implicit diffusion comes after it.
///
/// What is implicit is a stand-in that conducts a tenth better than the links do at the step's start. It takes the
/// weights of Crank-Nicolson in place of those of Runge-Kutta, which is of second order and damps the finest patterns.
///
/// Where a surface would radiate away a cell's excess within a step, the stand-in holds the slope of its emission too.
///
/// The projection covers the whole box, and so lets a trace of fluid through the solids while the pressure changes.
class SteppedSolids : public Solids, public Constraint {
 public:
  explicit SteppedSolids(Flow& flow);

  void begin(const StageAtWork& now) override;
  void constrain(const StageAtWork& now, const Box& tile) override;
  /// Gives the solids their new state. This and `constrain` book the heat from held solids and from walls.
  void finish(const StageAtWork& now) override;
  [[nodiscard]] bool blocks() const override { return true; }
  void block(State& vectors) const override { drag_.hold(vectors); }

 private:
  /// What the stand-in conducts: the warming of each of SolidHeat's cells, and the heat from the walls.
  struct Conduction {
    std::vector<double> warming;
    double from_walls = 0;
    double emitted = 0;
  };

  /// Once the step's implicit axes are known.
  void choose_stand_in(const ImplicitDiffusion& diffusion, double time_step);
  /// Returns whether any rank has a cell in which it is stiff.
  bool find_stiff_emission(double time_step);
  [[nodiscard]] Conduction conduction();
  /// ρ/ρ₀ in a cell of fluid, and 1 in a solid's, whose increments stand for as much heat as the fluid's at ρ₀.
  [[nodiscard]] double density_in(const SolidHeat::Cell& cell) const;
  [[nodiscard]] std::vector<double> capacities(bool as_they_are) const;
  void damp_velocities(State& increments, double duration, bool diffuses_implicitly) const;
  void conduct(Field& increment, const Stage& stage, double time_step, HeatLedger& ledger);
  /// Calls `visit(cell, area, element)` where a wall touches a solid.
  template <class Visit>
  void for_each_contact(const Visit& visit) const;
  /// By how much the heat flux from a wall falls for each degree by which the solid beside it warms.
  static double leak_of(const SurfaceElement& element) {
    return element.conductance * (1 - element.conductance * element.resistance);
  }

  CellNetwork network_;
  Field work_;
  std::vector<double> conductances_;  // of the stand-in, less what the terms treat implicitly already
  std::vector<double> emitting_;      // its conductance to the radiation, for each of SolidHeat's cells
  bool is_varied_ = false;            // whether the network is no longer as it was assembled
  Conduction at_start_;
  Conduction earlier_;
  std::vector<double> old_temperature_;  // for each of SolidHeat's cells
};

}  // namespace radconv::inline RADCONV_PRECISION
