#pragma once

#include "flow/heat_flow.hpp"
#include "solvers/transient/implicit_diffusion.hpp"
#include "solvers/transient/stage.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Adds up the heat that a time step takes in from boundaries and sources, to set beside the change in the heat that
/// the domain holds. It looks at no term within the domain, so the two agree only if those conserve energy.
///
/// The heat is the Runge-Kutta sum of the heat flows, and a surplus that the implicit parts pass through the boundary.
/// A wall whose heat is given must pass no surplus, but does if it radiates or the conductivity varies. That is
/// of the size of the step's error, and the step must take it back.
class HeatLedger {
 public:
  /// Starts from the flow as it is now.
  HeatLedger(const Flow& flow, const ImplicitDiffusion& diffusion);

  /// Books the heat flows at a stage's start. `implicit_weight` is that of StageSums.
  void begin(const Stage& stage, double time_step, double implicit_weight);
  /// Books the present conduction along the implicit axes once more, as a surplus.
  void add_conduction(double weight) { add(implicit_conduction(), weight); }
  /// Books what the factors of implicit diffusion have passed.
  void add_implicit_diffusion(double duration);
  /// Books that radiation counts with its value at the stage's start alone.
  void freeze_radiation(double earlier_weight);
  /// Each books heat that this rank has gained besides: through an element, from a body, and from nowhere.
  void add(const SurfaceElement& element, double heat) { sum_for(element, surplus_) += heat; }
  void add(double heat) { received_ += heat; }
  void add_undue(double heat) { surplus_.undue += heat; }

  [[nodiscard]] bool may_have_undue_heat() const { return may_have_undue_heat_; }
  /// The heat that is to be taken back from the whole fluid. It is then no longer on the books. Collective.
  double withdraw_undue_heat();

  /// The heat unaccounted for since the start, relative to what has passed through. Collective.
  [[nodiscard]] double imbalance() const;

  void keep(Archive& archive);

 private:
  /// A sum over the boundary: `undue` is that over the walls which must pass no surplus.
  struct Parts {
    double due = 0;
    double undue = 0;
  };

  double& sum_for(const SurfaceElement& element, Parts& parts) const {
    return passes_no_surplus_[element.boundary] ? parts.undue : parts.due;
  }
  void add(const Parts& parts, double weight);
  /// Of `heat(surface, cell)`, on the sides of some axes.
  template <class Heat>
  [[nodiscard]] Parts sum_over_sides(const Vector& axes, const Heat& heat) const;
  [[nodiscard]] Parts implicit_conduction() const;
  [[nodiscard]] HeatContent heat_content() const;

  const Flow& flow_;
  const ImplicitDiffusion& diffusion_;
  std::vector<bool> passes_no_surplus_;  // by boundary
  bool may_have_undue_heat_ = false;
  double initial_content_;
  double received_ = 0;
  Parts surplus_;
  double gross_ = 0;
  double duration_ = 0;
  // At the stage before.
  double earlier_heat_flow_ = 0;
  Parts earlier_conduction_;
  Parts earlier_radiation_;
};

}  // namespace radconv::inline RADCONV_PRECISION
