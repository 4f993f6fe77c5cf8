#pragma once

#include <optional>

#include "solvers/steady/differences.hpp"
#include "solvers/steady/preconditioner.hpp"

namespace radconv {

/// Solves (M/τ + dF/dx) y = b about a state x₀, by GMRES. Products with the matrix are differences of
///
///     G(x) = M (x - x₀)/τ + F(x)
///
/// so they include non-local radiation and the full advection scheme. It starts with the quickest preconditioner, and
/// moves on to stronger ones when it must. All members are collective.
class LinearSolver {
 public:
  struct Outcome {
    int iterations;
    std::string failure;  ///< empty if it converged
    bool has_run_out;     ///< of iterations, or of the accuracy of its products
  };

  /// `tolerance` is the factor by which a solve lowers the residual.
  /// If there will be `many_solves` with one matrix, it is factorised wherever that is affordable.
  LinearSolver(const Equations& equations, double tolerance, bool many_solves = false);
  LinearSolver& operator=(LinearSolver&&) = delete;

  /// Returns F(x₀). The state must stay as it is during the solves.
  Vec linearise(Vec state, double pseudo_step);
  Outcome solve(Vec b, Vec y);
  /// G(x)
  void residual(Vec x, Vec g);
  /// The preconditioner is kept until the states have changed by a tenth of their magnitudes.
  void note_change(double change) { change_since_built_ += change; }

 private:
  void set_up();
  void update_preconditioner();
  Outcome try_to_solve(Vec b, Vec y);
  /// Whether there is a stronger preconditioner that is not much dearer.
  [[nodiscard]] bool is_on_trial() const;

  const Equations& equations_;
  double tolerance_;
  int slow_iterations_;  // beyond these, a stronger preconditioner than the quickest pays for itself
  bool is_large_;
  std::vector<std::vector<Grid>> hierarchies_;
  std::size_t hierarchy_ = 0;  // the one in use
  std::optional<Preconditioner> preconditioner_;
  petsc::Vector at_state_;
  Differences products_;
  petsc::Krylov gmres_;
  Vec state_ = nullptr;
  double pseudo_step_ = 0;
  double built_for_step_ = 0;
  double change_since_built_ = infinity;
};

}  // namespace radconv
