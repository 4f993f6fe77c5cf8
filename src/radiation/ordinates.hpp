#pragma once

#include "radiation/band_transfer.hpp"
#include "radiation/ray_correction.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The transfer equation along a set of directions:
///
///     s · grad I = κ E + σ_s G/4 - (κ + σ_s) I,     div qR = κ (4 E - G)
///
/// The lagged values are the beams that return from mirrors and periodic ends, then G/4 in a gas that scatters, and
/// then those of any RayCorrection.
class Ordinates : public BandTransfer {
 public:
  Ordinates(const Case& c, const Mesh& block, const std::vector<Surface>& surfaces, Obstacles& solids);

  void absorb_as(const Field& share) override;

 private:
  void find_extinction();
  void carry(std::size_t band, const Field& temperature, const Exchange& exchange) override;
  void find_source(const Band& band, const Field& temperature, const double* scattered);
  void tally(const std::optional<RayCorrection>& correction);
  [[nodiscard]] bool has_opaque_cells(double extinction) const;
  /// Corrects what a sweep has found: the flux, G and the irradiation, so that energy is still conserved. Collective.
  void diffuse_in_opaque_cells(const Sweep::Gas& gas, const Exchange& exchange);
  /// Likewise. The steps of a curved surface shine on each other through the gas between them, as the true surface does
  /// not. This takes back what that gas has exchanged with them.
  void spare_gas_between_steps(const Sweep::Gas& gas, const Exchange& exchange);
  /// Raises G so that each unit of volume takes up so much more.
  void absorb(const Sweep::Gas& gas, const Field& gained);

  const std::vector<Surface>& surfaces_;
  Sweep sweep_;
  bool scatters_;
  bool has_steps_;
  Offset own_lagged_count_;
  std::vector<std::optional<RayCorrection>> corrections_;  // by band
  Field source_;
  Field incident_;      // G, of one band
  Field extinction_;    // only if it varies
  RadiativeFlux flux_;  // of one band, where it is needed
};

}  // namespace radconv::inline RADCONV_PRECISION
