#pragma once

#include <nlohmann/json.hpp>

#include "base/files.hpp"

namespace radconv {

using Json = nlohmann::ordered_json;

/// What is not finite becomes null.
inline void write_json(const std::filesystem::path& path, const Json& content) {
  write_file(path, content.dump(2, ' ', false, Json::error_handler_t::replace) + "\n");
}

}  // namespace radconv
