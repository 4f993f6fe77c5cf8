#pragma once

#include "case/case.hpp"

namespace radconv {

/// Eₙ(τ)
double exponential_integral(int order, double tau);

/// How the radiation of a plane wall is absorbed with distance, in the thin-gas model.
class WallKernel {
 public:
  /// With the case's means over the spectrum,
  explicit WallKernel(const RadiationSettings& settings);
  /// or in one of its bands.
  WallKernel(const RadiationSettings& settings, const Band& band);

  /// τ = κ_M × distance, with κ_M = √(κ_P κ_R).
  [[nodiscard]] double optical_depth(double distance) const { return mean_absorption_ * distance; }
  /// The share absorbed between two distances: 2 (κ_P/κ_M) ∫ K dτ.
  [[nodiscard]] double absorbed(double near, double far) const;
  /// The share t that crosses a layer.
  [[nodiscard]] double transmitted(double depth) const { return 1 - absorbed(0, depth); }
  /// The weight of the gas between two distances in what falls on the wall: 2 ∫ E₂ dτ, whichever K is chosen.
  [[nodiscard]] double seen_from_wall(double near, double far) const;

 private:
  RadiationSettings::Kernel kernel_;
  double mean_absorption_;
  double planck_over_mean_;
};

}  // namespace radconv
