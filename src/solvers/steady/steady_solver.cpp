#include "solvers/steady/steady_solver.hpp"

#include <fmt/format.h>

#include "flow/heat_flow.hpp"
#include "flow/kinetic_energy.hpp"
#include "solvers/steady/coarsening.hpp"
#include "solvers/steady/stability.hpp"

namespace radconv {
namespace {

using petsc::check;

/// Pseudo-transient continuation on one mesh: the step grows as far as the equations stay nearly linear over it.
class Continuation {
 public:
  Continuation(const Equations& equations, const SteadyReport& report)
      : equations_(equations),
        settings_(equations.flow().description().solver),
        report_(report),
        x_(equations.state()),
        trial_(petsc::duplicate(x_)) {
    const Flow& flow = equations.flow();
    const std::int64_t front = front_size(flow.mesh().grid());
    const bool automatic = settings_.linear == SolverSettings::Method::automatic;
    const bool multigrid = automatic ? front > cheap_front : settings_.linear == SolverSettings::Method::multigrid;
    can_fall_back_ = automatic && multigrid && front <= bearable_front;
    step_ = std::make_unique<ImplicitStep>(equations, multigrid);

    const double length = estimate_magnitudes(flow.description()).length;
    slowest_time_ = square(length) / std::min(flow.fluid().viscosity, flow.fluid().diffusivity) / 10;
    slowest_time_ = std::max(slowest_time_, equations.typical_time());
  }

  SteadyResult solve(double first_step, int earlier_iterations) {
    progress_ = {.cells = equations_.flow().mesh().grid().cell_count(),
                 .iterations = earlier_iterations,
                 .pseudo_step = first_step};
    converge(first_step, 0);
    if (!progress_.is_done) return {progress_, failure_};
    if (const auto mode = find_overturning(equations_, *step_, x_)) leave_rest(*mode);
    return {progress_, failure_};
  }

 private:
  /// Follows a growing mode to the convecting state, or comes back and marks this one as unstable.
  void leave_rest(const GrowingMode& mode) {
    const petsc::Vector rest = petsc::copy_of(x_);
    check(VecAXPY(x_, 0.02, mode.shape));
    constexpr int steps_to_saturate = 10;
    converge(0.5 / mode.rate, steps_to_saturate);
    check(VecWAXPY(trial_, -1, rest, x_));
    progress_.is_unstable = progress_.is_done && equations_.largest_evolving(trial_) < 1e-4;
  }

  /// For the first `short_steps` iterations, the step stays at or below its first value.
  void converge(double first_step, int short_steps) {
    constexpr int most_linear_failures = 6;
    double pseudo_step = first_step;
    double& error = progress_.error = infinity;
    progress_.is_done = false;
    int linear_failures = 0;
    while (progress_.iterations < settings_.max_iterations) {
      const ImplicitStep::Outcome outcome = step_->take(x_, trial_, pseudo_step);
      const bool accepted = is_acceptable(outcome);
      if (accepted) {
        std::swap(x_, trial_);
        error = outcome.change * (std::min(10 * outcome.contraction, 1.0) + slowest_time_ / pseudo_step);
      }
      equations_.load(x_);
      if (accepted && only_creeps(outcome, pseudo_step)) {
        // A short step removes what the long ones left besides the shift.
        polish(slowest_time_);
        error = settings_.tolerance;
      } else if (error <= settings_.tolerance &&
                 steady_energy_imbalance(equations_.flow()) > settings_.tolerance / 10) {
        // A wall's flux magnifies the error of temperature by the thinness of its layer.
        polish(pseudo_step);
      }
      ++progress_.iterations;
      progress_.pseudo_step = pseudo_step;
      // A request to stop comes only once, so it holds even in the last iteration.
      if (!report_(progress_, outcome.linear_iterations)) return;
      progress_.is_done = error <= settings_.tolerance;
      if (progress_.is_done) return;

      linear_failures = outcome.linear_failure.empty() ? 0 : linear_failures + 1;
      if (linear_failures > 0 && std::exchange(can_fall_back_, false))
        step_ = std::make_unique<ImplicitStep>(equations_, false);
      if (linear_failures == most_linear_failures) {
        failure_ = fmt::format(
            "the linear solver of Newton's method failed at iteration {}: {}. Check the PETSc options, or try "
            "solver.linear: direct.",
            progress_.iterations, outcome.linear_failure);
        return;
      }
      pseudo_step = std::min(pseudo_step * (accepted ? growth(outcome) : 0.25),
                             --short_steps > 0 ? first_step : 1e4 * slowest_time_);
    }
    failure_ = fmt::format(
        "not converged: after {} iterations the error is about {:.1e}. Raise solver.max_iterations, or refine the mesh "
        "at the walls. The flow may have no steady state at these parameters: try solver.mode: transient.",
        progress_.iterations, error);
  }

  void polish(double pseudo_step) {
    if (is_acceptable(step_->take(x_, trial_, pseudo_step))) std::swap(x_, trial_);
    equations_.load(x_);
  }

  /// A pattern is as good a solution anywhere along a periodic axis, and the cells nudge it along ever so slowly. That
  /// shows as the same small rate of change over successive long steps, while the flow's strength stays as it is.
  bool only_creeps(const ImplicitStep::Outcome& outcome, double pseudo_step) {
    const Flow& flow = equations_.flow();
    if (!flow.mesh().grid().has_periodic_axis()) return false;
    const double earlier_rate = std::exchange(rate_of_change_, outcome.change / pseudo_step);
    const double earlier_speed =
        std::exchange(rms_speed_, std::sqrt(2 * kinetic_energy(flow)) / equations_.magnitude_of(0));
    return pseudo_step > slowest_time_ && rate_of_change_ * slowest_time_ < 1e-3 &&
           std::abs(rate_of_change_ - earlier_rate) < 0.2 * earlier_rate && rms_speed_ > 100 * outcome.change &&
           std::abs(rms_speed_ - earlier_speed) < 0.003 * outcome.change;
  }

  static bool is_acceptable(const ImplicitStep::Outcome& outcome) {
    if (!outcome.linear_failure.empty() || !std::isfinite(outcome.contraction)) return false;
    // Near the solution, rounding sets the residual.
    return outcome.change < 1e-4 || outcome.contraction < 2;
  }

  static double growth(const ImplicitStep::Outcome& outcome) {
    if (outcome.change < 1e-4 || (outcome.change < 1e-2 && outcome.contraction < 0.1)) return 100;
    return std::clamp(0.7 / outcome.contraction, 0.5, 5.0);
  }

  const Equations& equations_;
  const SolverSettings& settings_;
  const SteadyReport& report_;
  std::unique_ptr<ImplicitStep> step_;
  bool can_fall_back_ = false;  // from multigrid to a factorisation
  petsc::Vector x_;
  petsc::Vector trial_;
  double slowest_time_ = 0;
  double rate_of_change_ = 0;
  double rms_speed_ = 0;
  SteadyProgress progress_;
  std::string failure_;
};

void carry_state(const Equations& from, const Equations& to) {
  const petsc::Vector state = petsc::duplicate(to.inertia());
  // Gradients on the walls must carry over, as a fuel's blowing follows them.
  check(MatMult(interpolation(from, to, Beyond::linear), from.state(), state));
  to.load(state);
}

SteadyResult solve_in_sequence(const Equations& equations, const SteadyProgress& start, const SteadyReport& report) {
  const Flow& flow = equations.flow();
  double first_step = 0.3 * equations.typical_time();
  const auto grid = halved(flow.mesh().grid(), flow.description(), flow.mesh().layout());
  if (start.cells > (grid ? grid->cell_count() : 0)) {
    return Continuation(equations, report)
        .solve(start.pseudo_step > 0 ? start.pseudo_step : 10 * first_step, start.iterations);
  }
  if (grid) {
    const CoarseFlow coarse(flow, *grid);
    if (start.cells > 0) carry_state(equations, coarse.equations);
    SteadyResult result = solve_in_sequence(coarse.equations, start, report);
    carry_state(coarse.equations, equations);
    if (!result.progress.is_done && result.failure.empty()) return result;
    if (result.progress.is_done) first_step *= 1000;
  }
  return Continuation(equations, report).solve(first_step, 0);
}

}  // namespace

void SteadyProgress::keep(Archive& archive) {
  archive.number("steady/cells", cells);
  archive.number("steady/iterations", iterations);
  archive.number("steady/pseudo_step", pseudo_step);
  archive.number("steady/error", error);
  archive.number("steady/is_done", is_done);
  archive.number("steady/is_unstable", is_unstable);
}

SteadyResult solve_steady(Flow& flow, const SteadyProgress& start, const SteadyReport& report) {
  if (start.is_done && start.error <= flow.description().solver.tolerance) return {start};
  return solve_in_sequence(Equations(flow), start, report);
}

}  // namespace radconv
