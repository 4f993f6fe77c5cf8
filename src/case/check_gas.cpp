#include <fmt/format.h>

#include "case/checks.hpp"

namespace radconv {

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
  c.radiation.absorption = c.radiation.rosseland_absorption = planck_mean_absorption(gas, temperature);
}

}  // namespace radconv
