#pragma once

#include "flow/means.hpp"

/// Single numbers for the whole fluid, in the user's units. All are collective.
namespace radconv::inline RADCONV_PRECISION {

double mean_temperature(const Flow& flow);
Interval temperature_range(const Flow& flow);
/// The heat that the source releases in unit time, as the solver applies it.
double source_power(const Flow& flow);
double max_speed(const Flow& flow);
double max_divergence(const Flow& flow);

}  // namespace radconv::inline RADCONV_PRECISION
