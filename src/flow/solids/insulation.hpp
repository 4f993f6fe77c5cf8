#pragma once

#include "flow/flow.hpp"

namespace radconv {

/// Below this share of the fluid's conductivity, a solid is an insulator.
inline constexpr double insulating = 0.01;

/// Whether a surface cuts a solid's cell so that fluid has a way into it and a way out.
bool lets_fluid_pass(const Flow& flow, const Index& cell);

/// Advection counts on conduction to keep the temperature of such a cell in bounds, and an insulator has none. So
/// its facets mix as upwinding would. This is the heat that a unit area of one then gives to the fluid.
double mixed_through(const Flow& flow, const Facet& facet);
/// Adds the rate at which that would warm the cells on both sides, if they were fluid. Collective.
void add_mixing(const Flow& flow, Field& warming);

}  // namespace radconv
