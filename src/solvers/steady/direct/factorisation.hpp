#pragma once

#include "solvers/steady/jacobian.hpp"

namespace radconv {

/// Solves J x = b, as exactly as J is known. All members are collective.
class Factorisation {
 public:
  Factorisation& operator=(Factorisation&&) = delete;
  virtual ~Factorisation() = default;

  /// Call when the Jacobian has changed.
  virtual void update() = 0;
  /// Between this rank's parts of two vectors. If the matrix was singular, x is not finite.
  virtual void solve(const double* b, double* x) = 0;
};

/// radconv's own, for which every rank holds the whole matrix. On a small mesh its solves are several times as quick as
/// those of MUMPS, which are mostly overhead there.
std::unique_ptr<Factorisation> make_frontal_factorisation(const Jacobian& jacobian);
/// Its operations on a grid, roughly.
double frontal_operations(const Grid& grid);

/// MUMPS's, or whichever preconditioner the user's PETSc options name.
std::unique_ptr<Factorisation> make_sparse_factorisation(const Jacobian& jacobian);

}  // namespace radconv
