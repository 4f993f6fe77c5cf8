#pragma once

#include <array>

namespace radconv {

/// Values on this rank's sides, by axis, end and Side::line; null where it has no such side. Those on the solids'
/// facets are under the axis `on_solids` and the end 0.
template <class Value>
using OnSides = std::array<std::array<Value*, 2>, 4>;
inline constexpr int on_solids = 3;

/// One band's part of an iteration between a radiation model and the walls.
struct Exchange {
  OnSides<const double> radiosity;
  OnSides<double> irradiation;  ///< starts at zero
  /// Values of the model's own that must settle too, such as the beams that a mirror sends back.
  const double* lagged;
  double* lagged_anew;
};

}  // namespace radconv
