#include "solvers/steady/continuation.hpp"

#include <fmt/format.h>

#include "flow/heat_flow.hpp"
#include "flow/means.hpp"
#include "solvers/steady/implicit_step.hpp"
#include "solvers/steady/strong_heating.hpp"

namespace radconv {
namespace {

using petsc::check;
using Step = ImplicitStep::Outcome;

/// A change below this, relative to the magnitudes, is linear, and rounding may set the residual that it leaves.
constexpr double tiny_change = 1e-4;

bool is_acceptable(const Step& step) {
  constexpr double worst_contraction = 2;  // the way to a steady state need not lower the residual at every step
  if (!step.linear_failure.empty() || !std::isfinite(step.contraction)) return false;
  return step.change < tiny_change || step.contraction < worst_contraction;
}

/// The factor on the pseudo-time step. It aims at a contraction that is just still useful, until Newton's method is
/// within its quadratic range.
double growth_after(const Step& step, bool may_cut_back) {
  constexpr double after_rejection = 0.25;
  constexpr double near_solution = 100;
  constexpr double wanted_contraction = 0.7;
  constexpr Interval usual{0.5, 5};
  if (!is_acceptable(step)) return after_rejection;
  const bool is_quadratic = step.change < 1e-2 && step.contraction < 0.1;
  if (step.change < tiny_change || is_quadratic) return near_solution;
  if (step.is_cut_back) return step.contraction < 1 ? 1 : usual.low;
  // Where a change that is too large can be cut back, a whole one calls for a longer step.
  return std::clamp(wanted_contraction / step.contraction, may_cut_back ? 1.3 : usual.low, usual.high);
}

class Continuation {
 public:
  Continuation(const Equations& equations, const SteadyReport& report)
      : equations_(equations),
        flow_(equations.flow()),
        settings_(flow_.description().solver),
        expected_(estimate_magnitudes(flow_.description())),
        report_(report),
        step_(equations),
        x_(equations.state()),
        trial_(petsc::duplicate(x_)) {
    constexpr double broadest_decay_rate = 10;  // about π², in diffusivity over length squared
    const double diffusivity = flow_.variables().diffusivities().low;
    slowest_time_ =
        std::max(square(equations.typical().length) / diffusivity / broadest_decay_rate, equations.typical_time());
    if (is_step_in_time()) slowest_time_ = std::min(slowest_time_, 1 / equations.storage_rate());
  }

  SteadyResult solve(const SteadyStart& start) {
    progress_ = {
        .cells = flow_.mesh().grid().cell_count(), .iterations = start.iterations, .pseudo_step = start.pseudo_step};
    // Well below the error of any mesh that has a finer one after it.
    constexpr double coarse_tolerance = 1e-5;
    tolerance_ = start.is_final ? settings_.tolerance : std::max(settings_.tolerance, coarse_tolerance);
    is_final_ = start.is_final;
    may_give_up_ = start.may_give_up;
    start.leaves_along != nullptr ? leave(*start.leaves_along) : iterate(start.pseudo_step, 0);
    if (progress_.is_done && start.tests_rest) {
      if (const auto mode = find_overturning(equations_)) leave(*mode);
    }
    return {progress_, failure_, found_temperature_};
  }

 private:
  [[nodiscard]] bool is_step_in_time() const { return equations_.storage_rate() > 0; }

  /// Follows a growing mode to another state, or comes back and marks this one as unstable.
  void leave(const GrowingMode& mode) {
    constexpr double push = 0.02;             // of the magnitudes: well above the solver's errors, yet nearly linear
    constexpr double growth_in_a_step = 0.5;  // an implicit step of 1/rate or more would damp the mode
    constexpr int steps_to_saturate = 10;
    const petsc::Vector rest = petsc::copy_of(x_);
    check(VecAXPY(x_, push, mode.shape));
    iterate(growth_in_a_step / mode.rate, steps_to_saturate);
    check(VecWAXPY(trial_, -1, rest, x_));
    progress_.is_unstable = progress_.is_done && equations_.largest_evolving(trial_) < tiny_change;
  }

  /// For the first `short_steps` iterations, the step stays at or below its first value.
  void iterate(double first_step, int short_steps) {
    // As good as infinite, but it still fixes what the steady equations leave free, such as a closed box's temperature.
    const double longest_step = 1e4 * slowest_time_;
    double pseudo_step = first_step;
    progress_.error = infinity;
    progress_.is_done = false;
    while (progress_.iterations < settings_.max_iterations && !gives_up(first_step)) {
      const Step step = take(pseudo_step);
      ++progress_.iterations;
      rough_steps_ += step.is_rough ? 1 : 0;
      progress_.pseudo_step = pseudo_step;
      // A request to stop comes only once, so it holds even in the last iteration.
      if (!report_(progress_, step.linear_iterations) || is_scaled_wrongly()) return;
      progress_.is_done = progress_.error <= tolerance_;
      if (progress_.is_done && is_final_ && !is_step_in_time())
        finish_while_cheap(pseudo_step * growth_after(step, true));
      if (progress_.is_done || !survives_linear_solver(step)) return;
      pseudo_step = std::min(pseudo_step * growth_after(step, step_.may_cut_back()),
                             --short_steps > 0 ? first_step : longest_step);
    }
    failure_ = fmt::format(
        "not converged: after {} iterations the error is about {:.1e}. Raise solver.max_iterations, or refine the mesh "
        "at the walls. The flow may have no steady state at these parameters: try solver.mode: transient.",
        progress_.iterations, progress_.error);
  }

  /// From the solution on another mesh, it should soon arrive, and need no short steps.
  [[nodiscard]] bool gives_up(double first_step) const {
    const double long_step = 6 * equations_.typical_time();
    const bool is_late = first_step > long_step ? progress_.iterations >= 25 || progress_.pseudo_step < long_step
                                                : progress_.iterations >= 60;
    return may_give_up_ && (is_late || rough_steps_ >= 2);
  }

  /// Leaves the flow in the state reached, and the estimate of its error in the progress.
  Step take(double pseudo_step) {
    flow_.begin_step();
    renew_stand_in(equations_, x_);
    Step step = step_.take(x_, trial_, pseudo_step);
    // The flow through an inlet must set in at once, so no shorter step would make the first one milder.
    constexpr int tries_at_start = 4;
    const bool sets_in = progress_.iterations == tries_at_start && !has_moved_ && step.linear_failure.empty() &&
                         std::isfinite(step.contraction) && flow_.description().has(Boundary::Type::inlet);
    const bool accepted = is_acceptable(step) || sets_in;
    has_moved_ = has_moved_ || accepted;
    double& error = progress_.error;
    if (accepted) {
      std::swap(x_, trial_);
      // What Newton's method has left of the change, and what the slowest mode has yet to do after so short a step.
      constexpr double margin = 10;
      error = step.change * (std::min(margin * step.contraction, 1.0) + slowest_time_ / pseudo_step);
    }
    equations_.load(x_);
    if (accepted && only_creeps(step, pseudo_step)) {
      // A short step removes what the long ones left besides the shift.
      polish(slowest_time_);
      error = tolerance_;
    } else if (accepted && only_rounding_is_left(step)) {
      error = std::min(error, tolerance_);
    } else if (error <= tolerance_ && !is_step_in_time() && steady_energy_imbalance(flow_) > tolerance_ / 10) {
      // A wall's flux magnifies the error of temperature by the thinness of its layer.
      polish(pseudo_step);
      // However loose the tolerance, a result must balance.
      constexpr double loose = 1e-4;
      if (tolerance_ > loose && steady_energy_imbalance(flow_) > 5 * loose) error = 2 * tolerance_;
    }
    return step;
  }

  /// A fluid of one temperature has no range to judge the error by, but only its distance from the reference.
  [[nodiscard]] bool only_rounding_is_left(const Step& step) const {
    constexpr double stalled = 0.5;
    if (step.contraction < stalled || step.change > tiny_change) return false;
    const Interval span = flow_.temperature_span();
    const double allowed = tolerance_ * span.largest_magnitude();
    return span.width() < allowed && progress_.error * equations_.typical().temperature < allowed;
  }

  /// A loose tolerance is there for a solve that stalls. Where each step gains digits, the result may as well repeat.
  void finish_while_cheap(double pseudo_step) {
    constexpr double repeatable = 1e-6;
    constexpr double quick = 0.3;
    for (int n = 0; n < 4 && step_.may_cut_back() && progress_.error > repeatable; ++n) {
      flow_.begin_step();
      renew_stand_in(equations_, x_);
      const Step step = step_.take(x_, trial_, std::min(pseudo_step *= 10, 1e4 * slowest_time_));
      const bool gains = is_acceptable(step) && !step.is_cut_back && step.contraction < quick;
      if (gains) std::swap(x_, trial_);
      equations_.load(x_);
      if (!gains) return;
      progress_.error = std::min(progress_.error, step.change * step.contraction);
    }
  }

  void polish(double pseudo_step) {
    if (is_acceptable(step_.take(x_, trial_, pseudo_step))) std::swap(x_, trial_);
    equations_.load(x_);
  }

  /// Judges once the state's temperature differences are known well enough, and at the latest before it is accepted.
  bool is_scaled_wrongly() {
    if (is_step_in_time()) return false;
    constexpr Interval near_enough{0.1, 10};
    constexpr double known_to = 0.01;
    const std::optional<double> found = temperature_magnitude(flow_, expected_);
    const double ratio = found.value_or(equations_.typical().temperature) / equations_.typical().temperature;
    if (near_enough.contains(ratio) || flow_.variables()[variable::temperature].is_bounded()) return false;
    if (progress_.error <= std::max(known_to * ratio, tolerance_)) found_temperature_ = found;
    return found_temperature_.has_value();
  }

  bool survives_linear_solver(const Step& step) {
    constexpr int most_linear_failures = 6;  // in a row, by when the step is a thousand times shorter
    linear_failures_ = step.linear_failure.empty() ? 0 : linear_failures_ + 1;
    if (linear_failures_ < most_linear_failures) return true;
    failure_ = fmt::format(
        "the linear solver of Newton's method failed at iteration {}: {}. Check the PETSc options, or try "
        "solver.linear: direct.",
        progress_.iterations, step.linear_failure);
    return false;
  }

  /// A pattern is as good a solution anywhere along a periodic axis, and the cells nudge it along ever so slowly. That
  /// shows as the same small rate of change over successive long steps, while the flow's strength stays as it is.
  bool only_creeps(const Step& step, double pseudo_step) {
    if (!flow_.mesh().grid().has_periodic_axis()) return false;
    const double earlier_rate = std::exchange(rate_of_change_, step.change / pseudo_step);
    const double earlier_speed =
        std::exchange(rms_speed_, std::sqrt(2 * kinetic_energy(flow_)) / equations_.magnitude_of(0));
    const bool is_slow = pseudo_step > slowest_time_ && rate_of_change_ * slowest_time_ < 1e-3;
    const bool is_even = std::abs(rate_of_change_ - earlier_rate) < 0.2 * earlier_rate;
    const bool keeps_strength =
        rms_speed_ > 100 * step.change && std::abs(rms_speed_ - earlier_speed) < 0.003 * step.change;
    return is_slow && is_even && keeps_strength;
  }

  const Equations& equations_;
  Flow& flow_;
  const SolverSettings& settings_;
  Magnitudes expected_;  // from the case alone
  const SteadyReport& report_;
  ImplicitStep step_;
  int linear_failures_ = 0;
  bool has_moved_ = false;
  bool is_final_ = false;
  petsc::Vector x_;
  petsc::Vector trial_;
  double tolerance_ = 0;
  double slowest_time_ = 0;
  bool may_give_up_ = false;
  int rough_steps_ = 0;
  double rate_of_change_ = 0;
  double rms_speed_ = 0;
  SteadyProgress progress_;
  std::string failure_;
  std::optional<double> found_temperature_;
};

}  // namespace

void SteadyProgress::keep(Archive& archive) {
  archive.number("steady/cells", cells);
  archive.number("steady/iterations", iterations);
  archive.number("steady/pseudo_step", pseudo_step);
  archive.number("steady/error", error);
  archive.number("steady/is_done", is_done);
  archive.number("steady/is_unstable", is_unstable);
}

SteadyResult converge(const Equations& equations, const SteadyStart& start, const SteadyReport& report) {
  return Continuation(equations, report).solve(start);
}

}  // namespace radconv
