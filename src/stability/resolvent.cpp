#include "stability/resolvent.hpp"

#include <complex>

#include "base/error.hpp"
#include "mesh/reductions.hpp"
#include "solvers/steady/overturning.hpp"

namespace radconv {
namespace {

using petsc::check;

constexpr int in_estimate = LinearSolver::corrections.size();  // iterations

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
  const double heaviness = volume_mean(
      mesh, at_centres, [&](const Index& cell, Offset) { return std::max(top_heaviness(flow, cell), 0.0); });
  const double diffusion =
      10 * std::min(flow.fluid().viscosity, flow.fluid().diffusivity) / square(equations.typical().length);
  return std::max({std::sqrt(shear) / 2, overturning_rate(flow, heaviness), diffusion});
}

/// Of complex vectors, each as its real and imaginary part. The first is conjugated.
std::complex<double> inner_product(const std::array<petsc::Vector, 2>& a, const std::array<petsc::Vector, 2>& b) {
  const auto dot = [&](int of_a, int of_b) {
    double product = 0;
    check(VecDot(a[of_a], b[of_b], &product));
    return product;
  };
  return {dot(0, 0) + dot(1, 1), dot(0, 1) - dot(1, 0)};
}

}  // namespace

Resolvent::Resolvent(const Equations& equations, double tolerance, Allowance* allowance)
    : equations_(equations),
      allowance_(allowance),
      shift_(choose_shift(equations)),
      state_(equations.state()),
      weights_(petsc::copy_of(equations.inertia())),
      forcing_(petsc::duplicate(state_)),
      linear_(equations, tolerance, true) {
  check(VecSqrtAbs(weights_));
  inverse_weights_ = petsc::copy_of(weights_);
  check(VecReciprocal(inverse_weights_));  // which leaves zeros as they are
  linear_.linearise(state_, 1 / shift_);
  constexpr int to_build_preconditioner = 40;  // in the time of iterations
  pay_for(to_build_preconditioner);
}

Vec Resolvent::forcing_of(Vec z) {
  check(VecPointwiseMult(forcing_, inverse_weights_, z));
  equations_.apply_inertia(forcing_);
  return forcing_;
}

int Resolvent::solve(Vec z, Vec result) {
  const LinearSolver::Outcome outcome = linear_.solve(forcing_of(z), result);
  if (!outcome.failure.empty())
    throw Error(ExitCode::not_solved,
                "a linear solve failed in the search for modes: " + outcome.failure + ". Try solver.linear: direct.");
  check(VecPointwiseMult(result, result, weights_));
  pay_for(outcome.iterations);
  return outcome.iterations;
}

void Resolvent::apply(Vec z, Vec result) { solve(z, result); }

void Resolvent::estimate(Vec z, Vec result) {
  linear_.estimate(forcing_of(z), result);
  check(VecPointwiseMult(result, result, weights_));
  pay_for(in_estimate);
}

void Resolvent::pay_for(int iterations) const {
  const Grid& grid = equations_.flow().mesh().grid();
  // In a plane, the factors are quicker to apply than a cycle of multigrid.
  const double share = grid.dimension == 2 && linear_.is_factorised() ? 0.75 : 1;
  if (allowance_ != nullptr) allowance_->spend(share * work_of_linear_solve(grid.cell_count(), iterations));
}

bool Resolvent::can_estimate(Vec noise) {
  if (!linear_.is_factorised()) return false;
  const petsc::Vector smooth = petsc::duplicate(noise);
  const petsc::Vector solved = petsc::duplicate(noise);
  const petsc::Vector error = petsc::duplicate(noise);
  estimate(noise, smooth);
  if (solve(smooth, solved) <= in_estimate) return false;
  estimate(smooth, error);
  check(VecAXPY(error, -1, solved));
  constexpr double tolerated = 0.05;
  return petsc::norm(error) < tolerated * petsc::norm(solved);
}

Resolvent::Fit Resolvent::fit(const std::array<petsc::Vector, 2>& shape) {
  const std::array z{petsc::duplicate(state_), petsc::duplicate(state_)};
  const std::array image{petsc::duplicate(state_), petsc::duplicate(state_)};
  for (const int part : {0, 1}) {
    check(VecPointwiseMult(z[part], shape[part], weights_));
    apply(z[part], image[part]);
  }
  const std::complex<double> product = inner_product(z, image);
  const double energy = inner_product(z, z).real();
  const double alignment = std::norm(product) / (energy * inner_product(image, image).real());
  return {(shift_ - energy / product).real(), std::sqrt(std::max(1 - alignment, 0.0))};
}

}  // namespace radconv
