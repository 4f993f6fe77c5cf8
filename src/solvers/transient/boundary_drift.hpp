#pragma once

#include "solvers/transient/heat_ledger.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Within a stage, implicit diffusion and the pressure take a ghost to follow its inner point alone. At radiating
/// walls and openings it also drifts, with the irradiation or the inflow, and so it does with a conductivity that
/// varies. Giving that drift the Runge-Kutta weights, like any explicit term, keeps the step second order.
class BoundaryDrift {
 public:
  explicit BoundaryDrift(Flow& flow);

  /// Finds the share of the drift since `remember`, while the state is still that of the stage's start.
  /// That of walls counts only `with_walls`, as it must have the weights of the radiation that causes it.
  void measure(const Stage& stage, double time_step, const ImplicitDiffusion& diffusion, bool with_walls);
  /// Books the heat that it brings.
  void book(HeatLedger& ledger) const;
  /// Adds it to the increments in a tile. Tiles come in storage order.
  void add(State& increments, const Box& tile);
  /// Call before the state changes.
  void remember();

 private:
  struct Ghost {
    int variable;
    int axis;
    const Real* value;
    const Real* inner;
    const double* reflection;
    int changed;                    ///< the variable whose tendency the ghost is in,
    Index at;                       ///< at this point,
    double weight;                  ///< with this weight,
    Offset face;                    ///< times the coefficient on this face
    const SurfaceElement* element;  ///< for temperature only
    double increment = 0;
    double earlier_offset = 0;
    double earlier_reflection = 0;
  };

  const Flow& flow_;
  std::vector<Ghost> ghosts_;  // in the storage order of their points
  std::size_t added_ = 0;
};

}  // namespace radconv::inline RADCONV_PRECISION
