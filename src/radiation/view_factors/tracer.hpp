#pragma once

#include "radiation/view_factors/clusters.hpp"

namespace radconv {

/// Follows rays from one element to the next that they meet, through mirrors and periodic ends. In a body of revolution
/// a ray is still straight in space, so its way through the section is a hyperbola.
class Tracer {
 public:
  struct Hit {
    Offset element;
    double distance;
  };

  Tracer(const Grid& grid, const Occupancy& materials, const Clusters& clusters);

  /// Of a ray that leaves a panel along a unit vector. In a body of revolution, z is the direction around the axis.
  [[nodiscard]] std::optional<Hit> follow(const Panel& panel, const Vector& from, const Vector& way) const;

 private:
  class Motion;

  const Grid& grid_;
  const Occupancy& materials_;
  const Clusters& clusters_;
  /// The nodes that some panel lies on, and their positions. The material is the same throughout each block between.
  std::array<std::vector<int>, 3> nodes_;
  std::array<std::vector<double>, 3> planes_;
};

}  // namespace radconv
