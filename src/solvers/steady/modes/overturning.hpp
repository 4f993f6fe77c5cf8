#pragma once

#include <optional>

#include "solvers/steady/continuation.hpp"

namespace radconv {

/// Newton's method is as happy with an unstable solution as with a stable one. If the flow is all but at rest and would
/// overturn, this is the mode by which: that of the case's initial pattern, or else the fastest. A coarse mesh
/// that would choose badly leaves that to a finer one. Collective.
std::optional<GrowingMode> find_overturning(const Equations& equations);

}  // namespace radconv
