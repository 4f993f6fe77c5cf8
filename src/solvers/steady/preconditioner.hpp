#pragma once

#include <deque>

#include "solvers/steady/cell_smoother.hpp"
#include "solvers/steady/direct/factorisation.hpp"
#include "solvers/steady/interpolation.hpp"

namespace radconv {

/// An approximate inverse of the compact Jacobian: a multigrid cycle over the coupled equations, whose cost is linear
/// in the cells. Each level has its own Jacobian, and that of the coarsest is factorised.
class Preconditioner {
 public:
  /// Without coarse grids, it is a factorisation alone.
  Preconditioner(const Equations& equations, const std::vector<Grid>& coarse_grids);

  void update(Vec x, const PseudoStep& step);
  /// As PETSc takes it, for as long as this lives.
  [[nodiscard]] petsc::Preconditioner shell();
  /// From then on it gives zeros.
  [[nodiscard]] bool has_overflowed() const { return has_overflowed_; }

 private:
  /// A level that is smoothed, with its ways to and from the next coarser one.
  struct Level {
    Level(const Jacobian& jacobian, const Equations& coarser);

    CellSmoother smoother;
    Interpolation states;
    Interpolation residuals;
    Interpolation corrections;
    std::vector<double> coarse_b;
    std::vector<double> coarse_x;
    /// A correction is the mean of the coarse ones around it with these weights. They are empty if all is fluid.
    std::vector<double> coarse_weights;
    std::vector<double> inverse_weights;  ///< of their interpolation
    /// The same two for residuals, which are restricted as they would be without their hastening.
    std::vector<double> coarse_residual_weights;
    std::vector<double> inverse_residual_weights;
  };

  void apply(Vec b, Vec x);
  /// `x` also serves as work space.
  void cycle(std::size_t level, const double* b, double* x);

  // All from fine to coarse.
  std::deque<CoarseFlow> coarse_flows_;
  std::deque<Jacobian> jacobians_;
  std::deque<Level> levels_;
  std::unique_ptr<Factorisation> coarsest_;
  Interpolation::Workspace between_;
  bool has_overflowed_ = false;
};

/// The sets of coarse grids that a solve may use, from the quickest to the most robust. Refuses a `solver.linear` that
/// this PETSc cannot serve.
std::vector<std::vector<Grid>> hierarchies_for(const Case& c, const Grid& grid, const Layout& layout);

}  // namespace radconv
