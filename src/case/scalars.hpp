#pragma once

#include "case/estimates.hpp"

/// What a case says of each of its scalars.
namespace radconv {

/// D at the reference temperature.
double diffusivity_of(const Scalar& scalar, const Case& c);
/// The acceleration that one unit of it gives.
Vector buoyancy_of(const Scalar& scalar, const Case& c);
/// The value that has no buoyancy: that outside the first opening, so that the pressure there is uniform; or else 0.
double neutral_value_of(const Scalar& scalar, const Case& c);
/// Whether some boundary or solid can take up any amount of it.
bool is_tied(const Scalar& scalar, const Case& c);
/// The differences that it is likely to have, where a flow of the `given_speed` passes over a `length`.
double expected_span_of(const Scalar& scalar, const Case& c, double length, double given_speed);

}  // namespace radconv
