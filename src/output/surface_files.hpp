#pragma once

#include "output/results_folder.hpp"
#include "results/means.hpp"

namespace radconv {

/// For each surface within the domain: a table, and the same on the faces of its cells for ParaView.
void write_surfaces(const Case& c, const Means& means, const ResultFiles& folder);

}  // namespace radconv
