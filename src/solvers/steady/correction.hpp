#pragma once

#include "solvers/steady/differences.hpp"
#include "solvers/steady/preconditioner.hpp"

namespace radconv {

/// A short, cheap move towards the steady state, in which the properties stay as they are and radiation is local:
///
///     (M/τ + J) y = F(x),     x ← x - ω y
///
/// J is the compact Jacobian, and ω the `share`. Where a rough solve gains little, the preconditioner is renewed, and
/// then strengthened. All members are collective.
class Correction {
 public:
  struct Outcome {
    int linear_iterations;
    bool is_in_vain;  ///< whether the solve gained next to nothing, so that a small change means nothing either
  };

  explicit Correction(const Equations& equations);

  /// The flow must be in the state `x`, and is left in the new one.
  Outcome apply(Vec x, const PseudoStep& step, double share, bool renews_preconditioner);

 private:
  void set_up();
  void damped_residual(Vec x, Vec g) const;
  void limit_change();
  /// Of the residual, by the last solve; infinite if that failed.
  [[nodiscard]] double share_left() const;

  const Equations& equations_;
  std::vector<std::vector<Grid>> hierarchies_;
  std::size_t hierarchy_ = 0;  // the one in use
  std::optional<Preconditioner> preconditioner_;
  bool is_stale_ = true;
  Differences products_;
  petsc::Krylov gmres_;
  petsc::Vector earlier_;
  petsc::Vector residual_;
  petsc::Vector compact_;
  petsc::Vector change_;
  std::vector<double> damping_;
};

}  // namespace radconv
