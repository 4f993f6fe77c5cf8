#pragma once

#include "solvers/transient/implicit_diffusion.hpp"

/// The passes in which a time step evaluates the terms.
namespace radconv::inline RADCONV_PRECISION {

/// The explicit terms of the stage before, without ghosts. The first stage reads a row of zeros in their place, and
/// the last writes to a spare row.
class EarlierTerms {
 public:
  explicit EarlierTerms(const Flow& flow);

  [[nodiscard]] Real* row(int which, int j, int k) const {
    return values_[which].data() + row_length_ * (j + rows_ * k);
  }
  [[nodiscard]] const Real* zeros() const { return zeros_.data(); }
  [[nodiscard]] Real* spare() const { return spare_.data(); }

 private:
  Offset rows_;
  Offset row_length_;
  std::array<AlignedArray, variable::count> values_;
  AlignedArray zeros_;
  AlignedArray spare_;
};

/// A stage's weights, times the step, and where its sums go.
struct StageSums {
  double now;
  double before;
  double duration;
  double implicit_weight;
  bool is_last;
  const ImplicitDiffusion& diffusion;
  EarlierTerms& earlier;
  State& increments;

  /// Makes the increments in a tile.
  void add_up(const Flow& flow, const Box& tile) const;
  /// The same for Form::is_layer, with no implicit diffusion within the planes.
  void add_up_in_layer(const Flow& flow, const Box& tile) const;
};

/// Adds `weight` times the diffusion along the implicit axes, at all points.
void add_implicit_diffusion(const Flow& flow, const ImplicitDiffusion& diffusion, double weight, State& increments);
/// Writes du/dt, without any diffusion that is added to a uniform medium.
void find_accelerations(const Flow& flow, State& rates);

}  // namespace radconv::inline RADCONV_PRECISION
