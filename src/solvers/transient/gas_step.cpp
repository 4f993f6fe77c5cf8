#include "solvers/transient/gas_step.hpp"

#include <utility>

#include "base/phase.hpp"
#include "mesh/row_loop.hpp"

namespace radconv {

GasStep::GasStep(Flow& flow)
    : flow_(flow),
      gas_(*flow.gas()),
      content_{flow.fluid().gas.value().temperature, flow.fluid().neutral_temperature},
      work_share_(flow.fluid().gas.value().work_share),
      earlier_pressure_(flow.mesh()),
      trend_(flow.solids() != nullptr ? Field(flow.mesh()) : Field()) {}

void GasStep::begin(double time_step) {
  const InPhase phase(Phase::terms);
  const Mesh& mesh = flow_.mesh();
  gas_.freeze();
  if (flow_.fire() != nullptr) flow_.evaporate(time_step);
  // A trend over a very short step says little about a long one.
  const double share = earlier_step_ > 0 ? std::min(time_step / earlier_step_, 1.0) : 0;
  earlier_step_ = time_step;
  Field& pressure = flow_.state()[variable::pressure];
  Field& extrapolated = flow_.solids() != nullptr ? trend_ : pressure;
  for_each_row(mesh.cells(), [&](int j, int k) {
    row_loop(mesh.axis(0).count, RowsAhead<0>{},
             [share, level = flow_.solids() != nullptr ? 0.0 : 1.0, p = pressure.row(j, k),
              earlier = earlier_pressure_.row(j, k), row = extrapolated.row(j, k)](int i) {
               const double now = p[i];
               row[i] = level * now + share * (now - earlier[i]);
               earlier[i] = now;
             });
  });
  if (flow_.solids() != nullptr) Halo(mesh).exchange_and_mirror(std::array{&trend_}, -1);
  flow_.refresh_pressure();
}

/// A step's projections push as if all the gas were the lightest, by a third of the step's change of pressure.
void GasStep::offset_projections(State& increments, double duration) const {
  const Mesh& mesh = flow_.mesh();
  for (const int axis : mesh.axes()) {
    const Field& volume = gas_.frozen_volume(axis);
    for_each(mesh.points(axis), [&, weight = duration / runge_kutta_stages.size()](const Index& at) {
      const double gradient = (trend_[at] - trend_[shifted(at, axis, -1)]) / mesh.axis(axis).gap[at[axis]];
      increments[axis][at] += weight * (gas_.volume_range().high - volume[at]) * gradient;
    });
  }
}

void GasStep::begin(const Stage& stage, double time_step) {
  const double rate = gas_.pressure_rate();
  foreseen_rise_ = time_step * (stage.now * rate + stage.before * std::exchange(earlier_rate_, rate));
  foreseen_pressure_ = gas_.pressure() + foreseen_rise_;
}

void GasStep::linearise(Field& increment, const Box& rows) const {
  for_each_row(flow_.mesh().cells().within(rows), [&](int j, int k) {
    row_loop(flow_.mesh().axis(0).count, RowsAhead<0>{},
             [g = content_, work = work_share_ * content_.temperature, rise = foreseen_rise_,
              theta = flow_.state()[variable::temperature].row(j, k), warming = gas_.frozen_warming().row(j, k),
              row = increment.row(j, k)](int i) {
               const double change = warming[i] * (row[i] + rise * (work - g(theta[i])));
               row[i] = warming[i] > 0 ? change : row[i];
             });
  });
}

void GasStep::conserve(Field& increment, const Box& rows) const {
  for_each_row(flow_.mesh().cells().within(rows), [&](int j, int k) {
    row_loop(flow_.mesh().axis(0).count, RowsAhead<0>{},
             [g = content_, pressure = foreseen_pressure_, theta = flow_.state()[variable::temperature].row(j, k),
              warming = gas_.frozen_warming().row(j, k), row = increment.row(j, k)](int i) {
               const double change = g.warming(theta[i], row[i] / (warming[i] * pressure));
               row[i] = warming[i] > 0 ? change : row[i];
             });
  });
}

/// The density is ρ/ρ₀ = Π - h/T₀ in a sealed gas, which gives the further rise of Π that restores its mass.
void GasStep::finish(double heat) {
  const InPhase phase(Phase::terms);
  double gain = heat / (flow_.fluid().heat_capacity * gas_.volume());
  double rise = 0;
  if (flow_.description().is_sealed_gas()) {
    gas_.find_pressure();
    const double lacking = gas_.mean_density() * (1 - foreseen_pressure_ / gas_.pressure());
    rise = (lacking + gain / content_.temperature) / (1 - work_share_);
    gain += work_share_ * content_.temperature * rise;
  }
  if (gain == 0 && rise == 0) return;
  for_each_row(flow_.mesh().cells(), [&](int j, int k) {
    row_loop(
        flow_.mesh().axis(0).count, RowsAhead<0>{},
        [g = content_, gain, rise, inverse = 1 / (foreseen_pressure_ + rise),
         theta = flow_.state()[variable::temperature].row(j, k), warming = gas_.frozen_warming().row(j, k)](int i) {
          const double change = g.warming(theta[i], inverse * (gain - rise * g(theta[i])));
          theta[i] += warming[i] > 0 ? change : 0;
        });
  });
}

double GasStep::to_pressure(double time_step) const {
  // The lightest gas is corrected by this factor too much, which is stable up to 2.5, and helps the heaviest along.
  const double over_relaxation =
      flow_.solids() != nullptr ? 1 : std::min(std::sqrt(gas_.volume_range().high / gas_.volume_range().low), 1.5);
  return over_relaxation * runge_kutta_stages.size() / (gas_.volume_range().high * time_step);
}

void GasStep::keep(Archive& archive) {
  archive.number("gas/earlier_step", earlier_step_);
  archive.spread("gas/earlier_pressure", window_on(earlier_pressure_, flow_.mesh(), at_centres));
}

}  // namespace radconv
