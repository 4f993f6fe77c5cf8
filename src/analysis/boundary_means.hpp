#pragma once

#include <vector>

#include "flow/flow.hpp"
#include "results/walls.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// In the order of the case's boundaries. Collective.
std::vector<BoundaryMeans> boundary_means(const Flow& flow);

/// The force of the fluid on a unit of a wall, in the user's units and directions.
Vector shear_on(const Flow& flow, const Surface& surface, const Index& cell);

}  // namespace radconv::inline RADCONV_PRECISION
