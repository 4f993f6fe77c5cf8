#include "elliptic/cell_network.hpp"

#include "base/error.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

using petsc::check;

void combine(Vec capacities, double weight, Mat conductances, Mat sum) {
  check(MatCopy(conductances, sum, SAME_NONZERO_PATTERN));
  check(MatScale(sum, weight));
  check(MatDiagonalSet(sum, capacities, ADD_VALUES));
}

}  // namespace

CellNetwork::CellNetwork(const Mesh& mesh, std::vector<Offset> cells, const std::vector<double>& capacities)
    : mesh_(mesh), cells_(std::move(cells)), numbers_(mesh) {
  const auto size = static_cast<PetscInt>(cells_.size());
  double number = mesh.ranks().sums_before(std::array{static_cast<double>(size)})[0];
  for (const Offset cell : cells_) numbers_.data()[cell] = ++number;
  Halo(mesh).exchange(std::array{&numbers_});

  constexpr PetscInt stencil = 7;
  check(MatCreateAIJ(mesh.ranks().handle(), size, size, PETSC_DETERMINE, PETSC_DETERMINE, stencil, nullptr, stencil,
                     nullptr, conductances_.out()));
  check(MatCreateVecs(conductances_, capacities_.out(), nullptr));
  set_capacities(capacities);
  first_capacities_ = petsc::copy_of(capacities_);
  for (const Offset cell : cells_) tie(cell, 0);
}

void CellNetwork::set_capacities(const std::vector<double>& capacities) {
  std::ranges::copy(capacities, petsc::Entries<double>(capacities_).begin());
}

void CellNetwork::add(Offset row, Offset column, double value) {
  // PETSc passes over a negative index.
  const auto index = [&](Offset cell) { return static_cast<PetscInt>(numbers_.data()[cell]) - 1; };
  check(MatSetValue(conductances_, index(row), index(column), value, ADD_VALUES));
}

void CellNetwork::tie(Offset cell, double conductance) { add(cell, cell, conductance); }

void CellNetwork::join(Offset cell, Offset other, double conductance) {
  tie(cell, conductance);
  tie(other, conductance);
  add(cell, other, -conductance);
  add(other, cell, -conductance);
}

void CellNetwork::finish_assembly() {
  check(MatAssemblyBegin(conductances_, MAT_FINAL_ASSEMBLY));
  check(MatAssemblyEnd(conductances_, MAT_FINAL_ASSEMBLY));
  check(VecSet(x_, 1));
  check(MatMult(conductances_, x_, leaks_));
}

void CellNetwork::assemble() {
  for (petsc::Vector* vector : {&leaks_, &b_, &x_}) *vector = petsc::duplicate(capacities_);
  finish_assembly();
  for (petsc::Matrix* copy : {&first_conductances_, &matrix_})
    check(MatDuplicate(conductances_, MAT_COPY_VALUES, copy->out()));
  check(MatGetDiagonal(conductances_, b_));
  const petsc::Entries<const double> diagonal(b_);
  const petsc::Entries<const double> capacity(capacities_);
  for (std::size_t n = 0; n < cells_.size(); ++n)
    stiffness_ = std::max(stiffness_, capacity[n] > 0 ? diagonal[n] / capacity[n] : infinity);
  stiffness_ = mesh_.ranks().max(stiffness_);
}

void CellNetwork::vary(const std::function<void()>& change) {
  check(MatCopy(first_conductances_, conductances_, SAME_NONZERO_PATTERN));
  change();
  finish_assembly();
}

void CellNetwork::prepare(double typical_weight) {
  if (std::exchange(typical_weight_, typical_weight) == typical_weight) return;
  check(MatDuplicate(conductances_, MAT_DO_NOT_COPY_VALUES, preconditioned_.out()));
  combine(first_capacities_, typical_weight, first_conductances_, preconditioned_);
  check(KSPCreate(mesh_.ranks().handle(), solver_.out()));
  check(KSPSetOptionsPrefix(solver_, "solids_"));
  check(KSPSetType(solver_, KSPCG));
  check(KSPSetOperators(solver_, matrix_, preconditioned_));
  PC preconditioner = nullptr;
  check(KSPGetPC(solver_, &preconditioner));
  // Up to here, the iterations that multigrid saves do not pay for it.
  constexpr double mild = 2000;
  if (typical_weight * stiffness_ < mild) {
    check(PCSetType(preconditioner, PCJACOBI));
  } else {
    petsc::use_algebraic_multigrid(preconditioner);
  }
  check(KSPSetFromOptions(solver_));
}

double CellNetwork::solve(double weight, double tolerance, Field& values) {
  {
    const petsc::Entries<double> b(b_);
    for (std::size_t n = 0; n < cells_.size(); ++n) b[n] = values.data()[cells_[n]];
  }
  combine(capacities_, weight, conductances_, matrix_);
  check(KSPSetTolerances(solver_, tolerance, 1e-200, PETSC_DEFAULT, 2000));
  // A state that is not finite is for the flow's solver to notice.
  if (!std::isfinite(petsc::norm(b_))) return not_a_number;
  check(KSPSolve(solver_, b_, x_));
  if (const std::string failure = petsc::failure_of(solver_); !failure.empty())
    throw Error(ExitCode::not_solved,
                "the solver for the cells around the solids failed: " + failure + ". Check their properties.");

  const petsc::Entries<const double> b(b_);
  const petsc::Entries<const double> x(x_);
  const petsc::Entries<const double> capacity(capacities_);
  const petsc::Entries<const double> leak(leaks_);
  std::array<double, 2> defect_and_uptake{};
  for (std::size_t n = 0; n < cells_.size(); ++n) {
    defect_and_uptake[0] += b[n] - (capacity[n] + weight * leak[n]) * x[n];
    defect_and_uptake[1] += capacity[n] + weight * leak[n];
  }
  mesh_.ranks().sum_each(defect_and_uptake);
  const double shift = defect_and_uptake[1] > 0 ? defect_and_uptake[0] / defect_and_uptake[1] : 0;
  double leaked = 0;
  for (std::size_t n = 0; n < cells_.size(); ++n) {
    values.data()[cells_[n]] = x[n] + shift;
    leaked += weight * leak[n] * (x[n] + shift);
  }
  return leaked;
}

}  // namespace radconv::inline RADCONV_PRECISION
