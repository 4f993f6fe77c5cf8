#include <fmt/format.h>

#include "base/error.hpp"
#include "base/petsc.hpp"
#include "elliptic/poisson.hpp"
#include "mesh/halo.hpp"
#include "mesh/numbering.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

using petsc::check;

class MultigridPoisson : public Poisson {
 public:
  MultigridPoisson(const Mesh& mesh, const IsOpen& is_open) : mesh_(mesh), halo_(mesh), phi_(mesh) {
    for (const Side& side : sides_of(mesh)) {
      for_each(side.cells, [&](const Index& at) {
        ghosts_.push_back({&phi_[side.ghost_of(at)], &phi_[at], is_open(side, at) ? -1.0 : 1.0});
      });
    }
    const bool singular = !mesh.ranks().any(assemble(is_open));
    if (singular) {
      check(MatNullSpaceCreate(mesh.ranks().handle(), PETSC_TRUE, 0, nullptr, constants_.out()));
      check(MatSetNullSpace(matrix_, constants_));
    }
    check(MatCreateVecs(matrix_, solution_.out(), source_.out()));
    check(KSPCreate(mesh.ranks().handle(), solver_.out()));
    check(KSPSetOperators(solver_, matrix_, matrix_));
    check(KSPSetType(solver_, KSPCG));
    check(KSPSetNormType(solver_, KSP_NORM_UNPRECONDITIONED));
    check(KSPSetTolerances(solver_, 1e-11, 1e-100, PETSC_DEFAULT, 500));
    PC preconditioner = nullptr;
    check(KSPGetPC(solver_, &preconditioner));
    petsc::use_algebraic_multigrid(preconditioner);
    check(KSPSetFromOptions(solver_));
  }

  void solve(const Source& source, const Sink& sink) override {
    source(mesh_.cells(), phi_);
    {
      const petsc::Entries<double> entries(source_);
      auto next = entries.begin();
      for_each(mesh_.cells(), [&](const Index& at) { *next++ = mesh_.volume(at) * phi_[at]; });
    }
    if (constants_ != nullptr) check(MatNullSpaceRemove(constants_, source_));
    check(KSPSolve(solver_, source_, solution_));
    if (const std::string failure = petsc::failure_of(solver_); !failure.empty()) {
      throw Error(
          ExitCode::not_solved,
          fmt::format("the multigrid pressure solver failed: {}. Check the PETSc options and the time step.", failure));
    }
    const petsc::Entries<const double> entries(solution_);
    auto next = entries.begin();
    for_each(mesh_.cells(), [&](const Index& at) { phi_[at] = *next++; });
    halo_.exchange(std::array{&phi_});
    for (const Ghost& ghost : ghosts_) *ghost.value = ghost.reflection * *ghost.inner;
    sink(mesh_.cells(), phi_);
  }

 private:
  struct Ghost {
    Real* value;
    const Real* inner;
    double reflection;
  };
  /// Each row is integrated over its cell, which makes the matrix symmetric. Returns whether this rank has an opening.
  bool assemble(const IsOpen& is_open) {
    const Numbering number(mesh_, {at_centres});
    petsc::SparseRows rows;
    bool any_open = false;
    for_each(mesh_.cells(), [&](const Index& at) {
      const auto own = static_cast<PetscInt>(number(0, at));
      rows.add(own, 0);
      for (const int axis : mesh_.axes()) {
        for (const int end : {0, 1}) {
          const double conductance = mesh_.area(at, axis, end) / mesh_.axis(axis).gap[at[axis] + end];
          const auto other = static_cast<PetscInt>(number(0, shifted(at, axis, 2 * end - 1)));
          if (other >= 0) {
            rows.add(own, conductance);
            rows.add(other, -conductance);
          } else if (is_open(Side(mesh_, axis, end), at)) {
            rows.add(own, 2 * conductance);
            any_open = true;
          }
        }
      }
      rows.end_row();
    });
    matrix_ = rows.assemble(mesh_.ranks().handle(), static_cast<PetscInt>(number.local_size()));
    return any_open;
  }

  const Mesh& mesh_;
  Halo halo_;
  Field phi_;
  std::vector<Ghost> ghosts_;
  petsc::Matrix matrix_;
  petsc::NullSpace constants_;
  petsc::Vector source_;
  petsc::Vector solution_;
  petsc::Krylov solver_;
};

}  // namespace

std::unique_ptr<Poisson> make_multigrid_poisson(const Mesh& mesh, const IsOpen& is_open) {
  return std::make_unique<MultigridPoisson>(mesh, is_open);
}

}  // namespace radconv::inline RADCONV_PRECISION
