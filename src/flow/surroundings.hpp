#pragma once

#include <vector>

#include "flow/medium.hpp"
#include "flow/stencil.hpp"

namespace radconv {

/// The still fluid beyond an element of an open boundary. Both values are over the reference density.
struct Outside {
  double pressure = 0;  ///< what its weight gives, beyond that of fluid at the neutral temperature
  double density = 1;   ///< of what enters
};

/// By Side::line, where the side is open.
std::vector<Outside> outside_of(const Side& side, const Case& c, const Medium& medium, const Stencil& stencil);

}  // namespace radconv
