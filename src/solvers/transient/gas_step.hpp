#pragma once

#include "flow/flow.hpp"
#include "solvers/transient/stage.hpp"

namespace radconv {

/// An ideal gas's part in a time step.
///
/// A stage sums the heat h that a unit of volume holds, and the temperature follows from that. With Π = P/P₀:
///
///     h = Π g,     g = (θ - θ_n) T₀/T,     dh/dt = -div(m (θ - θ_n)) + div(a grad θ) + q + (R/c) T₀ dΠ/dt
///
/// The work is summed as the change of Π itself, and Π follows from the mass. So a sealed gas keeps both its mass and
/// its energy to rounding.
///
/// The pressure equation keeps its constant coefficient, after Dodd & Ferrante (2014). The terms apply the true force
/// of a pressure that has been extrapolated from the last two steps, and the projection only corrects it. Each stage's
/// correction counts alike, whatever its length. Those of a step then cancel, which makes it second order. Among solids
/// the projection is itself one step of an iteration, which extrapolating would upset. There the pressure's trend only
/// offsets the error of the constant coefficient.
class GasStep {
 public:
  explicit GasStep(Flow& flow);

  void begin(double time_step);
  /// Foresees the stage's change of Π.
  void begin(const Stage& stage, double time_step);
  /// Among solids, for the increments of the whole mesh.
  void offset_projections(State& increments, double duration) const;
  /// Turns the increments of h in some whole rows into those of θ to first order, as the implicit parts need them.
  /// Those in solids stay as they are.
  void linearise(Field& increment, const Box& rows) const;
  /// Turns those into the changes of θ that give exactly the heat which they stand for.
  void conserve(Field& increment, const Box& rows) const;
  /// Once the state has its increments: spreads some more `heat` over the gas, and does the work that was not
  /// foreseen. Collective.
  void finish(double heat);

  /// The pressure that a projection's potential stands for.
  [[nodiscard]] double to_pressure(double time_step) const;

  void keep(Archive& archive);

 private:
  /// How g and θ follow from each other.
  struct Content {
    double temperature;  ///< T₀
    double neutral;      ///< θ_n

    [[nodiscard]] double operator()(double theta) const {
      return (theta - neutral) * temperature / (temperature + theta);
    }
    /// The change of θ for one of g.
    [[nodiscard]] double warming(double theta, double gain) const {
      const double loss_of_mass = (temperature + theta) * gain;
      return (temperature + theta) * loss_of_mass / (temperature * (temperature + neutral) - loss_of_mass);
    }
  };

  Flow& flow_;
  HotGas& gas_;
  Content content_;
  double work_share_;  // R/c
  Field earlier_pressure_;
  Field trend_;  // the pressure's change that is foreseen for the step
  double earlier_step_ = 0;
  double earlier_rate_ = 0;  // dΠ/dt at the stage before
  double foreseen_rise_ = 0;
  double foreseen_pressure_ = 1;
};

}  // namespace radconv
