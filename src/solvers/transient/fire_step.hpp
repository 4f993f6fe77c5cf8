#pragma once

#include "flow/flow.hpp"
#include "solvers/transient/stage.hpp"

namespace radconv {

/// A fire's part in a stage. A burning cell may lose half of its mass in one step, so the sums are made of what is
/// conserved, which is ρ φ for each species φ. All their terms are explicit.
class FireStep {
 public:
  explicit FireStep(Flow& flow);

  /// Call while the state is that of the stage's start.
  void advance(const Stage& stage, double time_step);
  /// Gives the species their new values, once the temperature and so the density has its own.
  void finish();

 private:
  template <int Dimension>
  void advance_species(int species, const Stage& stage, double time_step);

  Flow& flow_;
  std::array<Field, Fire::species_count> earlier_terms_;
  std::array<Field, Fire::species_count> contents_;
};

}  // namespace radconv
