#pragma once

#include <optional>

#include "solvers/steady/preconditioner.hpp"

namespace radconv {

/// One iteration of PETSc's Newton method on a backward Euler step in pseudo-time:
///
///     G(x) = M (x - x₀)/τ + F(x) = 0
///
/// A short τ follows the flow's own evolution, and an infinite one is Newton's method for the steady state. Products
/// with the Jacobian are differences of G, so they include non-local radiation and the full advection scheme.
class ImplicitStep {
 public:
  struct Outcome {
    double change;       ///< the largest of velocity or temperature, relative to its magnitude
    double contraction;  ///< |G| after the iteration over |G| before: small where the step was nearly linear
    int linear_iterations;
    std::string linear_failure;  ///< empty if the linear solver converged
  };

  ImplicitStep(const Equations& equations, bool multigrid);
  ImplicitStep(const ImplicitStep&) = delete;
  ImplicitStep& operator=(const ImplicitStep&) = delete;

  Outcome take(Vec from, Vec to, double pseudo_step);

 private:
  void set_up();
  void residual(Vec x, Vec g);
  void linearise(Vec x);

  const Equations& equations_;
  bool multigrid_;
  std::optional<Preconditioner> preconditioner_;
  petsc::Vector work_;
  petsc::Vector residual_;
  petsc::Matrix products_;
  petsc::Nonlinear newton_;
  Vec from_ = nullptr;
  double pseudo_step_ = 0;
  // The preconditioner is kept while it still fits.
  double built_for_step_ = 0;
  double change_since_built_ = infinity;
};

}  // namespace radconv
