#pragma once

#include "solvers/steady/equations.hpp"

namespace radconv {

/// Vanka's smoother: cell by cell, there and back, it relaxes the pressure together with the velocities on the cell's
/// faces, and then the temperature together with any incident radiation. Each rank smooths its own unknowns.
class CellSmoother {
 public:
  /// Installs itself as the preconditioner of `smoother`, and must outlive it.
  CellSmoother(const Equations& equations, KSP smoother);
  CellSmoother(const CellSmoother&) = delete;
  CellSmoother& operator=(const CellSmoother&) = delete;

 private:
  struct Face {
    PetscInt unknown;
    float inverse_diagonal;
    float per_pressure;   // how much the velocity falls for a unit rise of the cell's pressure
    float in_continuity;  // its coefficient in the cell's continuity equation
  };
  struct Cell {
    std::array<Face, 6> faces;
    int face_count;
    PetscInt pressure;
    PetscInt temperature;
    PetscInt incident;  // or -1
    float inverse_pressure_pivot;
    std::array<float, 4> inverse_heat_block;  // of temperature and incident radiation, by rows
  };

  void read_matrix(Mat matrix);
  [[nodiscard]] double entry(PetscInt row, PetscInt column) const;
  [[nodiscard]] double advective_weight(PetscInt row) const;
  [[nodiscard]] std::array<float, 4> inverse_heat_block(const Cell& cell) const;
  void relax(const Cell& cell, const double* b, double* x) const;
  void apply(Vec b, Vec x) const;

  std::vector<Cell> cells_;
  // This rank's block of the matrix. Single precision is ample for a smoother, which memory traffic limits.
  std::vector<PetscInt> starts_;
  std::vector<int> columns_;
  std::vector<float> values_;
  double unit_;  // of the values, which keeps them within range
};

}  // namespace radconv
