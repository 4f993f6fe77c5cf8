#pragma once

#include "parts/gas/hot_gas.hpp"
#include "solvers/transient/constraint.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// An ideal gas in a time step.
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
class SteppedGas : public HotGas, public Constraint {
 public:
  explicit SteppedGas(Flow& flow);

  void update(Moment moment, const Change& change) override;
  void keep(Archive& archive) override;

  void fill(double pressure) override;
  /// Also does the work that was not foreseen.
  void settle(double heat) override;
  /// Also finds dΠ/dt.
  const Field* find_expansion(const StageEnd* stage) override;
  [[nodiscard]] const Field* expansion() const override { return &expansion_; }
  [[nodiscard]] Interval volumes() const override { return volumes_; }
  [[nodiscard]] double to_pressure(double duration, double time_step) const override;

  /// Foresees the stage's change of Π.
  void begin(const StageAtWork& now) override;
  /// Turns the increments of h into those of θ to first order, as the implicit parts need them. Those in solids stay as
  /// they are. The increments of a carried variable φ become the new φ/v.
  void constrain(const StageAtWork& now, const Box& tile) override;
  /// Turns those of θ into the changes that give exactly the heat which they stand for.
  void conserve(const StageAtWork& now, const Box& tile) override;
  /// Turns each φ/v into the change of φ, now that the density is known.
  void finish(const StageAtWork& now) override;

 private:
  /// How g and θ follow from each other.
  struct Content {
    Real temperature;  ///< T₀
    Real neutral;      ///< θ_n

    [[nodiscard]] Real operator()(Real theta) const { return (theta - neutral) * temperature / (temperature + theta); }
    /// The change of θ for one of g.
    [[nodiscard]] Real warming(Real theta, Real gain) const {
      const Real loss_of_mass = (temperature + theta) * gain;
      return (temperature + theta) * loss_of_mass / (temperature * (temperature + neutral) - loss_of_mass);
    }
  };

  void freeze();
  void extrapolate_pressure(double time_step);
  /// Among solids, for the increments of the whole mesh.
  void offset_projections(State& increments, double duration) const;
  /// Some gas passes through the cells of a curved solid. This is the div u with which it keeps its mass there.
  template <int Dimension>
  [[nodiscard]] double passing_expansion(const Index& cell) const;
  /// Calls `change(v, φ, increment)` for each carried variable, in some whole rows.
  template <class Body>
  void for_each_carried(State& increments, const Box& rows, const Body& change) const;

  Content content_;
  bool meets_solids_;
  std::array<Field, 3> frozen_volume_;
  Field frozen_viscosity_;
  Field frozen_conductivity_;  // 0 in a solid
  Field frozen_warming_;       // dθ/dh at a fixed pressure; 0 in a solid
  Interval volumes_{1, 1};
  Field expansion_;
  double pressure_rate_ = 0;
  Field earlier_pressure_;
  Field trend_;  // the pressure's change that is foreseen for the step
  double earlier_step_ = 0;
  double earlier_rate_ = 0;  // dΠ/dt at the stage before
  double foreseen_rise_ = 0;
  double foreseen_pressure_ = 1;
};

}  // namespace radconv::inline RADCONV_PRECISION
