#pragma once

#include "solvers/steady/jacobian.hpp"

namespace radconv {

/// Vanka's smoother for J x = b: cell by cell, it relaxes the pressure together with the velocities on the cell's
/// faces, and then the temperature together with any incident radiation. Each carried variable follows in a pass
/// of its own. Each rank smooths its own unknowns.
/// `b` and the results are this rank's parts of vectors of the equations.
class CellSmoother {
 public:
  explicit CellSmoother(const Jacobian& jacobian);

  /// Call when the Jacobian has changed.
  void update();

  /// Starts from x = 0.
  void reset();
  /// Collective, as is `find_residual`.
  void sweep(const double* b, bool forwards);
  void find_residual(const double* b, double* residual);
  void add(const double* correction);
  void copy_to(double* x) const;

 private:
  struct Cell {
    float inverse_pressure_pivot;
    std::array<float, 4> inverse_heat_block;  // of temperature and incident radiation, by rows
  };
  template <int Dimension>
  class Row;

  /// Of a block's entries in one equation with x, over the Jacobian's scale.
  [[nodiscard]] double product(const Jacobian::Block& block, const Index& at) const;
  /// `b` less the buoyancy of the carried variables.
  const double* without_buoyancies(const double* b);
  [[nodiscard]] std::array<float, 4> inverse_heat_block(const Index& cell) const;

  const Jacobian& jacobian_;
  const Equations& equations_;
  const Mesh& mesh_;
  State x_;
  std::vector<Field*> fields_;
  Halo halo_;
  std::vector<Cell> cells_;
  std::vector<double> remainder_;         // of b
  std::vector<float> inverse_diagonals_;  // of the velocities, relaxed; 0 for those that the boundary gives
};

}  // namespace radconv
