#pragma once

#include "radiation/sweep.hpp"

/// In a cell that is several free paths wide, the error of a sweep's extrapolation outweighs the true flux. There the
/// flux is that of diffusion, qR = -grad G/(3 β), which gives Rosseland's limit. The two are blended face by face.
namespace radconv {

bool has_opaque_cells(const Grid& grid, double extinction);

/// Corrects what a sweep has found: the flux, G and the irradiation, so that energy is still conserved. Collective.
void diffuse_in_opaque_cells(const Mesh& mesh, const std::vector<Surface>& surfaces, AnySolids solids,
                             const Sweep::Gas& gas, const Exchange& exchange, Field& incident, RadiativeFlux& flux);

}  // namespace radconv
