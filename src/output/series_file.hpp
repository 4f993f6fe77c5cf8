#pragma once

#include <fmt/format.h>

#include "base/files.hpp"

/// The file in which ParaView finds the frames and their times.
namespace radconv {

inline constexpr std::string_view series_ending = "  </Collection>\n</VTKFile>\n";

inline std::string series_entry(const std::string& index_file, double time, const char* folder = "fields") {
  return fmt::format("    <DataSet timestep=\"{:.15g}\" file=\"{}/{}\"/>\n", time, folder, index_file);
}

inline void write_series(const std::filesystem::path& path, const std::string& entries) {
  write_file(path, fmt::format(R"(<?xml version="1.0"?>
<VTKFile type="Collection" version="1.0">
  <Collection>
{}{})",
                               entries, series_ending));
}

}  // namespace radconv
