#pragma once

#include "solvers/steady/linear_solver.hpp"

namespace radconv {

/// The σ that suits a flow. Collective.
double choose_shift(const Equations& equations);

/// The operator z → W (σ M + dF/dx)⁻¹ M W⁻¹ z about the flow's state, with W² the diagonal of M and σ a real shift. A
/// mode q of rate s is its eigenvector z = W q, with the eigenvalue θ = 1/(σ - s). So pressure and all fast decay fall
/// to 0, and the length of z measures the energy of a disturbance. All members are collective.
class Resolvent {
 public:
  /// `tolerance` is that of the linear solves.
  Resolvent(const Equations& equations, double shift, double tolerance);

  /// The diagonal of W.
  [[nodiscard]] Vec weights() const { return weights_; }

  void apply(Vec z, Vec result);
  /// Each use leaves the flow a little disturbed.
  void restore_flow() const { equations_.load(state_); }

 private:
  const Equations& equations_;
  petsc::Vector state_;
  petsc::Vector weights_;
  petsc::Vector inverse_weights_;
  petsc::Vector forcing_;
  LinearSolver linear_;
};

}  // namespace radconv
