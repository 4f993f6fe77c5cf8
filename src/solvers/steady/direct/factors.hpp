#pragma once

#include "solvers/steady/direct/front.hpp"

namespace radconv {

/// L and U, in panels of a few pivots. A panel's triangle is inverted and multiplied into its rest, so that its share
/// of a solve is one product of a matrix and a vector, in which no pivot waits for another. A solve is then bound by
/// reading the factors. They lie in two unbroken runs of memory, in single precision as the Jacobian does.
class Factors {
 public:
  void clear();
  /// Takes the first columns and rows of a front that has been eliminated.
  void add(Front& front, int pivots);

  /// Spoils b.
  void solve(double* b, double* x);
  /// The two halves of that. The second takes from x the unknowns of any later fronts.
  void apply_lower(double* b);
  void apply_upper(const double* b, double* x);

 private:
  struct Panel {
    int size;
    int pivots;
  };

  void add_lower(Front& front, int first, Panel panel);
  void add_upper(Front& front, int first, Panel panel);

  std::vector<Panel> panels_;
  std::vector<int> rows_;
  std::vector<int> columns_;
  std::vector<float> lower_;     // [1; -L₂₁] L₁₁⁻¹, in strips of a few rows, each by columns
  std::vector<float> upper_;     // U₁₁⁻¹ [1, -U₁₂], by rows
  std::vector<double> product_;  // one panel of either, while it is made
  std::vector<double> work_;
};

}  // namespace radconv
