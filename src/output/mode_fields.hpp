#pragma once

#include "output/results_folder.hpp"
#include "solvers/steady/modes/modes.hpp"

namespace radconv {

/// A series whose times are the numbers of the modes. Does nothing if the case wants no fields. Collective.
void write_mode_fields(const Equations& equations, const std::vector<Mode>& modes, const ResultFiles& folder);

}  // namespace radconv
