#pragma once

#include "solvers/steady/equations.hpp"

namespace radconv {

/// A step τ in pseudo-time. Where the flow is quick, that of the velocities and of any stiff variable may be shorter.
struct PseudoStep {
  double longest;
  double courant = infinity;  ///< how many cells the flow may cross in theirs

  /// The diagonal of M/τ, at the flow's present state.
  [[nodiscard]] std::vector<double> damping(const Equations& equations) const;
};

}  // namespace radconv
