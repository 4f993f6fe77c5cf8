#pragma once

#include <array>

namespace radconv {

/// The Coupling of two clusters, which serves both ways.
struct ClusterLink {
  int a;
  int b;
  std::array<std::array<float, 3>, 3> coupling;
};

}  // namespace radconv
