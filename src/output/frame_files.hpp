#pragma once

#include <filesystem>

#include "analysis/cell_arrays.hpp"

/// The files of one frame: an index, and beside it one file of data, or a few for a very large mesh. All ranks encode
/// their pieces, a part at a time, and one rank for each file writes them. All is collective.
namespace radconv::inline RADCONV_PRECISION {

/// `stem` is the path of the index, without its extension.
void write_cell_frame(const std::filesystem::path& stem, const Mesh& mesh, const std::vector<CellArray>& arrays,
                      double time);
/// Of the surface on which a field has a value.
void write_surface_frame(const std::filesystem::path& stem, const Mesh& mesh, const Field& field, double level);

inline constexpr const char* cell_index_extension = ".pvtr";
inline constexpr const char* surface_index_extension = ".pvtp";

}  // namespace radconv::inline RADCONV_PRECISION
