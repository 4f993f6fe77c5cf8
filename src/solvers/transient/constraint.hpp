#pragma once

#include "solvers/transient/heat_ledger.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// A stage that is being taken.
struct StageAtWork {
  const Stage& stage;
  double time_step;
  const ImplicitDiffusion& diffusion;
  HeatLedger& ledger;
  /// Those of the velocity and the temperature are held for one tile, and those of carried variables for all cells.
  State& increments;

  [[nodiscard]] double duration() const { return stage.span() * time_step; }
};

/// The role of a part that treats some of its terms implicitly in a time step, or holds something still. A stage calls
/// the first four in this order. All members are collective.
class Constraint {
 public:
  virtual ~Constraint() = default;

  /// While the state is that of the stage's start.
  virtual void begin(const StageAtWork& /*now*/) {}
  /// Takes the explicit increments in a tile, before their implicit diffusion,
  virtual void constrain(const StageAtWork& /*now*/, const Box& /*tile*/) {}
  /// and after that within the tile.
  virtual void conserve(const StageAtWork& /*now*/, const Box& /*tile*/) {}
  /// Once the velocity and the temperature have their increments, and before the carried variables get theirs.
  virtual void finish(const StageAtWork& /*now*/) {}

  /// Whether it stands in the fluid's way. Its tile is then the whole mesh.
  [[nodiscard]] virtual bool blocks() const { return false; }
  /// Zeroes the vectors where it does.
  virtual void block(State& /*vectors*/) const {}
};

}  // namespace radconv::inline RADCONV_PRECISION
