#include "radiation/lag.hpp"

#include <utility>

namespace radconv {

Lag::Lag(const Case& c) : tolerance_(c.solver.uses_newton() ? 0 : c.radiation.tolerance.value_or(1e-3)) {
  for (const Boundary& boundary : c.boundaries) {
    for (const Formula& formula : boundary.formulas()) boundaries_change_ = boundaries_change_ || formula.uses('t');
  }
  for (const Solid& solid : c.solids)
    boundaries_change_ = boundaries_change_ || solid.temperature.value_or(Formula()).uses('t');
}

/// With an update every n steps, the stages see an absorption that is n/2 - 5/12 steps old on the average. That adds
/// this many emission numbers to the heat capacity of an opaque gas.
double Lag::allowed_by_gas(const StageEnd& stage) const { return 2 * tolerance_ / stage.emission_number + 5.0 / 6; }

bool Lag::is_due(const StageEnd& stage) {
  const double interval = std::floor(std::min<double>(interval_, allowed_by_gas(stage)));
  if (stage.is_main) ++steps_;
  return interval == 0 || (stage.is_main && steps_ >= interval);
}

void Lag::start_afresh(const std::vector<double>& irradiation) {
  earlier_ = irradiation;
  trend_.assign(irradiation.size(), 0.0);
  interval_ = steps_ = 0;
  elapsed_ = change_ = 0;
}

void Lag::extrapolate(std::vector<double>& irradiation, const StageEnd& stage) {
  elapsed_ += stage.duration;
  for (std::size_t n = 0; n < trend_.size(); ++n) irradiation[n] += stage.duration * trend_[n];
}

void Lag::note(const std::vector<double>& irradiation, double change, double contraction, const StageEnd& stage) {
  change_ += change;
  if (!stage.is_main) return;
  // An unconverged iteration feeds the trend back into itself. That is stable at up to twice this gain.
  const double gain = boundaries_change_ ? 0 : std::min((1 - contraction) / (1 + contraction), 0.5);
  for (std::size_t n = 0; n < trend_.size(); ++n)
    trend_[n] += gain * ((irradiation[n] - earlier_[n]) / elapsed_ - trend_[n]);
  earlier_ = irradiation;
  elapsed_ = 0;
  // A quiet flow may wake up at any time.
  constexpr int longest_interval = 8;
  // At the end of a step the irradiation is at most n - 2/3 steps old.
  const double allowed = tolerance_ * std::exchange(steps_, 0) / std::exchange(change_, 0) + 2.0 / 3;
  interval_ = allowed >= 1 && !boundaries_change_
                  ? static_cast<int>(std::min<double>(allowed, std::min(2 * interval_ + 1, longest_interval)))
                  : 0;
}

void Lag::keep(Archive& archive) {
  archive.number("transfer/interval", interval_);
  archive.number("transfer/steps", steps_);
  archive.number("transfer/elapsed", elapsed_);
  archive.number("transfer/change", change_);
  archive.exactly_by_rank("transfer/earlier", earlier_);
  archive.exactly_by_rank("transfer/trend", trend_);
}

}  // namespace radconv
