#pragma once

#include "radiation/band_transfer.hpp"
#include "radiation/view_factors/view_factors.hpp"

namespace radconv {

/// The exchange between diffuse walls through a clear gas, by view factors.
class Surfaces : public BandTransfer {
 public:
  Surfaces(const Case& c, const Mesh& block, const std::vector<Surface>& surfaces, Obstacles* solids);

  /// View factors say nothing of the flux between the walls. It is traced along a few directions, and then made free
  /// of divergence with the walls' true fluxes.
  RadiativeFlux find_flux(const Field& temperature, const std::vector<Surface>& surfaces) override;

 private:
  /// One of this rank's elements.
  struct Own {
    int axis;
    int end;
    Offset line;
    Offset number;  ///< among all
  };

  void carry(std::size_t band, const Field& temperature, const Exchange& exchange) override;

  const Case& case_;
  ViewFactors view_factors_;
  std::vector<Own> own_;
  std::vector<double> all_radiosities_;
  std::vector<double> all_irradiation_;
};

}  // namespace radconv
