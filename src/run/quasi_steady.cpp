#include "run/quasi_steady.hpp"

#include "base/error.hpp"
#include "flow/heat_flow.hpp"
#include "solvers/steady/continuation.hpp"
#include "solvers/steady/strong_heating.hpp"

namespace radconv {
namespace {

using petsc::check;

/// Of the temperatures' span, by which a step may differ from the straight line through the two before. That gives
/// about sixty steps to the period of a sine, and an error of a few tenths of a per cent.
constexpr double tolerated_surprise = 2e-3;

Magnitudes magnitudes_of(const Flow& flow) {
  const Magnitudes expected = estimate_magnitudes(flow.description());
  const double found = temperature_magnitude(flow, expected).value_or(0);
  return estimate_magnitudes(flow.description(), std::max(found, 0.1 * expected.temperature));
}

petsc::Vector as_unknowns(const State& fields, const Equations& equations) {
  petsc::Vector x = petsc::duplicate(equations.inertia());
  const petsc::Entries<double> entries(x);
  equations.for_each_unknown([&](int which, const Index& at, Offset n) {
    entries[n] = variable::evolves(which) ? fields[which][at] / equations.magnitude_of(which) : 0;
  });
  return x;
}

}  // namespace

QuasiSteady::QuasiSteady(Flow& flow)
    : flow_(flow),
      forcing_(flow.description()),
      change_(flow.mesh(), flow.variables().evolving()),
      wanted_step_(1e-4 * flow.description().solver.end_time.value_or(0)) {}

void QuasiSteady::start() { flow_.mark_start(); }

double QuasiSteady::next_step(double time) {
  const double longest = std::min(wanted_step_, flow_.description().solver.max_time_step.value_or(infinity));
  // A step takes the values at its end, so it stops just short of a jump.
  const double margin = 1e-6 * longest;
  const double to_jump = forcing_.first_jump({time + 2 * margin, time + longest}).value_or(infinity) - time - margin;
  const double step = to_jump < longest ? to_jump : forcing_.smooth_step(time + 2 * margin, longest) + 2 * margin;
  limited_by_ = step < longest ? "the case's formulas or tables"
                               : (longest < wanted_step_ ? "solver.max_time_step" : "its own error");
  return std::min(step, longest);
}

void QuasiSteady::advance(double time, double step) {
  if (forcing_.first_jump({time - 1e-3 * step, time + 1e-3 * step})) last_step_ = 0;
  advance(time, step, 0);
}

void QuasiSteady::advance(double time, double step, int halvings) {
  constexpr int most_halvings = 14;
  const std::string failure = try_step(time, step, halvings < most_halvings / 2);
  if (failure.empty()) return;
  if (halvings == most_halvings)
    throw Error(ExitCode::not_solved,
                "the flow does not settle within a step. Use solver.flow: resolved. It was " + failure);
  advance(time, step / 2, halvings + 1);
  advance(time + step / 2, step / 2, halvings + 1);
}

std::string QuasiSteady::try_step(double time, double step, bool may_be_too_long) {
  Equations equations(flow_, magnitudes_of(flow_));
  const petsc::Vector before = equations.state();
  const double heat_before = heat_content();
  const petsc::Vector last_change = as_unknowns(change_, equations);
  const auto carried_on = [&](double share) {
    petsc::Vector x = petsc::copy_of(before);
    check(VecAXPY(x, share, last_change));
    return x;
  };
  // After a far shorter step the formula would magnify its errors, so this one is then of first order.
  const double ratio = step < 5 * last_step_ ? step / last_step_ : 0;
  const double share = square(ratio) / (1 + 2 * ratio);
  const double rate = (1 + 2 * ratio) / ((1 + ratio) * step);
  const petsc::Vector earlier = carried_on(share);

  flow_.set_time(time + step);
  // What a degree stores follows the temperature, and counts as it will be at the step's end. Newton's method starts
  // there too, as what its tolerance leaves undone would otherwise add up to a lag.
  const petsc::Vector foreseen = carried_on(ratio);
  keep_physical(equations, before, foreseen);
  equations.load(foreseen);
  equations.add_storage({rate, share}, earlier);
  const SteadyResult result = converge(equations, {.pseudo_step = 100 / rate, .tests_rest = false},
                                       [](const SteadyProgress&, int) { return true; });
  const double excess = result.progress.is_done ? surprise(equations, foreseen) / tolerated_surprise : 0;
  if (constexpr double far_too_long = 6; !result.progress.is_done || (may_be_too_long && excess > far_too_long)) {
    flow_.set_time(time);
    equations.load(before);
    return result.progress.is_done ? "too long" : result.failure;
  }

  for (InNewton* part : flow_.parts_in<InNewton>()) part->finish_storing();
  const petsc::Entries<const double> start(before);
  equations.for_each_unknown([&](int which, const Index& at, Offset n) {
    if (variable::evolves(which))
      change_[which][at] = flow_.state()[which][at] - start[n] * equations.magnitude_of(which);
  });
  const HeatFlow heat = local_heat_flow(flow_);
  const double gain = heat_content() - heat_before;
  const double storing = rate * (gain - share * std::exchange(gain_of_heat_, gain));
  lost_ += step * (flow_.mesh().ranks().sum(heat.net()) - storing);
  gross_ += step * (flow_.mesh().ranks().sum(heat.gross) + std::abs(storing));
  last_step_ = step;
  wanted_step_ = std::min(step * std::max(0.9 / std::sqrt(excess), 0.3), 2 * std::max(step, wanted_step_ / 2));
  return "";
}

double QuasiSteady::surprise(const Equations& equations, Vec foreseen) const {
  const petsc::Entries<const double> expected(foreseen);
  std::array<double, 2> sums{};
  for_each(flow_.mesh().cells(), [&](const Index& at) {
    const Offset n = equations.position(variable::temperature, at);
    const double found = flow_.state()[variable::temperature][at] / equations.typical().temperature;
    sums[0] += equations.storage(n) * square(found - expected[n]);
    sums[1] += equations.storage(n);
  });
  flow_.mesh().ranks().sum_each(sums);
  return sums[1] > 0 ? std::sqrt(sums[0] / sums[1]) : 0;
}

double QuasiSteady::heat_content() const {
  const double of_parts = flow_.mesh().ranks().sum(heat_flow_of_parts(flow_).stored.value);
  return flow_.fluid().heat_capacity * (flow_.medium().heat_content().value + of_parts);
}

double QuasiSteady::energy_imbalance() const {
  return relative_imbalance(lost_, gross_, negligible_heat_flow(flow_) * std::max(flow_.time(), wanted_step_) + 1e-300);
}

void QuasiSteady::keep(Archive& archive) {
  forcing_.keep(archive);
  for (const int which : flow_.variables().evolving()) {
    archive.spread("quasi_steady/change_of_" + flow_.variables()[which].name,
                   window_on(change_[which], flow_.mesh(), variable::location(which)));
  }
  archive.number("quasi_steady/last_step", last_step_);
  archive.number("quasi_steady/wanted_step", wanted_step_);
  archive.number("quasi_steady/gain_of_heat", gain_of_heat_);
  archive.number("quasi_steady/lost", lost_);
  archive.number("quasi_steady/gross", gross_);
}

std::unique_ptr<Marching> RADCONV_PRECISION::make_quasi_steady(Flow& flow) {
  return std::make_unique<QuasiSteady>(flow);
}

}  // namespace radconv
