#include "materials/spectrum.hpp"

#include "materials/wsgg_tables.hpp"

namespace radconv {
namespace {

/// With absorption in 1/m.
std::array<wsgg::GreyGas, 4> grey_gases_of(const Gas& gas) {
  std::array<wsgg::GreyGas, 4> gases = wsgg::water;
  double mole_fraction = gas.h2o;
  if (gas.h2o < fitted_mole_ratios.low * gas.co2) {
    gases = wsgg::carbon_dioxide;
    mole_fraction = gas.co2;
  } else if (gas.co2 > 0 && gas.h2o <= fitted_mole_ratios.high * gas.co2) {
    mole_fraction = gas.h2o + gas.co2;
    for (std::size_t i = 0; i < gases.size(); ++i) {
      gases[i].absorption = polynomial_at(wsgg::mixture[i].absorption, gas.h2o / gas.co2);
      for (std::size_t j = 0; j < gases[i].weight.size(); ++j)
        gases[i].weight[j] = polynomial_at(wsgg::mixture[i].weight[j], gas.h2o / gas.co2);
    }
  }
  for (wsgg::GreyGas& grey : gases) grey.absorption *= mole_fraction * gas.pressure / atmosphere;
  return gases;
}

}  // namespace

Band grey_band(double absorption, double sigma, double base) {
  return {absorption, BandEmission::weighted({1}, sigma, base)};
}

std::vector<Band> wavelength_bands(const std::vector<WavelengthBand>& given, double scattering, double sigma,
                                   double base) {
  std::vector<Band> bands;
  BandEmission before;
  for (const WavelengthBand& band : given) {
    const BandEmission up_to_end =
        band.to ? BandEmission::below(*band.to, sigma, base) : BandEmission::weighted({1}, sigma, base);
    bands.push_back({band.absorption, up_to_end, band.scattering.value_or(scattering)});
    bands.back().emission.add(-1, before);
    before = up_to_end;
  }
  return bands;
}

std::vector<Band> weighted_grey_gases(const Gas& gas, double sigma, double base) {
  std::vector<Band> bands{grey_band(0, sigma, base)};
  for (const wsgg::GreyGas& grey : grey_gases_of(gas)) {
    bands.push_back({grey.absorption, BandEmission::weighted(grey.weight, sigma, base)});
    bands.front().emission.add(-1, bands.back().emission);
  }
  return bands;
}

BandEmission volume_emission(const std::vector<Band>& bands) {
  BandEmission sum;
  for (const Band& band : bands) sum.add(band.absorption, band.emission);
  return sum;
}

double planck_mean(const std::vector<Band>& bands, std::span<const double> values) {
  double sum = 0;
  double whole = 0;
  for (std::size_t b = 0; b < bands.size(); ++b) {
    sum += values[b] * bands[b].emission.at_reference();
    whole += bands[b].emission.at_reference();
  }
  // A band that is dark at T₀ may shine at another temperature, so the mean is 0 only if all values are.
  return std::max(sum / whole, 1e-12 * std::ranges::max(values));
}

}  // namespace radconv
