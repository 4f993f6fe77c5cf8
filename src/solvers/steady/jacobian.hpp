#pragma once

#include "solvers/steady/equations.hpp"

namespace radconv {

/// The matrix M/τ + dF/dx of the compact residual, by finite differences of many uncoupled unknowns at a time.
class Jacobian {
 public:
  /// A matrix that is to be factorised needs its pressure level fixed, unless an opening does that.
  Jacobian(const Equations& equations, bool to_be_factorised);

  void update(Vec x, double pseudo_step);
  [[nodiscard]] Mat matrix() const { return matrix_; }

 private:
  const Equations& equations_;
  bool pins_pressure_;
  petsc::Matrix matrix_;
  petsc::Handle<MatFDColoring, MatFDColoringDestroy> differences_;
};

}  // namespace radconv
