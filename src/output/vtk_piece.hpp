#pragma once

#include <string>
#include <vector>

#include "analysis/cell_arrays.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The first and last mesh point of some of this rank's cells along x, y and z. A 2-D mesh is flat.
std::string vtk_extent(const Mesh& mesh, const Box& cells);

/// Some whole planes of this rank's cells, as a piece of a VTK rectilinear grid in the user's x, y, z.
std::string vtk_piece(const Mesh& mesh, const Box& cells, const std::vector<CellArray>& arrays);

/// This rank's part of the surface, or in 2-D the line, on which a field has a value; empty if it has none. The field
/// needs its halo.
std::string vtk_contour(const Mesh& mesh, const Field& field, double level);

}  // namespace radconv::inline RADCONV_PRECISION
