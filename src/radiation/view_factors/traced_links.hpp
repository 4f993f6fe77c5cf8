#pragma once

#include "radiation/view_factors/clusters.hpp"
#include "radiation/view_factors/link.hpp"

namespace radconv {

/// The links of this rank's clusters, found by rays that every element sends out as a diffuse surface does. Their cost
/// grows only as the number of elements, and they need no flat panels. The rays are the same in every run.
std::vector<ClusterLink> traced_links(const Case& c, const Grid& grid, const Clusters& clusters, double extinction);

}  // namespace radconv
