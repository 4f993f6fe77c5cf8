#include "solvers/steady/preconditioner.hpp"

#include "base/phase.hpp"
#include "solvers/steady/coarsening.hpp"

namespace radconv {
namespace {

/// Up to this many operations on all ranks together, the frontal factorisation beats MUMPS,
constexpr double cheap_operations = 3e10;
/// and up to this many on each it can stand in for it.
constexpr double bearable_operations = 1e11;

bool user_names_preconditioner() {
  return petsc::has_option("-pc_type") || petsc::has_option("-pc_factor_mat_solver_type");
}

std::unique_ptr<Factorisation> make_factorisation(const Jacobian& jacobian) {
  const Mesh& mesh = jacobian.equations().flow().mesh();
  const bool is_cheap = frontal_operations(mesh.grid()) * std::min(mesh.ranks().size(), 30) <= cheap_operations;
  return user_names_preconditioner() || (petsc::has_mumps && !is_cheap) ? make_sparse_factorisation(jacobian)
                                                                        : make_frontal_factorisation(jacobian);
}

void multiply_each(const std::vector<double>& factors, double* values) {
  std::transform(factors.begin(), factors.end(), values, values, std::multiplies());
}

}  // namespace

std::vector<std::vector<Grid>> hierarchies_for(const Case& c, const Grid& grid, const Layout& layout) {
  using Method = SolverSettings::Method;
  if (user_names_preconditioner()) return {{}};
  const std::vector<Grid> levels = multigrid_levels(grid, c, layout);
  std::vector<std::vector<Grid>> hierarchies;
  const auto add_down_to = [&](const auto& can_factorise) {
    auto end = levels.begin() + (c.solver.linear == Method::multigrid && !levels.empty() ? 1 : 0);
    const auto coarsest = [&]() -> const Grid& { return end == levels.begin() ? grid : *(end - 1); };
    while (end != levels.end() && !can_factorise(coarsest())) ++end;
    const bool is_new = hierarchies.empty() || end - levels.begin() < std::ssize(hierarchies.back());
    if (is_new && (petsc::has_mumps || frontal_operations(coarsest()) <= bearable_operations))
      hierarchies.emplace_back(levels.begin(), end);
  };
  if (c.solver.linear != Method::direct) {
    // The factorisation should cost no more than the finest level's Jacobian, of which each rank has only a share.
    const double share = static_cast<double>(grid.cell_count()) / (layout.ranks[0] * layout.ranks[1] * layout.ranks[2]);
    add_down_to([&](const Grid& level) { return frontal_operations(level) <= std::clamp(3e3 * share, 1e7, 1e9); });
    // A coarsest level that sees the boundary layers, where those are thin.
    add_down_to(
        [&](const Grid& level) { return front_size(level) <= (&level == &grid ? cheap_front : 2 * cheap_front / 3); });
  }
  if (c.solver.linear == Method::direct || front_size(grid) <= bearable_front)
    add_down_to([](const Grid&) { return true; });
  if (is_huge(grid) && !hierarchies.empty() && !hierarchies.front().empty()) {
    // On a graded mesh, the usual levels together have as many cells as the mesh itself.
    std::vector<Grid> lean = multigrid_levels(grid, c, layout, 12);
    const auto coarsest = std::ranges::find_if(
        lean, [&](const Grid& level) { return level.cell_count() <= hierarchies.front().back().cell_count(); });
    if (coarsest != lean.end()) hierarchies.emplace(hierarchies.begin(), lean.begin(), coarsest + 1);
  }
  if (!hierarchies.empty()) return hierarchies;
  c.place(c.solver.linear == Method::direct ? "solver.linear" : "solver.mode")
      .refuse(
          std::string("needs MUMPS on this mesh, which this PETSc lacks. Build radconv on a PETSc that is configured "
                      "with --download-mumps, such as that of environment.yml, or use ") +
          (c.solver.linear == Method::direct ? "solver.linear: auto." : "fewer ranks."));
}

Preconditioner::Level::Level(const Jacobian& jacobian, const Equations& coarser)
    : smoother(jacobian),
      states(jacobian.equations(), coarser, Interpolation::Kind::constant),
      residuals(jacobian.equations(), coarser, Interpolation::Kind::transposed),
      corrections(coarser, jacobian.equations(), Interpolation::Kind::constant),
      coarse_b(coarser.local_size()),
      coarse_x(coarser.local_size()) {
  if (coarser.flow().immersion().is_empty()) return;
  coarse_weights = coarser.table_of(&InNewton::Unknown::weight);
  inverse_weights.resize(jacobian.equations().local_size());
  Interpolation::Workspace between;
  corrections.apply(coarse_weights.data(), inverse_weights.data(), between);
  for (double& weight : inverse_weights) weight = weight > 0 ? 1 / weight : 0;
  coarse_residual_weights = coarser.table_of(&InNewton::Unknown::hastening);
  multiply_each(coarse_weights, coarse_residual_weights.data());
  inverse_residual_weights = jacobian.equations().table_of(&InNewton::Unknown::hastening);
  std::ranges::transform(inverse_weights, inverse_residual_weights, inverse_residual_weights.begin(), std::divides());
}

Preconditioner::Preconditioner(const Equations& equations, const std::vector<Grid>& coarse_grids) {
  // The smoother needs full upwinding. A factorisation can follow the true scheme: `central` exactly, and `bounded` as
  // closely as a compact stencil can.
  const bool is_central = equations.flow().description().solver.advection == Advection::central;
  constexpr double like_bounded = 0.4;
  jacobians_.emplace_back(equations,
                          !coarse_grids.empty() || user_names_preconditioner() ? 1 : (is_central ? 0 : like_bounded));
  for (const Grid& grid : coarse_grids) {
    Equations& coarser =
        coarse_flows_.emplace_back(equations.flow(), grid, equations.typical(), Flow::Use::preconditioner).equations;
    if (!equations.hastens()) coarser.stop_hastening();
    if (equations.storage_rate() > 0) coarser.add_storage({equations.storage_rate()});
    levels_.emplace_back(jacobians_.back(), coarser);
    jacobians_.emplace_back(coarser);
  }
  coarsest_ = make_factorisation(jacobians_.back());
}

void Preconditioner::update(Vec x, const PseudoStep& step) {
  const InPhase phase(Phase::jacobian);
  petsc::Vector coarser;
  for (std::size_t level = 0; level < levels_.size(); ++level) {
    jacobians_[level].update(x, step);
    levels_[level].smoother.update();
    coarser = levels_[level].states.apply(x);
    x = coarser;
  }
  jacobians_.back().update(x, step);
  coarsest_->update();
}

petsc::Preconditioner Preconditioner::shell() {
  using petsc::check;
  petsc::Preconditioner shell;
  check(PCCreate(jacobians_.front().equations().flow().mesh().ranks().handle(), shell.out()));
  check(PCSetType(shell, PCSHELL));
  check(PCShellSetName(shell, "multigrid with Vanka's smoother"));
  check(PCShellSetContext(shell, this));
  check(PCShellSetApply(shell, [](PC self, Vec b, Vec x) {
    return petsc::callback([&] {
      void* context = nullptr;
      check(PCShellGetContext(self, static_cast<void*>(&context)));
      static_cast<Preconditioner*>(context)->apply(b, x);
    });
  }));
  return shell;
}

void Preconditioner::cycle(std::size_t level, const double* b, double* x) {
  if (level == levels_.size()) return coarsest_->solve(b, x);
  Level& here = levels_[level];
  // Corrections neither come from nor go to the unknowns that the boundary or a part gives.
  const auto clear_given = [&](std::size_t on, double* values) {
    for (const Offset n : jacobians_[on].equations().given()) values[n] = 0;
  };
  here.smoother.reset();
  here.smoother.sweep(b, true);
  here.smoother.sweep(b, false);
  here.smoother.find_residual(b, x);
  clear_given(level, x);
  multiply_each(here.inverse_residual_weights, x);
  here.residuals.apply(x, here.coarse_b.data(), between_);
  multiply_each(here.coarse_residual_weights, here.coarse_b.data());
  clear_given(level + 1, here.coarse_b.data());
  cycle(level + 1, here.coarse_b.data(), here.coarse_x.data());
  multiply_each(here.coarse_weights, here.coarse_x.data());
  here.corrections.apply(here.coarse_x.data(), x, between_);
  multiply_each(here.inverse_weights, x);
  clear_given(level, x);
  here.smoother.add(x);
  here.smoother.sweep(b, false);
  here.smoother.copy_to(x);
  for (const Offset n : jacobians_[level].equations().given()) x[n] = jacobians_[level].scale() * b[n];
}

void Preconditioner::apply(Vec b, Vec x) {
  petsc::Vector plain;
  if (const Equations& equations = jacobians_.front().equations(); equations.adds_p1_to_heat()) {
    b = plain = petsc::copy_of(b);
    equations.add_p1_to_heat(b, -1);
  }
  cycle(0, petsc::Entries<const double>(b).data(), petsc::Entries<double>(x).data());
  // The flow must never see such values, as it would keep some of them.
  has_overflowed_ = has_overflowed_ || !std::isfinite(petsc::norm(x));
  if (has_overflowed_) petsc::check(VecSet(x, 0));
}

}  // namespace radconv
