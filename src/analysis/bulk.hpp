#pragma once

#include "flow/flow.hpp"

/// Single numbers for the whole fluid, in the user's units. All are collective.
namespace radconv {

/// The volume mean of u·u/2, summed on the faces, where advection conserves it.
double kinetic_energy(const Flow& flow);
double mean_temperature(const Flow& flow);
Interval temperature_range(const Flow& flow);
double max_speed(const Flow& flow);
double max_divergence(const Flow& flow);

}  // namespace radconv
