#pragma once

#include "case/regime.hpp"
#include "results/means.hpp"

/// How far a model may be off, as a share of the convected heat.
namespace radconv {

Temperatures temperatures_in(const Means& means, const Case& c);

/// The largest gap of the case's closure in the validation suite, for such a flow; 0 without one.
double closure_error(const Case& c, const Regime& regime);

/// Of constant properties, between these temperatures.
double boussinesq_error(const Case& c, const Interval& temperatures);
inline constexpr double tolerated_boussinesq_error = 0.02;

}  // namespace radconv
