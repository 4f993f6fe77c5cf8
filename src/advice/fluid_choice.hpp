#pragma once

#include "case/case.hpp"

namespace radconv {

/// What radconv has chosen for a named fluid.
struct FluidChoice {
  std::string model{};               ///< empty to leave it as read
  double reference_temperature = 0;  ///< 0 likewise
};

/// Finds the model and the reference temperature that suit the fluid between these temperatures, as far as they are
/// open. `c` is the case with the choice so far. Returns whether that changes enough to matter.
bool suit_fluid(FluidChoice& choice, const Case& c, const Interval& temperatures);

}  // namespace radconv
