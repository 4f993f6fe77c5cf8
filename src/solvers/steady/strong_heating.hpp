#pragma once

#include "solvers/steady/equations.hpp"

/// Emission goes with T⁴, and an expanding medium's density with 1/T. Where the temperatures move by as much as they
/// are, Newton's method needs help to stay among states that make sense.
namespace radconv {

/// Shortens the changes of temperature in a trial state that go far beyond the range of the linearised equations, and
/// those that would take a stiff variable below zero.
void keep_physical(const Equations& equations, Vec from, Vec to);

/// No equation holds the g of the preconditioner's stand-in for radiation, yet its walls find their temperatures by it.
/// This gives it the true irradiation beside them. The flow must be in the state `x`.
void renew_stand_in(const Equations& equations, Vec x);

}  // namespace radconv
