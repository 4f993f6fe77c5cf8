#pragma once

#include "solvers/transient/implicit_diffusion.hpp"
#include "solvers/transient/stage.hpp"

namespace radconv {

/// Within a stage, implicit diffusion and the pressure take a ghost to follow its inner point alone. At radiating
/// walls and openings it also drifts, with the irradiation or the inflow. Giving that drift the Runge-Kutta weights,
/// like any explicit term, keeps the step second order.
class BoundaryDrift {
 public:
  BoundaryDrift(Flow& flow, State& increments);

  /// Adds the share of the drift since `remember` to the increments.
  void add(const Stage& stage, double time_step, const ImplicitDiffusion& diffusion);
  /// Call before the state changes.
  void remember();

 private:
  struct Ghost {
    int variable;
    int axis;
    const double* value;
    const double* inner;
    const double* reflection;
    double* increment;
    double weight;  ///< of the ghost in that point's tendency
    double earlier_offset = 0;
    double earlier_reflection = 0;
  };

  std::vector<Ghost> ghosts_;
};

}  // namespace radconv
