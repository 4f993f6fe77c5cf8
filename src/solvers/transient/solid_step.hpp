#pragma once

#include "elliptic/cell_network.hpp"
#include "solvers/transient/heat_ledger.hpp"

namespace radconv {

/// The solids' part in a stage. Their drag and conduction are implicit, so that neither a surface that passes close to
/// a point nor a good conductor shortens the step. Conduction is solved among the solids' cells and those beside them;
/// the fluid's own implicit diffusion comes after it.
///
/// What is implicit is a stand-in that conducts a tenth better than the links do at the step's start. It takes the
/// weights of Crank-Nicolson in place of those of Runge-Kutta, which is of second order and damps the finest patterns.
///
/// The projection covers the whole box, and so lets a trace of fluid through the solids while the pressure changes.
class SolidStep {
 public:
  explicit SolidStep(Flow& flow);

  /// Call at the start of a step, once its implicit axes are known.
  void begin(const ImplicitDiffusion& diffusion);
  /// Call at the start of a stage.
  void measure();
  /// Takes the increments at all points, before the fluid's implicit diffusion.
  void constrain(State& increments, const Stage& stage, double time_step, const ImplicitDiffusion& diffusion,
                 HeatLedger& ledger);
  /// After that, it gives the solids their new state. Both book the heat from held solids and from walls.
  void finish(HeatLedger& ledger);

 private:
  /// What the stand-in conducts: the warming of each of SolidHeat's cells, and the heat from the walls.
  struct Conduction {
    std::vector<double> warming;
    double from_walls = 0;
  };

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

  Flow& flow_;
  Solids& solids_;
  CellNetwork network_;
  Field work_;
  std::vector<double> conductances_;  // of the stand-in, less what the terms treat implicitly already
  Conduction at_start_;
  Conduction earlier_;
  std::vector<double> old_temperature_;  // for each of SolidHeat's cells
};

}  // namespace radconv
