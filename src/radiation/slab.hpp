#pragma once

#include <map>

#include "radiation/band_transfer.hpp"

namespace radconv {

/// Exact transfer along one axis, as if each mesh line crossed an endless plane layer. The flux at every face is a
/// weighted sum over the line, and the heating is its difference, so energy is conserved.
class Slab : public BandTransfer {
 public:
  Slab(const Case& c, const Mesh& block, const std::vector<Surface>& surfaces, Obstacles& solids);

  RadiativeFlux find_flux(const Field& temperature, const std::vector<Surface>& surfaces) override {
    return flux_along_lines(mesh, axis_index_, temperature, surfaces);
  }

 private:
  /// Tables have a column for each line.
  struct BandData {
    std::map<int, std::vector<double>> weights;  ///< by mirrored end: slab_flux_weights at each of this rank's faces
    std::vector<double> gas_flux;                ///< at those faces
    std::vector<double> radiosities;             ///< at the two ends
  };

  void prepare(const Field& temperature) override;
  void carry(std::size_t band, const Field& temperature, const Exchange& exchange) override;
  void finish(const Field& temperature) override;
  [[nodiscard]] double flux(const BandData& band, const double* weights, int face, Offset line) const;

  [[nodiscard]] Offset table_position(const Index& at) const { return at[axis_index_] * line_.size() + line_(at); }

  int axis_index_;
  const Axis& axis_;
  LineTable line_;
  std::vector<int> mirrors_;  // the mirrored end of each line, or -1
  std::vector<BandData> data_;
  std::vector<double> emission_along_lines_;
  std::vector<double> product_;
};

}  // namespace radconv
