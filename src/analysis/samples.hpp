#pragma once

#include "flow/flow.hpp"
#include "results/means.hpp"

/// The state at single places, in the user's units and directions.
namespace radconv::inline RADCONV_PRECISION {

inline Vector cell_velocity(const Flow& flow, const Index& cell) {
  Vector velocity{};
  for (const int axis : flow.mesh().axes()) {
    const Field& u = flow.state()[axis];
    velocity[flow.mesh().axis(axis).direction] = (u[cell] + u[shifted(cell, axis, 1)]) / 2;
  }
  return velocity;
}

/// What to subtract from the solver's pressure. Without an opening the level is arbitrary, so this is its mean.
/// Collective.
double pressure_datum(const Flow& flow);

/// At each of the case's probes in turn, interpolated to second order. Both are collective.
std::vector<double> values_at_probes(const Flow& flow, const std::vector<int>& variables);
std::vector<Sample> sample_probes(const Flow& flow);

}  // namespace radconv::inline RADCONV_PRECISION
