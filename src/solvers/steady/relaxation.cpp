#include "solvers/steady/relaxation.hpp"

#include <fmt/format.h>

#include "flow/heat_flow.hpp"
#include "flow/main_results.hpp"
#include "solvers/steady/correction.hpp"

namespace radconv {
namespace {

using petsc::check;

constexpr int corrections_in_iteration = 5;
constexpr double courant = 1.5;
/// A viscosity that is held overshoots by about as much again, as it would fall with the shear that it smooths.
constexpr Interval shares{0.2, 0.6};

class Relaxation {
 public:
  Relaxation(const Equations& equations, const SteadyStart& start)
      : equations_(equations),
        flow_(equations.flow()),
        settings_(flow_.description().solver),
        correction_(equations),
        x_(equations.state()),
        mean_(petsc::duplicate(x_)),
        earlier_mean_(petsc::duplicate(x_)),
        longest_step_(500 * equations.typical_time()),
        progress_{.cells = flow_.mesh().grid().cell_count(),
                  .iterations = start.iterations,
                  .pseudo_step = std::min(start.pseudo_step, 10 * equations.typical_time())} {}

  SteadyResult solve(const SteadyReport& report) {
    equations_.load(x_);
    while (progress_.iterations < settings_.max_iterations) {
      const auto [linear_iterations, is_in_vain] = iterate({progress_.pseudo_step, courant});
      ++progress_.iterations;
      if (!std::isfinite(petsc::norm(x_))) break;
      if (is_in_vain || progress_.pseudo_step < longest_step_) {
        progress_.pseudo_step = std::min((is_in_vain ? 0.1 : 10) * progress_.pseudo_step, longest_step_);
        start_mean();
      } else if (samples_ >= window() * corrections_in_iteration) {
        judge_mean();
      }
      if (!report(progress_, linear_iterations)) return {progress_};
      progress_.is_done = progress_.error <= settings_.tolerance;
      if (progress_.is_done) return {progress_};
    }
    return {progress_, fmt::format("not converged: after {} iterations the mean flow still changes by {:.1e}. Raise "
                                   "solver.max_iterations, or try solver.mode: transient.",
                                   progress_.iterations, progress_.error)};
  }

 private:
  /// It is in vain if most of its corrections are.
  Correction::Outcome iterate(const PseudoStep& step) {
    int linear_iterations = 0;
    int in_vain = 0;
    for (int n = 0; n < corrections_in_iteration; ++n) {
      const Correction::Outcome outcome = correction_.apply(x_, step, share_, n == 0);
      linear_iterations += outcome.linear_iterations;
      in_vain += outcome.is_in_vain ? 1 : 0;
      ++samples_;
      check(VecAXPBY(mean_, 1.0 / samples_, 1 - 1.0 / samples_, x_));
    }
    return {linear_iterations, 2 * in_vain > corrections_in_iteration};
  }

  /// The iterations that the next mean is over.
  [[nodiscard]] int window() const { return std::max(2, static_cast<int>(series_.size())); }

  void start_mean() {
    samples_ = 0;
    check(VecSet(mean_, 0));
  }

  /// Once the means have settled, that of the last two becomes the state. Otherwise the next is over more iterations,
  /// and so scatters less.
  void judge_mean() {
    equations_.load(mean_);
    series_.emplace_back(flow_);
    if (series_.size() >= 3) progress_.error = MainResults::error_of(series_);
    if (progress_.error <= settings_.tolerance && steady_energy_imbalance(flow_) <= 5 * settings_.tolerance) {
      check(VecAXPBYPCZ(x_, 0.5, 0.5, 0, mean_, earlier_mean_));
      equations_.load(x_);
      balance();
    }
    std::swap(mean_, earlier_mean_);
    progress_.error = std::max(progress_.error, steady_energy_imbalance(flow_));
    equations_.load(x_);
    // By then the start has died away, and what is left is a swing that shorter corrections calm.
    if (constexpr std::size_t many = 7; series_.size() >= many) share_ = std::max(0.7 * share_, shares.low);
    start_mean();
  }

  /// The mean of states that each balance their energy need not quite do so itself. So the flow is all but held, while
  /// the heat settles.
  void balance() {
    constexpr double balanced = 5e-4;
    constexpr int most_corrections = 15;
    for (int n = 0; n < most_corrections && steady_energy_imbalance(flow_) > balanced; ++n)
      correction_.apply(x_, {10 * longest_step_, 0.01}, share_, n % corrections_in_iteration == 0);
  }

  const Equations& equations_;
  Flow& flow_;
  const SolverSettings& settings_;
  Correction correction_;
  petsc::Vector x_;
  petsc::Vector mean_;
  petsc::Vector earlier_mean_;
  double share_ = shares.high;
  int samples_ = 0;
  std::vector<MainResults> series_;
  double longest_step_;
  SteadyProgress progress_;
};

}  // namespace

bool may_relax(const Equations& equations) {
  constexpr double loose = 1e-3;
  return equations.has_stiff_variable() && equations.flow().description().solver.tolerance >= loose;
}

SteadyResult relax(const Equations& equations, const SteadyStart& start, const SteadyReport& report) {
  return Relaxation(equations, start).solve(report);
}

}  // namespace radconv
