#pragma once

#include <cstdint>

#include "solvers/steady/equations.hpp"

namespace radconv {

/// The matrix M/τ + dF/dx of the compact residual, by finite differences. Unknowns of one colour share no equation,
/// so one evaluation of the residual gives all their columns. The colours follow from the mesh; PETSc's own colouring
/// would gather every rank's columns.
class Jacobian {
 public:
  /// A matrix that is to be factorised needs its pressure level fixed, unless an opening does that.
  Jacobian(const Equations& equations, bool to_be_factorised);

  void update(Vec x, double pseudo_step);
  [[nodiscard]] Mat matrix() const { return matrix_; }

 private:
  using Colour = std::uint16_t;
  struct Entry {
    PetscInt row;    // within this rank
    PetscInt index;  // among this rank's entries
  };

  [[nodiscard]] Colour colour_of(int which, const Index& at) const;
  void trace_pattern();
  [[nodiscard]] std::vector<double> differences(Vec x) const;

  const Equations& equations_;
  bool pins_pressure_;
  std::vector<Colour> colours_;              // of this rank's unknowns
  std::vector<double> colour_is_used_;       // on any rank
  std::vector<std::vector<Entry>> entries_;  // by the colour of their column
  std::vector<PetscInt> row_starts_{0};
  std::vector<PetscInt> columns_;
  petsc::Matrix matrix_;
};

}  // namespace radconv
