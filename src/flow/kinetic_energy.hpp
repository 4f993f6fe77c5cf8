#pragma once

#include "flow/flow.hpp"
#include "mesh/reductions.hpp"

namespace radconv {

/// The volume mean of u·u/2, summed on the faces, where advection conserves it. Collective.
inline double kinetic_energy(const Flow& flow) {
  double energy = 0;
  for (const int axis : flow.mesh().axes()) {
    energy += volume_mean(flow.mesh(), axis,
                          [u = flow.state()[axis].data()](const Index&, Offset at) { return square(u[at]); }) /
              2;
  }
  return energy;
}

}  // namespace radconv
