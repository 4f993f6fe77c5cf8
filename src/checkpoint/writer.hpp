#pragma once

#include <filesystem>
#include <functional>

#include "mesh/archive.hpp"

namespace radconv::checkpoint {

/// Saves the case and all that `keep` names, and reads it back. Only then does the file at `path` become `previous`,
/// and the new one take its place. Collective.
void save(const std::filesystem::path& path, const std::filesystem::path& previous, const Case& c, const Mesh& mesh,
          const std::function<void(Archive&)>& keep);

}  // namespace radconv::checkpoint
