#pragma once

#include <nlohmann/json.hpp>

#include "base/files.hpp"

namespace radconv {

using Json = nlohmann::ordered_json;

/// A file that is damaged gives a value that holds nothing.
inline Json read_json(const std::filesystem::path& path) {
  constexpr std::size_t most_bytes = 1 << 28;
  return Json::parse(read_file(path, most_bytes), nullptr, false);
}

/// What is not finite becomes null.
inline void write_json(const std::filesystem::path& path, const Json& content) {
  write_file(path, content.dump(2, ' ', false, Json::error_handler_t::replace) + "\n");
}

}  // namespace radconv
