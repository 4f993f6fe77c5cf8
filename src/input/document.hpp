#pragma once

#include <string>
#include <vector>

#include "input/place.hpp"

namespace radconv {

/// A YAML value that remembers where it was written. Aliases and `<<` are expanded, and a map's names are unique.
struct Entry {
  enum class Kind { nothing, scalar, list, map };

  Kind kind = Kind::nothing;
  std::string text{};          ///< of a scalar
  std::vector<Entry> items{};  ///< of a list or a map
  std::string name{};          ///< under which a map holds this entry
  Place place{};
  std::string unit{};  ///< in which the user gave a value that has been converted to SI

  [[nodiscard]] const Entry* find(const std::string& key) const;
  /// Gives this entry the dotted path `key`, and those inside it theirs.
  void label(const std::string& key);
};

/// `place` names the text's origin; with a line of 1 or more, entries get their own line numbers.
Entry parse_yaml(const std::string& text, const Place& place);

/// Reads the file `path`, named at `place`.
Entry load_yaml(const std::filesystem::path& path, const Place& place = {});

/// Leaves out the keys that hold nothing.
std::string to_yaml(const Entry& entry);

}  // namespace radconv
