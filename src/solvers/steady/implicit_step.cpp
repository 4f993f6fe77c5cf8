#include "solvers/steady/implicit_step.hpp"

#include "base/phase.hpp"
#include "solvers/steady/strong_heating.hpp"

namespace radconv {

using petsc::check;

ImplicitStep::ImplicitStep(const Equations& equations)
    : equations_(equations),
      linear_(equations, equations.has_stiff_variable() ? 1e-2 : 1e-3),
      least_share_(equations.has_stiff_variable() ? 0.125 : 1) {}

ImplicitStep::Outcome ImplicitStep::take(Vec from, Vec to, double pseudo_step) {
  const InPhase phase(Phase::newton);
  Vec residual = linear_.linearise(from, pseudo_step);
  const double before = petsc::norm(residual);
  check(VecCopy(from, to));
  if (before == 0) return {0, 0, 0, ""};
  if (!std::isfinite(before)) return {infinity, infinity, 0, "the residual is not finite"};

  // Memory is scarcest during the solve, so `to` holds its result at first.
  const LinearSolver::Outcome linear = linear_.solve(residual, to);
  const petsc::Vector direction = petsc::copy_of(to);
  check(VecCopy(from, to));
  // A solve that has only run out of iterations has a direction worth trying. Its size says nothing of the error.
  const bool is_rough = may_cut_back() && linear.has_run_out;
  if (!linear.failure.empty() && !is_rough) return {infinity, infinity, linear.iterations, linear.failure};
  const double change = std::max(equations_.largest_evolving(direction), is_rough ? 0.1 : 0);
  linear_.note_change(change);
  const petsc::Vector after = petsc::duplicate(direction);
  for (double share = 1;; share /= 2) {
    check(VecWAXPY(to, -share, direction, from));
    keep_physical(equations_, from, to);
    linear_.residual(to, after);
    const double contraction = petsc::norm(after) / before;
    if (contraction < 1 || share <= least_share_)
      return {change, contraction, linear.iterations, "", share < 1 || is_rough, is_rough};
  }
}

}  // namespace radconv
