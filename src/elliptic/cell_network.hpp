#pragma once

#include <functional>

#include "base/petsc.hpp"
#include "mesh/halo.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Solves (C + w L) x = b among any set of cells, by conjugate gradients. C is a capacity for each cell, and L joins
/// pairs of cells by conductances. All members but `join` and `tie` are collective.
class CellNetwork {
 public:
  /// Cells are given by their offsets, and each rank names its own.
  CellNetwork(const Mesh& mesh, std::vector<Offset> cells, const std::vector<double>& capacities);

  /// Any one rank may join or tie a cell, also as a first ghost. A cell outside the set has x = 0.
  void join(Offset cell, Offset other, double conductance);
  void tie(Offset cell, double conductance);
  /// After the last of those.
  void assemble();

  /// Makes L that of the first assembly, with whatever `change` joins and ties besides.
  void vary(const std::function<void()>& change);
  /// Replaces C. The preconditioner keeps the first C and L.
  void set_capacities(const std::vector<double>& capacities);

  /// The preconditioner depends on this weight alone, and serves for any within a factor of some.
  void prepare(double typical_weight);
  /// Replaces b by x, and returns this rank's sum of w L x, which is what leaves the set. Summed over all cells, the
  /// equations hold to rounding, whatever the tolerance.
  double solve(double weight, double tolerance, Field& values);

 private:
  void add(Offset row, Offset column, double value);
  void finish_assembly();

  const Mesh& mesh_;
  std::vector<Offset> cells_;
  Field numbers_;  // from 1, with 0 outside the set
  petsc::Matrix conductances_;
  petsc::Matrix first_conductances_;
  petsc::Matrix matrix_;
  petsc::Matrix preconditioned_;
  petsc::Vector capacities_;
  petsc::Vector first_capacities_;
  petsc::Vector leaks_;  // the row sums of L
  petsc::Vector b_;
  petsc::Vector x_;
  petsc::Krylov solver_;
  double stiffness_ = 0;  // the largest diagonal of L over C
  double typical_weight_ = 0;
};

}  // namespace radconv::inline RADCONV_PRECISION
