#pragma once

#include "case/case.hpp"

namespace radconv {

struct Difference {
  std::string key;
  std::string change;  ///< in words

  /// Whether the key is `section`, or lies inside it.
  [[nodiscard]] bool is_in(const std::string& section) const { return (key + ".").starts_with(section + "."); }
};

/// Between the values of two cases as they were resolved, and between the contents of the files that they name.
std::vector<Difference> differences(const Case& before, const Case& now);

/// Whether the one's state leads the other to its own result. A sealed gas would keep the mass of that state.
bool may_take_state(const Case& before, const Case& now);

}  // namespace radconv
