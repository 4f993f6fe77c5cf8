#pragma once

#include "analysis/readings.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The means of the velocities on each cell's faces. They need their halo.
CellArray velocity_array(std::string name, const Mesh& mesh, const State& state);

/// Those that the case wants to see, of the flow as it is now, with those of its parts' picture. Collective.
std::vector<CellArray> cell_arrays(const Flow& flow, const Picture& of_parts);

}  // namespace radconv::inline RADCONV_PRECISION
