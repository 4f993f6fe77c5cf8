#include "materials/spectrum.hpp"

#include <gtest/gtest.h>

#include <numbers>

namespace radconv {
namespace {

/// The share of a black body's emission below a wavelength, by its series in exp(-x).
double planck_share(double wavelength, double temperature) {
  const double x = 1.438776877e-2 / (wavelength * temperature);
  double sum = 0;
  for (int n = 1; n < 3000; ++n)
    sum += std::exp(-n * x) / n * (x * x * x + 3 * x * x / n + 6 * x / std::pow(n, 2) + 6 / std::pow(n, 3));
  return 15 / std::pow(std::numbers::pi, 4) * sum;
}

TEST(BandEmission, FollowsPlancksLawAtAnyTemperature) {
  for (const double wavelength : {0.7e-6, 4e-6, 20e-6}) {
    const BandEmission band = BandEmission::below(wavelength, 1, 500);
    for (const double temperature : {30.0, 300.0, 501.0, 2500.0}) {
      const double whole = std::pow(temperature, 4);
      const double theta = temperature - 500;
      EXPECT_NEAR(band.at_reference() + band(theta), whole * planck_share(wavelength, temperature),
                  1e-9 * whole + 1e-4);
      EXPECT_NEAR(band.slope(theta), (band(theta + 0.01) - band(theta - 0.01)) / 0.02,
                  1e-6 * whole / temperature + 1e-3);
    }
  }
  // A quarter lies below the peak of Wien's law.
  EXPECT_NEAR(BandEmission::below(2897.77e-9, 1e-12, 1000).at_reference(), 0.25005, 1e-5);
}

}  // namespace
}  // namespace radconv
