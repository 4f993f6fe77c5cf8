#include "materials/spectrum.hpp"

#include "materials/wsgg_tables.hpp"

namespace radconv {
namespace {

/// σ T⁴ times a quartic in T/1200 K, expanded about T₀.
Polynomial weighted_emission(const wsgg::Quartic& weight, double sigma, double base) {
  Polynomial sum;
  Polynomial power{{sigma}};
  for (int exponent = 1; exponent <= 8; ++exponent) {
    for (int n = exponent; n >= 0; --n)
      power.coefficients[n] = base * power.coefficients[n] + (n > 0 ? power.coefficients[n - 1] : 0);
    if (exponent >= 4) sum.add(weight[exponent - 4] / std::pow(1200, exponent - 4), power);
  }
  return sum;
}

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

double Polynomial::slope(double theta) const {
  double sum = 0;
  for (std::size_t n = coefficients.size() - 1; n > 0; --n)
    sum = sum * theta + static_cast<double>(n) * coefficients[n];
  return sum;
}

void Polynomial::add(double factor, const Polynomial& other) {
  for (std::size_t n = 0; n < coefficients.size(); ++n) coefficients[n] += factor * other.coefficients[n];
}

std::vector<Band> weighted_grey_gases(const Gas& gas, double sigma, double base) {
  std::vector<Band> bands{{0, weighted_emission({1}, sigma, base)}};
  for (const wsgg::GreyGas& grey : grey_gases_of(gas)) {
    bands.push_back({grey.absorption, weighted_emission(grey.weight, sigma, base)});
    bands.front().emission.add(-1, bands.back().emission);
  }
  return bands;
}

Band grey_band(double absorption, double sigma, double base) {
  return {absorption, weighted_emission({1}, sigma, base)};
}

Polynomial volume_emission(const std::vector<Band>& bands) {
  Polynomial sum;
  for (const Band& band : bands) sum.add(band.absorption, band.emission);
  return sum;
}

}  // namespace radconv
