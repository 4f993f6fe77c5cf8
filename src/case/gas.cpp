#include "case/gas.hpp"

#include <fmt/core.h>

namespace radconv {
namespace {

/// In 1/(m atm), as polynomials in 1000 K/T; the numbers are as tabulated in RadLib.
using Fit = std::array<double, 6>;
constexpr Fit water_fit{-0.23093, -1.12390, 9.41530, -2.99880, 0.51382, -1.86840e-5};
constexpr Fit carbon_dioxide_fit{18.741, -121.310, 273.500, -194.050, 56.310, -5.8169};
constexpr Interval fitted_temperatures{300, 2500};

double evaluate(const Fit& fit, double temperature) {
  return polynomial_at(fit, 1000 / std::clamp(temperature, fitted_temperatures.low, fitted_temperatures.high));
}

}  // namespace

double saturation_pressure(double temperature) {
  const double celsius = temperature - 273.15;
  return 611.21 * std::exp((18.678 - celsius / 234.5) * celsius / (257.14 + celsius));
}

double planck_mean_absorption(const Gas& gas, double temperature) {
  return gas.pressure / atmosphere *
         (gas.h2o * evaluate(water_fit, temperature) + gas.co2 * evaluate(carbon_dioxide_fit, temperature));
}

void resolve_gas(Case& c) {
  if (!c.radiation.gas) return;
  Gas& gas = *c.radiation.gas;
  const double temperature = c.fluid.reference_temperature;
  const Place place = c.place("radiation.gas");
  if (c.is_dimensionless()) place.refuse("needs a case in SI units. Give radiation.absorption instead.");
  if (gas.relative_humidity) {
    if (!Interval{230, 380}.contains(temperature)) {
      place.refuse("a relative humidity needs a reference temperature from 230 to 380 K. Give the mole fraction h2o.");
    }
    gas.h2o = *gas.relative_humidity * saturation_pressure(temperature) / gas.pressure;
  }
  if (gas.h2o + gas.co2 > 1)
    place.refuse(fmt::format("the mole fractions add up to {:.3g}. Keep them within 1.", gas.h2o + gas.co2));
  if (gas.spectrum == Gas::Spectrum::wsgg && !c.radiation.is_exact()) {
    c.place("radiation.gas.spectrum")
        .refuse("only slab and ordinates can carry wsgg. Use one of them, or planck_mean.");
  }
  if (gas.spectrum == Gas::Spectrum::planck_mean && !fitted_temperatures.contains(temperature)) {
    c.warnings.push_back(place.remark(
        fmt::format("the Planck means are fitted from {:g} to {:g} K; the nearest end stands in for {:g} K.",
                    fitted_temperatures.low, fitted_temperatures.high, temperature)));
  }
  c.radiation.absorption = c.radiation.rosseland_absorption = planck_mean_absorption(gas, temperature);
}

}  // namespace radconv
