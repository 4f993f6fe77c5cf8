#include "solvers/steady/linear_solver.hpp"

#include "solvers/steady/coarsening.hpp"

namespace radconv {

using petsc::check;

LinearSolver::LinearSolver(const Equations& equations, double tolerance, bool many_solves)
    : equations_(equations),
      tolerance_(tolerance),
      slow_iterations_(static_cast<int>(-7 * std::log10(tolerance))),
      is_large_(equations.flow().mesh().ranks().any(equations.local_size() > 200'000)),
      hierarchies_(hierarchies_for(equations.flow().description(), equations.flow().mesh().grid(),
                                   equations.flow().mesh().layout())),
      at_state_(petsc::duplicate(equations.inertia())),
      products_(equations, [this](Vec x, Vec g) { residual(x, g); }) {
  const bool is_affordable =
      hierarchies_.back().empty() && front_size(equations.flow().mesh().grid()) <= affordable_front;
  if (many_solves && is_affordable && equations.flow().description().solver.linear == SolverSettings::Method::automatic)
    hierarchy_ = hierarchies_.size() - 1;
  set_up();
}

bool LinearSolver::is_on_trial() const {
  return hierarchy_ + 1 < hierarchies_.size() &&
         (!hierarchies_[hierarchy_ + 1].empty() || front_size(equations_.flow().mesh().grid()) <= cheap_front);
}

void LinearSolver::set_up() {
  const Mesh& mesh = equations_.flow().mesh();
  check(KSPCreate(mesh.ranks().handle(), gmres_.out()));
  // The basis of GMRES is most of a large run's memory. The flexible kind keeps two, and spares one cycle of multigrid.
  check(KSPSetType(gmres_, is_large_ ? KSPGMRES : KSPFGMRES));
  check(KSPSetPCSide(gmres_, PC_RIGHT));
  const std::array restarts{slow_iterations_ / 3, 2 * slow_iterations_ / 3, 3 * slow_iterations_};
  const std::size_t patience = is_large_ ? hierarchy_ + (is_huge(mesh.grid()) ? 0 : 1) : 2;
  check(KSPGMRESSetRestart(gmres_, restarts[std::min<std::size_t>(patience, 2)]));
  check(KSPSetTolerances(gmres_, tolerance_, 1e-100, PETSC_DEFAULT, (is_on_trial() ? 2 : 9) * slow_iterations_));
  check(KSPSetFromOptions(gmres_));
  // Options that name a preconditioner go to the factorisation.
  check(KSPSetPC(gmres_, preconditioner_.emplace(equations_, hierarchies_[hierarchy_]).shell()));
  change_since_built_ = infinity;
}

void LinearSolver::residual(Vec x, Vec g) {
  equations_.residual(x, g);
  equations_.add_inertia(x, state_, pseudo_step_, g);
}

Vec LinearSolver::linearise(Vec state, double pseudo_step) {
  state_ = state;
  pseudo_step_ = pseudo_step;
  equations_.residual(state, at_state_);
  products_.take_at(state, at_state_);
  return at_state_;
}

void LinearSolver::update_preconditioner() {
  const bool both_long = std::min(pseudo_step_, built_for_step_) >= 300 * equations_.typical_time();
  if (!(change_since_built_ < 0.1) || (!both_long && pseudo_step_ != built_for_step_)) {
    preconditioner_.value().update(state_, {pseudo_step_});
    built_for_step_ = pseudo_step_;
    change_since_built_ = 0;
  }
}

LinearSolver::Outcome LinearSolver::try_to_solve(Vec b, Vec y) {
  update_preconditioner();
  PetscInt iterations = 0;
  check(KSPSetOperators(gmres_, products_.matrix(), products_.matrix()));
  check(KSPSolve(gmres_, b, y));
  check(KSPGetIterationNumber(gmres_, &iterations));
  KSPConvergedReason reason = KSP_CONVERGED_ITERATING;
  check(KSPGetConvergedReason(gmres_, &reason));
  Outcome outcome{
      static_cast<int>(iterations),
      preconditioner_.value().has_overflowed() ? "its preconditioner overflowed" : petsc::failure_of(gmres_),
      reason == KSP_DIVERGED_ITS || reason == KSP_DIVERGED_BREAKDOWN};
  // The basis makes room for what is needed between solves.
  if (is_large_) check(KSPReset(gmres_));
  return outcome;
}

LinearSolver::Outcome LinearSolver::solve(Vec b, Vec y) {
  while (true) {
    Outcome outcome = try_to_solve(b, y);
    const bool has_failed = !outcome.failure.empty();
    if (!has_failed && !(is_on_trial() && outcome.iterations > slow_iterations_)) return outcome;
    const bool has_stronger = hierarchy_ + 1 < hierarchies_.size();
    if (has_stronger) ++hierarchy_;
    // A failure may stick to PETSc's objects, and make their next use a fatal error.
    set_up();
    if (!has_failed || !has_stronger) return outcome;
  }
}

}  // namespace radconv
