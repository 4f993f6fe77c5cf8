#pragma once

#include "solvers/steady/equations.hpp"

namespace radconv {

/// The Jacobian of a function of the unknowns, as a matrix whose products are differences of that function.
class Differences {
 public:
  using Function = std::function<void(Vec x, Vec f)>;

  Differences(const Equations& equations, Function function);
  Differences& operator=(Differences&&) = delete;

  /// `f` is the function at `x`. Both must stay as they are while the matrix is used.
  void take_at(Vec x, Vec f);
  [[nodiscard]] Mat matrix() const { return matrix_; }

 private:
  Function function_;
  petsc::Matrix matrix_;
};

}  // namespace radconv
