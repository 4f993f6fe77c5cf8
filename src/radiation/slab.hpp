#pragma once

#include "radiation/band_transfer.hpp"
#include "radiation/stretches.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Exact transfer along one axis, as if each stretch of a mesh line crossed an endless plane layer. The flux at every
/// face is a weighted sum over the stretch, and the heating is its difference, so energy is conserved.
class Slab : public BandTransfer {
 public:
  Slab(const Case& c, const Mesh& block, const std::vector<Surface>& surfaces, Obstacles& solids);

  RadiativeFlux find_flux(const Field& temperature, const std::vector<Surface>& surfaces) override {
    return flux_along_lines(mesh, axis_index_, temperature, surfaces);
  }

 private:
  /// One band in one kind of stretch. Its tables have a row for each of the faces that this rank touches.
  struct Layer {
    int first_face;  ///< from the low end
    int faces;
    std::vector<double> weights{};   ///< slab_flux_weights
    std::vector<double> gas_flux{};  ///< with a column for each stretch
  };
  struct BandData {
    std::vector<Layer> layers;
    std::vector<double> radiosities;  ///< at the two ends of each stretch
  };

  [[nodiscard]] Layer weigh(const Band& band, const Stretches::Kind& kind) const;
  void prepare(const Field& temperature) override;
  void carry(std::size_t band, const Field& temperature, const Exchange& exchange) override;
  void finish(const Field& temperature) override;
  [[nodiscard]] double flux(const BandData& band, int kind, Offset stretch, int face) const;

  int axis_index_;
  Stretches stretches_;
  std::vector<BandData> data_;
  std::vector<double>
      emission_;  // a table for each kind in turn, with a row for each cell and a column for each stretch
  std::vector<Offset> table_of_kind_;
};

}  // namespace radconv::inline RADCONV_PRECISION
