#pragma once

#include "geometry/shape.hpp"
#include "input/place.hpp"

namespace radconv {

/// Closes the seams that CAD programs leave where they mesh each face apart: corners that differ by the file's rounding
/// become one, and a corner may lie within another face's edge. It refuses, at `place`, a surface that is still open.
/// Returns whether all neighbouring triangles run the same way round.
bool close_seams(std::vector<Triangle>& triangles, const Place& place);

}  // namespace radconv
