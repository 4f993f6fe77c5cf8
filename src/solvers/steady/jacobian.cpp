#include "solvers/steady/jacobian.hpp"

namespace radconv {
namespace {

using petsc::check;

/// Calls `depends_on(variable, index)` for every point that the compact equation at `at` may read.
template <class DependsOn>
void trace_stencil(const Flow& flow, int which, const Index& at, const DependsOn& depends_on) {
  const bool is_velocity = which < variable::temperature;
  depends_on(which, at);
  for (const int axis : flow.mesh().axes()) {
    for (const int end : {0, 1}) {
      if (which != variable::pressure) depends_on(which, shifted(at, axis, 2 * end - 1));
      depends_on(axis, shifted(at, axis, end));
      if (is_velocity) depends_on(axis, shifted(shifted(at, axis, end), which, -1));
    }
  }
  if (!is_velocity) return;
  for (const Index& cell : {at, shifted(at, which, -1)}) {
    depends_on(variable::pressure, cell);
    if (flow.stencil().buoyancy[which] != 0) depends_on(variable::temperature, cell);
  }
}

petsc::Matrix empty_matrix(const Equations& equations) {
  const petsc::Entries<const double> free(equations.free_unknowns());
  petsc::SparseRows rows;
  equations.for_each_unknown([&](int which, const Index& at, Offset n) {
    const auto add = [&](int other, const Index& point) {
      if (const PetscInt column = equations.number(other, point); column >= 0) rows.add(column, 0);
    };
    if (free[n] == 0) {
      add(which, at);
    } else {
      trace_stencil(equations.flow(), which, at, add);
    }
    rows.end_row();
  });
  return rows.assemble(equations.flow().mesh().ranks().handle(), equations.local_size());
}

PetscErrorCode compact_residual(void* /*solver*/, Vec x, Vec f, void* equations) {
  return petsc::callback([&] { static_cast<const Equations*>(equations)->compact_residual(x, f); });
}

}  // namespace

Jacobian::Jacobian(const Equations& equations, bool to_be_factorised)
    : equations_(equations),
      pins_pressure_(to_be_factorised && !equations.flow().description().has(Boundary::Type::open)),
      matrix_(empty_matrix(equations)) {
  petsc::Handle<MatColoring, MatColoringDestroy> algorithm;
  petsc::Handle<ISColoring, ISColoringDestroy> colours;
  check(MatColoringCreate(matrix_, algorithm.out()));
  check(MatColoringSetType(algorithm, MATCOLORINGGREEDY));
  check(MatColoringSetDistance(algorithm, 2));
  check(MatColoringApply(algorithm, colours.out()));
  check(MatFDColoringCreate(matrix_, colours, differences_.out()));
  check(petsc::set_function(differences_, compact_residual, const_cast<Equations*>(&equations)));
  check(MatFDColoringSetParameters(differences_, 1e-7, PETSC_DEFAULT));
  check(MatFDColoringSetUp(matrix_, colours, differences_));
}

void Jacobian::update(Vec x, double pseudo_step) {
  equations_.load(x);
  check(MatFDColoringApply(matrix_, differences_, x, nullptr));

  const petsc::Vector added = petsc::copy_of(equations_.inertia());
  check(VecScale(added, 1 / pseudo_step));
  // The continuity equations sum to zero, so a term in one of them fixes the level and changes nothing else.
  if (pins_pressure_ && equations_.flow().mesh().ranks().is_root()) petsc::Entries<double>(added).back() = 1e-3;
  check(MatDiagonalSet(matrix_, added, ADD_VALUES));
}

}  // namespace radconv
