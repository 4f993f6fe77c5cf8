#include "solvers/steady/correction.hpp"

#include "base/phase.hpp"
#include "solvers/steady/coarsening.hpp"
#include "solvers/steady/strong_heating.hpp"

namespace radconv {
namespace {

using petsc::check;

/// A large mesh is not worth factorising for so rough a solve.
std::vector<std::vector<Grid>> cheap_hierarchies(const Flow& flow) {
  const Grid& grid = flow.mesh().grid();
  std::vector<std::vector<Grid>> all = hierarchies_for(flow.description(), grid, flow.mesh().layout());
  if (all.size() > 1 && all.back().empty() && front_size(grid) > affordable_front) all.pop_back();
  return all;
}

}  // namespace

Correction::Correction(const Equations& equations)
    : equations_(equations),
      hierarchies_(cheap_hierarchies(equations.flow())),
      products_(equations, [this](Vec x, Vec g) { damped_residual(x, g); }),
      earlier_(petsc::duplicate(equations.inertia())),
      residual_(petsc::duplicate(earlier_)),
      compact_(petsc::duplicate(earlier_)),
      change_(petsc::duplicate(earlier_)) {
  set_up();
}

void Correction::set_up() {
  constexpr double tolerance = 0.1;
  constexpr int most_iterations = 6;
  check(KSPCreate(equations_.flow().mesh().ranks().handle(), gmres_.out()));
  check(KSPSetType(gmres_, KSPFGMRES));
  check(KSPGMRESSetRestart(gmres_, most_iterations));
  check(KSPSetTolerances(gmres_, tolerance, 1e-100, PETSC_DEFAULT, most_iterations));
  check(KSPSetPC(gmres_, preconditioner_.emplace(equations_, hierarchies_[hierarchy_]).shell()));
  check(KSPSetOperators(gmres_, products_.matrix(), products_.matrix()));
  is_stale_ = true;
}

Correction::Outcome Correction::apply(Vec x, const PseudoStep& step, double share, bool renews_preconditioner) {
  const InPhase phase(Phase::newton);
  equations_.flow().begin_step();
  renew_stand_in(equations_, x);
  equations_.residual(x, residual_);
  check(VecCopy(x, earlier_));
  damping_ = step.damping(equations_);
  const bool is_fresh = std::exchange(is_stale_, false) || renews_preconditioner;
  if (is_fresh) preconditioner_.value().update(x, step);
  damped_residual(earlier_, compact_);
  products_.take_at(earlier_, compact_);
  check(KSPSolve(gmres_, residual_, change_));
  limit_change();
  check(VecAXPY(x, -share, change_));
  keep_physical(equations_, earlier_, x);
  equations_.load(x);
  PetscInt iterations = 0;
  check(KSPGetIterationNumber(gmres_, &iterations));
  const double left = share_left();
  is_stale_ = left > 0.5;
  // A failure may stick to PETSc's objects.
  if (left == infinity || (is_stale_ && is_fresh && hierarchy_ + 1 < hierarchies_.size())) {
    hierarchy_ = std::min(hierarchy_ + 1, hierarchies_.size() - 1);
    set_up();
  }
  return {static_cast<int>(iterations), left > 0.9};
}

double Correction::share_left() const {
  KSPConvergedReason reason = KSP_CONVERGED_ITERATING;
  check(KSPGetConvergedReason(gmres_, &reason));
  double left = 0;
  check(KSPGetResidualNorm(gmres_, &left));
  if ((reason < 0 && reason != KSP_DIVERGED_ITS) || preconditioner_.value().has_overflowed()) return infinity;
  return left > 0 ? left / petsc::norm(residual_) : 0;
}

void Correction::damped_residual(Vec x, Vec g) const {
  equations_.compact_residual(x, g);
  if (equations_.adds_p1_to_heat()) equations_.add_p1_to_heat(g, 1);
  const petsc::Entries<const double> now(x);
  const petsc::Entries<const double> before(earlier_);
  const petsc::Entries<double> entries(g);
  for (std::size_t n = 0; n < damping_.size(); ++n) entries[n] += damping_[n] * (now[n] - before[n]);
}

/// A few cells whose equations are far from linear must not throw the rest.
void Correction::limit_change() {
  constexpr double largest = 0.3;  // of a variable's magnitude
  const petsc::Entries<double> change(change_);
  equations_.for_each_unknown([&](int which, const Index&, Offset n) {
    if (which <= variable::temperature || equations_.flow().variables()[which].is_stiff)
      change[n] = std::clamp(change[n], -largest, largest);
  });
}

}  // namespace radconv
