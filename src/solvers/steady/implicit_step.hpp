#pragma once

#include "solvers/steady/linear_solver.hpp"

namespace radconv {

/// One iteration of Newton's method on a backward Euler step in pseudo-time:
///
///     G(x) = M (x - x₀)/τ + F(x) = 0
///
/// A short τ follows the flow's own evolution, and an infinite one is Newton's method for the steady state.
class ImplicitStep {
 public:
  struct Outcome {
    double change;       ///< the largest of velocity or temperature, relative to its magnitude
    double contraction;  ///< |G| after the iteration over |G| before: small where the step was nearly linear
    int linear_iterations;
    std::string linear_failure;  ///< empty if the linear solver converged
    bool is_cut_back = false;    ///< whether only a share of that change was made
    bool is_rough = false;       ///< whether the linear solver ran out of iterations
  };

  explicit ImplicitStep(const Equations& equations);

  Outcome take(Vec from, Vec to, double pseudo_step);
  [[nodiscard]] bool may_cut_back() const { return least_share_ < 1; }

 private:
  const Equations& equations_;
  LinearSolver linear_;
  double least_share_;
};

}  // namespace radconv
