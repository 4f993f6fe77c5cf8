#pragma once

#include <array>
#include <vector>

namespace radconv {

/// The control angles of one octant of the sphere: its triangle, cut into n² smaller ones. The set is the same under
/// any exchange of the axes. The mean of s over a control angle is shorter than 1, which would slow the diffusion of
/// radiation by some per cent. So each gets a unit direction instead, moved a little from its middle so that a black
/// wall emits exactly E. An isothermal enclosure then exchanges nothing, and the thin and thick limits are both exact.
struct SolidAngles {
  /// The smallest such set with at least this many directions over the whole sphere.
  explicit SolidAngles(int directions);

  /// Those for a body of revolution, whose beams turn from one azimuth to the next: a product of Gauss's rules in the
  /// angle with axis 0, and in the azimuth from the radius, axis 2. The polar angles come in groups of `group`, and
  /// each group has every azimuth in turn.
  SolidAngles(int directions, int group);

  [[nodiscard]] int count() const { return static_cast<int>(size.size()); }

  std::vector<double> size;                  ///< ∫ dΩ/π
  std::array<std::vector<double>, 3> along;  ///< ∫ s dΩ/π, by axis
  std::vector<double> azimuths;              ///< rising from 0 to π/2, in a product set
};

}  // namespace radconv
