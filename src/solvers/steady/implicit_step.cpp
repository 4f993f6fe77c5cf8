#include "solvers/steady/implicit_step.hpp"

#include "base/phase.hpp"
#include "solvers/steady/strong_heating.hpp"

namespace radconv {

using petsc::check;

ImplicitStep::ImplicitStep(const Equations& equations)
    : equations_(equations), linear_(equations, 1e-3), work_(petsc::duplicate(equations.inertia())) {}

ImplicitStep::Outcome ImplicitStep::take(Vec from, Vec to, double pseudo_step) {
  const InPhase phase(Phase::newton);
  Vec residual = linear_.linearise(from, pseudo_step);
  const double before = petsc::norm(residual);
  check(VecCopy(from, to));
  if (before == 0) return {0, 0, 0, ""};
  if (!std::isfinite(before)) return {infinity, infinity, 0, "the residual is not finite"};

  const LinearSolver::Outcome linear = linear_.solve(residual, work_);
  if (!linear.failure.empty()) return {infinity, infinity, linear.iterations, linear.failure};
  const double change = equations_.largest_evolving(work_);
  linear_.note_change(change);
  check(VecAXPY(to, -1, work_));
  limit_temperatures(equations_, from, to);
  linear_.residual(to, work_);
  return {change, petsc::norm(work_) / before, linear.iterations, ""};
}

}  // namespace radconv
