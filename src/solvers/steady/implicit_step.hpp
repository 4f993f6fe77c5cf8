#pragma once

#include <optional>

#include "solvers/steady/coarsening.hpp"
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

  explicit ImplicitStep(const Equations& equations);
  ImplicitStep(const ImplicitStep&) = delete;
  ImplicitStep& operator=(const ImplicitStep&) = delete;

  Outcome take(Vec from, Vec to, double pseudo_step);

 private:
  void set_up();
  /// Whether the quickest preconditioner is in use, and the next still has coarse grids or is cheap without.
  [[nodiscard]] bool is_on_trial() const {
    return hierarchy_ == 0 && hierarchies_.size() > 1 &&
           (!hierarchies_[1].empty() || front_size(equations_.flow().mesh().grid()) <= cheap_front);
  }
  Outcome try_step(Vec from, Vec to);
  void residual(Vec x, Vec g);
  void linearise(Vec x);

  const Equations& equations_;
  std::vector<std::vector<Grid>> hierarchies_;
  std::size_t hierarchy_ = 0;  // the one in use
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
