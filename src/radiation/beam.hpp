#pragma once

#include <algorithm>

#include "radiation/solid_angles.hpp"

/// The transfer equation in one cell, for all the control angles of an octant. Intensities are times π, so that they
/// compare with emission:
///
///     Σ over the axes of (∫ s dΩ/h) (I_out - I_in) = κ ΔΩ (E - I),     I_out = I + e (I - I_upstream)
///
/// Extrapolating from upstream is second order, and unlike the diamond scheme it damps wiggles in long, thin or opaque
/// cells. Being linear, it keeps Newton's method quick.
namespace radconv {

/// What an octant carries along one mesh line: the intensities on the next face, those of the point upstream of it,
/// and whether that point lies on the face itself, as at a wall.
class Beam {
 public:
  Beam(double* values, int angles) : values_(values), angles_(angles) {}
  static int size(int angles) { return 2 * angles + 1; }

  [[nodiscard]] double* on_face() const { return values_; }
  [[nodiscard]] double* upstream() const { return values_ + angles_; }
  [[nodiscard]] double& starts_on_face() const { return *(upstream() + angles_); }

  void start_diffuse(double radiosity) const {
    std::fill_n(values_, 2 * angles_, radiosity);
    starts_on_face() = 1;
  }

 private:
  double* values_;
  int angles_;
};

/// A beam as it enters a cell.
struct Crossing {
  Beam beam;
  const double* along;  ///< of the control angles
  double inverse_width;
  double reach;  ///< e: half the width, over the distance from the centre upstream
};

/// Moves the beams through a cell, and returns the octant's part of G.
template <std::size_t Axes>
[[gnu::always_inline]] inline double cross_cell(const std::array<Crossing, Axes>& crossings, const SolidAngles& angles,
                                                double absorption, double emission) {
  std::array<double, Axes> reach{};
  for (std::size_t a = 0; a < Axes; ++a) {
    reach[a] = crossings[a].beam.starts_on_face() > 0 ? 1 : crossings[a].reach;
    crossings[a].beam.starts_on_face() = 0;
  }
  const double* size = angles.size.data();
  const int count = angles.count();
  double incident = 0;
#pragma omp simd simdlen(4) reduction(+ : incident)
  for (int n = 0; n < count; ++n) {
    double loss = absorption * size[n];
    double gain = loss * emission;
#pragma GCC unroll 3
    for (std::size_t a = 0; a < Axes; ++a) {
      const double rate = crossings[a].along[n] * crossings[a].inverse_width;
      gain += rate * (crossings[a].beam.on_face()[n] + reach[a] * crossings[a].beam.upstream()[n]);
      loss += rate * (1 + reach[a]);
    }
    const double intensity = gain / loss;
#pragma GCC unroll 3
    for (std::size_t a = 0; a < Axes; ++a) {
      crossings[a].beam.on_face()[n] = intensity + reach[a] * (intensity - crossings[a].beam.upstream()[n]);
      crossings[a].beam.upstream()[n] = intensity;
    }
    incident += size[n] * intensity;
  }
  return incident;
}

}  // namespace radconv
