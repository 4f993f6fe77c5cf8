#pragma once

#include "case/case.hpp"

namespace radconv {

inline constexpr double atmosphere = 101325;  ///< Pa

/// Of water, in Pa, by Buck's equation.
double saturation_pressure(double temperature);

/// κ_P in 1/m, from the TNF workshop's fits to RADCAL.
double planck_mean_absorption(const Gas& gas, double temperature);

/// Turns a humidity into a mole fraction, and gives the case its gas's Planck mean at the reference temperature.
void resolve_gas(Case& c);

}  // namespace radconv
