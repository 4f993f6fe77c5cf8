#pragma once

#include <numeric>

#include "case/coefficients.hpp"

namespace radconv {

/// Conduction across the layers of one wall, by implicit steps. The temperatures of a place on it are a list: those of
/// its cells from the fluid outward, and then that of its outer side.
class LayeredWall {
 public:
  /// A conductance to a temperature.
  struct Tie {
    double conductance;
    double temperature;
  };

  LayeredWall(const Boundary& wall, const Case& c);

  [[nodiscard]] int temperatures() const { return static_cast<int>(capacities_.size()) + 1; }
  /// From the first cell's centre to the inner surface.
  [[nodiscard]] double surface_conductance() const { return 1 / resistances_.front(); }
  [[nodiscard]] double resistance() const { return std::accumulate(resistances_.begin(), resistances_.end(), 0.0); }

  /// Takes a step in which the inner surface gives off a flux. That would grow by `feedback` for each degree of the
  /// first cell, which must not make the steps swing. `outside` is the temperature in the step's middle and at its end.
  void advance(double duration, const std::array<double, 2>& outside, double flux, double feedback,
               double* theta) const;
  /// Finds the steady temperatures when the inner surface has this tie, and returns what that surface then sees behind
  /// it. The outer side's radiation is linear about its new temperature.
  Tie settle(double outside, const Tie& inner, double* theta) const {
    return settle(outside, inner, infinity, theta, theta);
  }
  /// The same at the end of an implicit step from the temperatures `earlier`.
  Tie settle(double outside, const Tie& inner, double duration, const double* earlier, double* theta) const;

 private:
  void take_euler_step(double duration, double outside, double flux, double least_conductance, double* theta) const;
  [[nodiscard]] Tie outer_tie(double outside, double outer) const;
  /// What each cell has outward of its centre, its own store of heat included.
  [[nodiscard]] std::vector<Tie> ties(double duration, const double* earlier, const Tie& outer) const;
  /// From the first cell's temperature, finds the others.
  void substitute(const std::vector<Tie>& ties, double* theta) const;

  const Boundary& wall_;
  Emission emission_;
  std::vector<double> capacities_;   // of a unit area
  std::vector<double> resistances_;  // before each cell, and after the last
};

}  // namespace radconv
