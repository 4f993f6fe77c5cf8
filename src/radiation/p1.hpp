#pragma once

#include "elliptic/poisson.hpp"
#include "radiation/band_transfer.hpp"

namespace radconv {

/// The P1 model of P1Equation, solved for each band by the direct solver. That takes each face's mean emissivity, which
/// is exact for a uniform wall at a given temperature; what patches and re-radiating walls add to it is iterated. So
/// the lagged values are the irradiation from which the walls' radiosities were made.
class P1 : public BandTransfer {
 public:
  P1(const Case& c, const Mesh& block, const std::vector<Surface>& surfaces);

  RadiativeFlux find_flux(const Field& temperature, const std::vector<Surface>& surfaces) override;

 private:
  /// The flux off a wall is `black_transfer` × (J - g), with g that of the inner cell, and J = supply + (1 - ε) H.
  struct Wall {
    double emissivity = 0;
    double black_transfer = 0;

    [[nodiscard]] double flux(double supply, double g) const {
      return black_transfer * (supply - emissivity * g) / (emissivity + black_transfer * (1 - emissivity));
    }
  };
  struct BandSolver {
    double diffusivity;
    std::array<std::array<Wall, 2>, 3> walls{};  ///< by axis and end
    std::unique_ptr<Poisson> helmholtz{};
  };

  void start_from(std::span<const double> irradiation, double* lagged) override {
    std::ranges::copy(irradiation, lagged);
  }
  void carry(std::size_t band, const Field& temperature, const Exchange& exchange) override;
  /// Adds a band's flux to `tallied_`.
  void tally(const BandSolver& solver, const Exchange& exchange);

  std::vector<Side> sides_;
  std::vector<BandSolver> solvers_;
  Field incident_;                    // g of one band, while the flux is being found
  RadiativeFlux* tallied_ = nullptr;  // while there is one, a solve finds this in place of the heating
};

}  // namespace radconv
