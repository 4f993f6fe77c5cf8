#include "solvers/steady/implicit_step.hpp"

#include "base/phase.hpp"

namespace radconv {

using petsc::check;

/// Beyond this many linear iterations, a stronger preconditioner than the quickest pays for itself.
constexpr int slow_iterations = 20;

ImplicitStep::ImplicitStep(const Equations& equations)
    : equations_(equations),
      hierarchies_(hierarchies_for(equations.flow().description(), equations.flow().mesh().grid(),
                                   equations.flow().mesh().layout())),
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
  // The basis of GMRES is most of a large run's memory. The flexible kind keeps two, and spares one cycle of multigrid.
  const bool is_large = equations_.local_size() > 200'000;
  const bool is_large_anywhere = equations_.flow().mesh().ranks().any(is_large);
  check(KSPSetType(linear, is_large_anywhere ? KSPGMRES : KSPFGMRES));
  check(KSPSetPCSide(linear, PC_RIGHT));
  check(KSPGMRESSetRestart(linear, is_large_anywhere && hierarchy_ == 0 ? slow_iterations : 60));
  check(KSPSetTolerances(linear, 1e-3, 1e-100, PETSC_DEFAULT, is_on_trial() ? 2 * slow_iterations : 180));
  check(KSPGetPC(linear, &preconditioner));
  preconditioner_.emplace(equations_, hierarchies_[hierarchy_]);
  change_since_built_ = infinity;

  // PETSc's default difference is so small for each unknown of a large problem that rounding would swamp it.
  PetscInt unknowns = 0;
  check(VecGetSize(work_, &unknowns));
  check(MatCreateSNESMF(newton_, products_.out()));
  check(MatMFFDSetFunctionError(products_, 2e-7 * std::pow(unknowns, 0.25)));
  check(SNESSetJacobian(
      newton_, products_, products_,
      [](SNES, Vec x, Mat, Mat, void* self) {
        return petsc::callback([&] { static_cast<ImplicitStep*>(self)->linearise(x); });
      },
      this));
  check(PCSetType(preconditioner, PCNONE));
  check(SNESSetFromOptions(newton_));
  // Options that name a preconditioner have gone to the factorisation.
  petsc::Preconditioner shell;
  check(PCCreate(equations_.flow().mesh().ranks().handle(), shell.out()));
  check(PCSetType(shell, PCSHELL));
  check(PCShellSetName(shell, "multigrid with Vanka's smoother"));
  check(PCShellSetContext(shell, &*preconditioner_));
  check(PCShellSetApply(shell, [](PC self, Vec b, Vec x) {
    return petsc::callback([&] {
      void* context = nullptr;
      check(PCShellGetContext(self, static_cast<void*>(&context)));
      static_cast<Preconditioner*>(context)->apply(b, x);
    });
  }));
  check(PCSetOperators(shell, products_, products_));
  check(KSPSetPC(linear, shell));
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
  while (true) {
    Outcome outcome = try_step(from, to);
    const bool has_failed = !outcome.linear_failure.empty();
    if (!has_failed && !(is_on_trial() && outcome.linear_iterations > slow_iterations)) return outcome;
    const bool has_stronger = hierarchy_ + 1 < hierarchies_.size();
    if (has_stronger) ++hierarchy_;
    // A failure may stick to PETSc's objects, and make their next use a fatal error.
    set_up();
    if (!has_failed || !has_stronger) return outcome;
  }
}

ImplicitStep::Outcome ImplicitStep::try_step(Vec from, Vec to) {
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
  change_since_built_ += outcome.change;
  return outcome;
}

}  // namespace radconv
