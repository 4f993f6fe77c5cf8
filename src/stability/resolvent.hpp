#pragma once

#include "solvers/steady/linear_solver.hpp"
#include "stability/allowance.hpp"

namespace radconv {

/// The operator z → W (σ M + dF/dx)⁻¹ M W⁻¹ z about the flow's state, with W² the diagonal of M and σ a real shift. A
/// mode q of rate s is its eigenvector z = W q, with the eigenvalue θ = 1/(σ - s). So pressure and all fast decay fall
/// to 0, and the length of z measures the energy of a disturbance. All members are collective.
class Resolvent {
 public:
  /// How a disturbance fares under one use of the operator.
  struct Fit {
    double growth_rate;  ///< from the Rayleigh quotient
    double residual;     ///< the share of the result that has another shape
  };

  /// `tolerance` is that of the linear solves. They are paid for from the allowance, unless it is null.
  Resolvent(const Equations& equations, double tolerance, Allowance* allowance);

  [[nodiscard]] double shift() const { return shift_; }
  /// The diagonal of W.
  [[nodiscard]] Vec weights() const { return weights_; }

  void apply(Vec z, Vec result);
  /// Nearly the same, at a fixed cost.
  void estimate(Vec z, Vec result);
  /// Whether `estimate` is quicker than `apply`, and close to it on a disturbance that grows from this noise.
  bool can_estimate(Vec noise);
  /// `shape` has the real and the imaginary part of q.
  Fit fit(const std::array<petsc::Vector, 2>& shape);
  /// Each use leaves the flow a little disturbed.
  void restore_flow() const { equations_.load(state_); }

 private:
  /// M W⁻¹ z
  Vec forcing_of(Vec z);
  /// Returns the iterations.
  int solve(Vec z, Vec result);
  void pay_for(int iterations) const;

  const Equations& equations_;
  Allowance* allowance_;
  double shift_;
  petsc::Vector state_;
  petsc::Vector weights_;
  petsc::Vector inverse_weights_;
  petsc::Vector forcing_;
  LinearSolver linear_;
};

}  // namespace radconv
