#pragma once

#include "case/case.hpp"

/// What no single key can tell. Each check refuses the case, or adds to its warnings.
namespace radconv {

/// Also moves the edges of patches onto mesh lines.
void check_boundaries(Case& c);
void check_physics(Case& c);
void check_run(Case& c);

}  // namespace radconv
