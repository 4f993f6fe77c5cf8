#pragma once

#include <deque>

#include "solvers/steady/cell_smoother.hpp"
#include "solvers/steady/coarse_flow.hpp"
#include "solvers/steady/jacobian.hpp"

namespace radconv {

/// An approximate inverse of the compact Jacobian: its factorisation where that is cheap, and otherwise a multigrid
/// cycle over the coupled equations, whose cost is linear in the cells. Each level has its own Jacobian.
class Preconditioner {
 public:
  /// Installs itself in `target`, and must outlive it.
  Preconditioner(const Equations& equations, bool multigrid, PC target);

  [[nodiscard]] Mat matrix() const { return jacobians_.front().matrix(); }
  void update(Vec x, double pseudo_step);

 private:
  void install_multigrid(PC target);

  std::deque<CoarseFlow> coarse_flows_;
  // All from fine to coarse.
  std::vector<const Equations*> levels_;
  std::deque<Jacobian> jacobians_;
  std::vector<petsc::Matrix> restrictions_;  // of a state, to the next level
  std::deque<CellSmoother> smoothers_;
};

}  // namespace radconv
