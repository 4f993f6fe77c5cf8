#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "analysis/cell_arrays.hpp"

namespace radconv {

/// The first and last mesh point of this rank's cells along x, y and z. A 2-D mesh is flat.
std::array<int, 6> extent_of_piece(const Mesh& mesh);

/// Writes this rank's cells as a VTK rectilinear grid, in the user's x, y, z. May fail on some ranks only.
void write_vtk_piece(const std::filesystem::path& path, const Mesh& mesh, const std::vector<CellArray>& arrays,
                     double time);

/// Writes this rank's part of the surface, or in 2-D the line, on which a field has a value. The field needs its
/// halo. May fail on some ranks only.
void write_vtk_contour(const std::filesystem::path& path, const Mesh& mesh, const Field& field, double level);

}  // namespace radconv
