#pragma once

#include "case/case.hpp"

namespace radconv {

/// Lets the mesh hold the solids that its cells' centres alone would lose. It moves the nearest mesh lines onto the
/// faces of a thin box, or of a thin gap beside one, and marks the slender parts that are to be spread. Returns whether
/// it changed anything.
bool fit_mesh_to_solids(Case& c);

}  // namespace radconv
