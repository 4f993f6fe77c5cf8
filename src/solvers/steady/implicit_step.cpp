#include "solvers/steady/implicit_step.hpp"

#include "base/phase.hpp"

namespace radconv {

using petsc::check;

ImplicitStep::ImplicitStep(const Equations& equations, bool multigrid)
    : equations_(equations),
      multigrid_(multigrid),
      work_(petsc::duplicate(equations.inertia())),
      residual_(petsc::duplicate(work_)) {
  set_up();
}

void ImplicitStep::set_up() {
  check(SNESCreate(equations_.flow().mesh().ranks().handle(), newton_.out()));
  check(SNESSetType(newton_, SNESKSPONLY));
  check(SNESSetFunction(
      newton_, residual_,
      [](SNES, Vec x, Vec g, void* self) {
        return petsc::callback([&] { static_cast<ImplicitStep*>(self)->residual(x, g); });
      },
      this));

  KSP linear = nullptr;
  PC preconditioner = nullptr;
  check(SNESGetKSP(newton_, &linear));
  check(KSPSetType(linear, KSPFGMRES));
  check(KSPGMRESSetRestart(linear, 60));
  check(KSPSetTolerances(linear, 1e-3, 1e-100, PETSC_DEFAULT, 180));
  check(KSPGetPC(linear, &preconditioner));
  preconditioner_.emplace(equations_, multigrid_, preconditioner);

  // PETSc's default difference is so small for each unknown of a large problem that rounding would swamp it.
  PetscInt unknowns = 0;
  check(VecGetSize(work_, &unknowns));
  check(MatCreateSNESMF(newton_, products_.out()));
  check(MatMFFDSetFunctionError(products_, 2e-7 * std::pow(unknowns, 0.25)));
  check(SNESSetJacobian(
      newton_, products_, preconditioner_->matrix(),
      [](SNES, Vec x, Mat, Mat, void* self) {
        return petsc::callback([&] { static_cast<ImplicitStep*>(self)->linearise(x); });
      },
      this));
  check(SNESSetFromOptions(newton_));
}

void ImplicitStep::residual(Vec x, Vec g) {
  equations_.residual(x, g);
  check(VecWAXPY(work_, -1, from_, x));
  check(VecPointwiseMult(work_, work_, equations_.inertia()));
  check(VecAXPY(g, 1 / pseudo_step_, work_));
}

void ImplicitStep::linearise(Vec x) {
  check(MatAssemblyBegin(products_, MAT_FINAL_ASSEMBLY));
  check(MatAssemblyEnd(products_, MAT_FINAL_ASSEMBLY));
  const bool both_long = std::min(pseudo_step_, built_for_step_) >= 300 * equations_.typical_time();
  if (change_since_built_ < 0.1 && (both_long || pseudo_step_ == built_for_step_)) return;
  preconditioner_->update(x, pseudo_step_);
  built_for_step_ = pseudo_step_;
  change_since_built_ = 0;
}

ImplicitStep::Outcome ImplicitStep::take(Vec from, Vec to, double pseudo_step) {
  const InPhase phase(Phase::newton);
  from_ = from;
  pseudo_step_ = pseudo_step;
  residual(from, residual_);
  const double before = petsc::norm(residual_);
  check(VecCopy(from, to));
  if (before == 0) return {0, 0, 0, ""};

  KSP linear = nullptr;
  PetscInt iterations = 0;
  check(SNESGetKSP(newton_, &linear));
  check(SNESSolve(newton_, nullptr, to));
  check(KSPGetIterationNumber(linear, &iterations));

  residual(to, residual_);
  check(VecWAXPY(work_, -1, from, to));
  Outcome outcome{equations_.largest_evolving(work_), petsc::norm(residual_) / before, static_cast<int>(iterations),
                  petsc::failure_of(linear)};
  change_since_built_ += outcome.linear_failure.empty() ? outcome.change : infinity;
  // A failed factorisation sticks to PETSc's objects, and makes their next use a fatal error.
  if (!outcome.linear_failure.empty()) set_up();
  return outcome;
}

}  // namespace radconv
