#pragma once

#include "radiation/band_transfer.hpp"
#include "radiation/wall_exchange.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The exchange between diffuse walls through a clear gas, by view factors.
class Surfaces : public BandTransfer {
 public:
  Surfaces(const Case& c, const Mesh& block, const std::vector<Surface>& surfaces, Obstacles& solids);

  /// View factors say nothing of the flux between the walls. It is traced along a few directions, and then made free
  /// of divergence with the walls' true fluxes.
  RadiativeFlux find_flux(const Field& temperature, const std::vector<Surface>& surfaces) override;

 private:
  void carry(std::size_t band, const Field& temperature, const Exchange& exchange) override;

  const Case& case_;
  WallExchange exchange_;
};

}  // namespace radconv::inline RADCONV_PRECISION
