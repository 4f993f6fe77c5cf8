#pragma once

#include <cstdint>
#include <filesystem>
#include <string_view>

namespace radconv {

/// A folder of the data that comes with the program: cases, meshes or validation.
std::filesystem::path shipped(std::string_view folder);

/// A hash that is the same on every machine.
std::uint64_t fingerprint(std::string_view bytes);
/// That of the running program's own file.
std::uint64_t program_fingerprint();

}  // namespace radconv
