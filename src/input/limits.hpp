#pragma once

#include <cstddef>

/// Input beyond these is refused at once. The case reference lists them.
namespace radconv::limits {

inline constexpr std::size_t file_bytes = 8 << 20;
inline constexpr std::size_t table_bytes = 1 << 30;
inline constexpr std::size_t entries = 400'000;  ///< values in a file, with its aliases expanded
inline constexpr std::size_t nesting = 32;
inline constexpr std::size_t keys_in_map = 1000;
inline constexpr std::size_t formula_length = 10'000;
inline constexpr std::size_t formula_nesting = 1000;
inline constexpr std::size_t name_length = 64;
inline constexpr int cells_along_axis = 100'000;
inline constexpr std::size_t study_points = 10'000;
inline constexpr std::size_t rows_in_time = 20'000;
inline constexpr std::size_t scalars = 20;
inline constexpr double frames = 1e6;
/// Below this share of an axis's largest coordinate, a cell's width loses most of its digits to rounding.
inline constexpr double relative_cell_width = 1e-11;

}  // namespace radconv::limits
