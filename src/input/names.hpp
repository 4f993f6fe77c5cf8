#pragma once

#include <algorithm>
#include <set>
#include <string>
#include <vector>

/// The names that users give, and the words that they mistype.
namespace radconv {

/// " Did you mean 'WORD'?", if one of the words is a slip away from the text, or is a part of it or it of that. Empty
/// if none is.
std::string did_you_mean(const std::string& text, const std::vector<std::string>& words);

template <class Item>
std::vector<std::string> names_of(const std::vector<Item>& items) {
  std::vector<std::string> names(items.size());
  std::ranges::transform(items, names.begin(), &Item::name);
  return names;
}

/// Hands out the stems of files in one folder. They stay apart where letter case does not count, as on Windows and
/// macOS.
class FileNames {
 public:
  /// The name itself at first, and then NAME.2, NAME.3, …
  std::string take(const std::string& name);

 private:
  std::set<std::string> taken_;
};

}  // namespace radconv
