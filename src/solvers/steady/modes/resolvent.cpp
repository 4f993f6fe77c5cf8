#include "solvers/steady/modes/resolvent.hpp"

#include "base/error.hpp"
#include "mesh/reductions.hpp"
#include "solvers/steady/modes/top_heaviness.hpp"

namespace radconv {

using petsc::check;

/// A real shift σ brings a whole range of frequencies within reach, best those near σ itself. A flow oscillates at
/// about half of its root-mean-square shear, and rest overturns at the rate of its buoyancy.
double choose_shift(const Equations& equations) {
  const Flow& flow = equations.flow();
  const Mesh& mesh = flow.mesh();
  double shear = 0;
  for (const int component : mesh.axes()) {
    for (const int axis : mesh.axes()) {
      shear += volume_mean(mesh, at_centres, [&, u = flow.state()[component].data()](const Index& cell, Offset at) {
        return square((u[at + mesh.stride(axis)] - u[at]) / mesh.axis(axis).width[cell[axis]]);
      });
    }
  }
  const double heaviness =
      volume_mean(mesh, at_centres, [&](const Index& cell, Offset) { return top_heaviness(flow, cell); });
  const double diffusion = 10 * flow.variables().diffusivities().low / square(equations.typical().length);
  return std::max({std::sqrt(shear) / 2, overturning_rate(flow, heaviness), diffusion});
}

Resolvent::Resolvent(const Equations& equations, double shift, double tolerance)
    : equations_(equations),
      state_(equations.state()),
      weights_(petsc::copy_of(equations.inertia())),
      forcing_(petsc::duplicate(state_)),
      linear_(equations, tolerance, true) {
  check(VecSqrtAbs(weights_));
  inverse_weights_ = petsc::copy_of(weights_);
  check(VecReciprocal(inverse_weights_));  // which leaves zeros as they are
  linear_.linearise(state_, 1 / shift);
}

void Resolvent::apply(Vec z, Vec result) {
  check(VecPointwiseMult(forcing_, inverse_weights_, z));
  equations_.apply_inertia(forcing_);
  const std::string failure = linear_.solve(forcing_, result).failure;
  if (!failure.empty())
    throw Error(ExitCode::not_solved,
                "a linear solve failed in the search for modes: " + failure + ". Try solver.linear: direct.");
  check(VecPointwiseMult(result, result, weights_));
}

}  // namespace radconv
