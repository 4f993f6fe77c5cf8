#pragma once

#include "results/readings.hpp"

namespace radconv {

/// The estimated size of the discretisation error in a steady result.
struct MeshErrors {
  struct OfBoundary {
    double flux;         ///< in the mean total heat flux
    double temperature;  ///< in the mean temperature
    /// The same, each over what it should be judged by.
    double relative_flux;
    double relative_temperature;
  };

  std::vector<OfBoundary> boundaries;                     ///< empty if no coarser mesh gave a solution
  std::vector<std::pair<ResultPath, OfBoundary>> bodies;  ///< of their heat flow and temperature
  OfBoundary fluid{};                  ///< of its mean temperature, which is the result where a source heats it
  std::vector<int> coarse_directions;  ///< those that most of it comes from, if it is too large or unsettled

  /// Whether some result still swings from mesh to mesh, so that its estimate may be far off.
  bool is_unsettled = false;

  [[nodiscard]] bool are_known() const { return !boundaries.empty(); }
  /// Of the relative ones.
  [[nodiscard]] double largest() const {
    double found = fluid.relative_temperature;
    for (const OfBoundary& part : boundaries) found = std::max({found, part.relative_flux, part.relative_temperature});
    for (const auto& [path, part] : bodies) found = std::max({found, part.relative_flux, part.relative_temperature});
    return found;
  }
};

}  // namespace radconv
