#pragma once

#include "radiation/band_transfer.hpp"
#include "radiation/p1_operator.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The P1 model of P1Equation, band by band. Each solve lets a wall's flux follow the g beside it, starting from the
/// irradiation that its radiosity was made from. So the lagged values are those irradiations. One solve is exact for
/// uniform walls at given temperatures; what patches and re-radiating walls add is iterated.
class P1 : public BandTransfer {
 public:
  P1(const Case& c, const Mesh& block, const std::vector<Surface>& surfaces, Obstacles& solids);

 private:
  void start_from(std::span<const double> irradiation, double* lagged) override {
    std::ranges::copy(irradiation, lagged);
  }
  void carry(std::size_t band, const Field& temperature, const Exchange& exchange) override;

  std::vector<P1Operator> operators_;  // by band
};

}  // namespace radconv::inline RADCONV_PRECISION
