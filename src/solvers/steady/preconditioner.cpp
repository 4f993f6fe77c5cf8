#include "solvers/steady/preconditioner.hpp"

#include "base/phase.hpp"
#include "solvers/steady/coarsening.hpp"

namespace radconv {

using petsc::check;

Preconditioner::Preconditioner(const Equations& equations, bool multigrid, PC target) : levels_{&equations} {
  const Flow& flow = equations.flow();
  const Mesh& mesh = flow.mesh();
  for (const Grid& grid :
       multigrid ? multigrid_levels(mesh.grid(), flow.description(), mesh.layout()) : std::vector<Grid>()) {
    const Equations& coarse = coarse_flows_.emplace_back(flow, grid, equations.typical()).equations;
    restrictions_.push_back(interpolation(*levels_.back(), coarse));
    levels_.push_back(&coarse);
  }
  for (const Equations* level : levels_) jacobians_.emplace_back(*level, level == levels_.back());

  if (levels_.size() == 1) {
    petsc::use_direct_solver(target);
  } else {
    install_multigrid(target);
  }
}

void Preconditioner::install_multigrid(PC target) {
  const int count = static_cast<int>(levels_.size());
  check(PCSetType(target, PCMG));
  check(PCMGSetLevels(target, count, nullptr));
  check(PCSetUseAmat(target, PETSC_FALSE));
  for (int level = 0; level < count; ++level) {
    const int from_coarsest = count - 1 - level;
    KSP solver = nullptr;
    check(PCMGGetSmoother(target, from_coarsest, &solver));
    check(KSPSetOperators(solver, jacobians_[level].matrix(), jacobians_[level].matrix()));
    if (from_coarsest == 0) {
      PC coarsest = nullptr;
      check(KSPGetPC(solver, &coarsest));
      petsc::use_direct_solver(coarsest);
      continue;
    }
    check(KSPSetType(solver, KSPRICHARDSON));
    check(KSPSetTolerances(solver, PETSC_DEFAULT, PETSC_DEFAULT, PETSC_DEFAULT, 1));
    smoothers_.emplace_back(*levels_[level], solver);

    // Corrections neither come from nor go to the velocities that the boundary gives.
    const petsc::Matrix prolongation = interpolation(*levels_[level + 1], *levels_[level]);
    check(MatDiagonalScale(prolongation, levels_[level]->free_unknowns(), levels_[level + 1]->free_unknowns()));
    check(PCMGSetInterpolation(target, from_coarsest, prolongation));
  }
}

void Preconditioner::update(Vec x, double pseudo_step) {
  const InPhase phase(Phase::jacobian);
  petsc::Vector state = petsc::copy_of(x);
  for (std::size_t level = 0; level < levels_.size(); ++level) {
    jacobians_[level].update(state, pseudo_step);
    if (level == restrictions_.size()) break;
    petsc::Vector coarser = petsc::duplicate(levels_[level + 1]->inertia());
    check(MatMult(restrictions_[level], state, coarser));
    state = std::move(coarser);
  }
}

}  // namespace radconv
