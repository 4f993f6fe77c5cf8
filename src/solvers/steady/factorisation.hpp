#pragma once

#include "solvers/steady/jacobian.hpp"

namespace radconv {

/// Solves J x = b exactly. All members are collective.
class Factorisation {
 public:
  Factorisation() = default;
  Factorisation(const Factorisation&) = delete;
  Factorisation& operator=(const Factorisation&) = delete;
  virtual ~Factorisation() = default;

  /// Call when the Jacobian has changed.
  virtual void update() = 0;
  /// Between this rank's parts of two vectors. If the matrix was singular, x is not finite.
  virtual void solve(const double* b, double* x) = 0;
};

/// LAPACK's, of a band matrix, on every rank. It has next to no overhead, and so is the quickest for a small mesh.
std::unique_ptr<Factorisation> make_band_factorisation(const Jacobian& jacobian);
/// Its operations and bytes on a grid, roughly.
double band_operations(const Grid& grid);
double band_bytes(const Grid& grid);

/// MUMPS's, or whichever preconditioner the user's PETSc options name.
std::unique_ptr<Factorisation> make_sparse_factorisation(const Jacobian& jacobian);

}  // namespace radconv
