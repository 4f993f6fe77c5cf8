#pragma once

#include "statistics/recorder.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The mean of the work u·b (f - f₀) that the buoyancy of a field f does. It is taken on the faces, where that acts.
class BuoyantWork {
 public:
  /// `buoyancy` is b, along the axes, and `neutral` is f₀.
  BuoyantWork(const Flow& flow, const Field& field, const Vector& buoyancy, double neutral, const Field* weights);

  /// Collective.
  void add(double weight);
  [[nodiscard]] double total(const Index& cell) const { return table_(0, cell); }
  /// Less the work of the mean field on the mean flow.
  [[nodiscard]] double of_fluctuations(const Index& cell, const Moments::Mean& mean) const;
  void keep(Archive& archive, const std::string& folder) { table_.keep(archive, folder); }

 private:
  /// The quantity that is f - f₀ on a cell's low or high face.
  static int on_face(int axis, int end) { return 1 + 2 * axis + end; }

  const Flow& flow_;
  const Field& field_;
  Vector buoyancy_;
  double neutral_;
  MeanTable table_;
};

}  // namespace radconv::inline RADCONV_PRECISION
