#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

/// The parts of VTK's XML files, with compressed inline data: several distributions' ParaView cannot read it appended.
/// VTK's own writers cannot put the pieces of many ranks into one file.
namespace radconv {

std::string base64(std::span<const std::byte> bytes);

/// The tags before and after the pieces of a file of this type. The `attributes` are those of the data set.
std::string vtk_opening(std::string_view type, std::string_view attributes = "");
std::string vtk_closing(std::string_view type);

std::string vtk_array(std::string_view name, int components, const std::vector<double>& values);
std::string vtk_array(std::string_view name, int components, const std::vector<float>& values);
std::string vtk_array(std::string_view name, int components, const std::vector<std::int64_t>& values);

}  // namespace radconv
