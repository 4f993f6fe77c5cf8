#pragma once

#include "radiation/radiation.hpp"

namespace radconv {

/// The flux of a model that acts along one axis: that off the low end, less what the gas has absorbed on the way.
/// Collective.
RadiativeFlux flux_along_lines(const Radiation& model, const Mesh& mesh, int axis, const Field& temperature,
                               const std::vector<Surface>& surfaces);

}  // namespace radconv
