#pragma once

#include <filesystem>

#include "geometry/shape.hpp"
#include "input/place.hpp"

namespace radconv {

struct StlFile {
  std::shared_ptr<const Shape> shape;
  std::string checksum;  ///< of the triangles in any order, whatever else the file holds
};

/// An ASCII or binary STL file, with all lengths times `scale`. It refuses, at `place`, a file that is damaged, too
/// large or not closed. While its shape is in use, an unchanged file is not read again.
StlFile read_stl(const std::filesystem::path& file, double scale, const Place& place);

}  // namespace radconv
