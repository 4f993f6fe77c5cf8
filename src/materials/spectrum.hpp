#pragma once

#include <vector>

#include "materials/band_emission.hpp"
#include "materials/gas.hpp"

namespace radconv {

/// A part of the spectrum in which the gas is grey.
struct Band {
  double absorption = 0;
  BandEmission emission;  ///< its part of σ T⁴
  double scattering = 0;

  [[nodiscard]] double extinction() const { return absorption + scattering; }
};

/// A band as a user describes it. It starts where the one before ends.
struct WavelengthBand {
  std::optional<double> to;
  double absorption = 0;
  std::optional<double> scattering;
};

/// The whole spectrum as one band, about the temperature T₀.
Band grey_band(double absorption, double sigma, double base);

/// Those that state no scattering take the given one.
std::vector<Band> wavelength_bands(const std::vector<WavelengthBand>& given, double scattering, double sigma,
                                   double base);

/// The bands of a real gas about the temperature T₀, whichever spectrum the case asks for.
std::vector<Band> weighted_grey_gases(const Gas& gas, double sigma, double base);

/// Σ κ E over the bands: a quarter of what a unit volume emits.
BandEmission volume_emission(const std::vector<Band>& bands);

/// The mean of one value for each band, weighted by the black body's emission at T₀.
double planck_mean(const std::vector<Band>& bands, std::span<const double> values);

/// The mole ratios H₂O/CO₂ of the mixture's fit. Outside them, the main species' own fit serves.
inline constexpr Interval fitted_mole_ratios{0.01, 4};

}  // namespace radconv
