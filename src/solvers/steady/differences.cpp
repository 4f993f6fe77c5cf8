#include "solvers/steady/differences.hpp"

namespace radconv {

using petsc::check;

Differences::Differences(const Equations& equations, Function function) : function_(std::move(function)) {
  const PetscInt size = equations.local_size();
  check(MatCreateMFFD(equations.flow().mesh().ranks().handle(), size, size, PETSC_DETERMINE, PETSC_DETERMINE,
                      matrix_.out()));
  check(MatMFFDSetFunction(
      matrix_, [](void* self, Vec x, Vec f) { return petsc::callback([&] { (*static_cast<Function*>(self))(x, f); }); },
      &function_));
  // PETSc's default difference is so small for each unknown of a large problem that rounding would swamp it.
  PetscInt unknowns = 0;
  check(VecGetSize(equations.inertia(), &unknowns));
  check(MatMFFDSetFunctionError(matrix_, 2e-7 * std::pow(unknowns, 0.25)));
  check(MatSetFromOptions(matrix_));
}

void Differences::take_at(Vec x, Vec f) {
  check(MatAssemblyBegin(matrix_, MAT_FINAL_ASSEMBLY));
  check(MatAssemblyEnd(matrix_, MAT_FINAL_ASSEMBLY));
  check(MatMFFDSetBase(matrix_, x, f));
}

}  // namespace radconv
