#pragma once

#include <deque>

#include "elliptic/cell_network.hpp"
#include "radiation/band_transfer.hpp"

namespace radconv {

/// The P1 model of P1Equation in the cells that solids leave free, where the direct solver cannot go. As in the class
/// P1, the lagged values are the irradiation from which the walls' radiosities were made.
class P1AroundSolids : public BandTransfer {
 public:
  P1AroundSolids(const Case& c, const Mesh& block, const std::vector<Surface>& surfaces, Obstacles& solids);

  /// Only entropy production needs this, which is not worked out around solids.
  RadiativeFlux find_flux(const Field& /*temperature*/, const std::vector<Surface>& /*surfaces*/) override {
    return {};
  }

 private:
  /// An element's flux is `transfer` × (its black emission - g of its cell).
  struct Tie {
    int axis;
    int end;
    Offset line;
    Offset cell;
    double area;
    double emissivity;
    double transfer;
  };

  void start_from(std::span<const double> irradiation, double* lagged) override {
    std::ranges::copy(irradiation, lagged);
  }
  void carry(std::size_t band, const Field& temperature, const Exchange& exchange) override;

  const Immersion& immersion_;
  std::vector<std::vector<Tie>> ties_;  // by band
  std::deque<CellNetwork> networks_;
  Halo halo_;
  Field incident_;  // g, of one band
};

}  // namespace radconv
