#pragma once

#include "case/case.hpp"

namespace radconv {

struct Difference {
  std::string key;
  std::string change;  ///< in words

  /// Whether the key is `section`, or lies inside it.
  [[nodiscard]] bool is_in(const std::string& section) const { return (key + ".").starts_with(section + "."); }
};

/// Between two cases as they were resolved.
std::vector<Difference> differences(const Case& before, const Case& now);

}  // namespace radconv
