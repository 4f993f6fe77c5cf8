#pragma once

#include <string>
#include <vector>

#include "base/numbers.hpp"

namespace radconv {

/// The keys that lead to a number in summary.json.
using ResultPath = std::vector<std::string>;

/// Numbers for the summary, by their place in it.
struct Results {
  std::vector<std::pair<ResultPath, double>> entries;

  void set(ResultPath path, double value) { entries.emplace_back(std::move(path), value); }
  /// Not a number if there is none.
  [[nodiscard]] double at(const ResultPath& path) const {
    const auto found = std::ranges::find_if(entries, [&](const auto& entry) { return entry.first == path; });
    return found != entries.end() ? found->second : not_a_number;
  }
};

}  // namespace radconv
