#pragma once

#include <filesystem>

#include "geometry/shape.hpp"
#include "input/place.hpp"

namespace radconv {

/// The triangles of an ASCII or binary STL file, with all lengths times `scale`. It refuses, at `place`, a file that is
/// damaged, too large or not closed.
std::vector<Triangle> read_stl(const std::filesystem::path& file, double scale, const Place& place);

}  // namespace radconv
