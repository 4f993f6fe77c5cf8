#pragma once

#include "radiation/view_factors/clusters.hpp"
#include "radiation/view_factors/link.hpp"

namespace radconv {

struct Traced {
  std::vector<ClusterLink> links;
  std::vector<double> gas_view;  ///< by element: its true area, times the share of its rays that the gas stops
};

/// The links of this rank's clusters, found by rays that every element sends out as a diffuse surface does. Their cost
/// grows only as the number of elements, and they need no flat panels. The rays are the same in every run.
Traced traced_links(const Case& c, const Grid& grid, const Clusters& clusters, double extinction);

}  // namespace radconv
