#include "case/differences.hpp"

#include <fmt/format.h>

#include "input/document.hpp"

namespace radconv {
namespace {

using Kind = Entry::Kind;

std::string shown(const Entry& entry) {
  if (entry.kind == Kind::nothing) return "not set";
  if (entry.kind == Kind::scalar) return in_quotes(entry.text);
  return fmt::format("a {} of {}", entry.kind == Kind::list ? "list" : "map", entry.items.size());
}

void compare(const Entry& before, const Entry& now, const std::string& key, std::vector<Difference>& found) {
  const auto has_keys = [](const Entry& entry) { return entry.kind == Kind::map || entry.kind == Kind::nothing; };
  if (has_keys(before) && has_keys(now)) {
    const Entry nothing;
    const std::string prefix = key.empty() ? "" : key + ".";
    const std::size_t earlier = found.size();
    for (const Entry& item : before.items) {
      const Entry* other = now.find(item.name);
      compare(item, other != nullptr ? *other : nothing, prefix + item.name, found);
    }
    for (const Entry& item : now.items) {
      if (before.find(item.name) == nullptr) compare(nothing, item, prefix + item.name, found);
    }
    // The order of the user's own names is that of the history's columns.
    const auto same_name = [](const Entry& a, const Entry& b) { return a.name == b.name; };
    if (found.size() == earlier && before.items.size() == now.items.size() &&
        !std::equal(before.items.begin(), before.items.end(), now.items.begin(), same_name)) {
      found.push_back({key, "had its entries in another order"});
    }
  } else if (before.kind != now.kind || before.text != now.text || before.items.size() != now.items.size()) {
    found.push_back({key, fmt::format("was {}, and is now {}", shown(before), shown(now))});
  } else {
    for (std::size_t n = 0; n < now.items.size(); ++n) compare(before.items[n], now.items[n], key, found);
  }
}

}  // namespace

std::vector<Difference> differences(const Case& before, const Case& now) {
  const Place place = Place::in("the resolved case");
  std::vector<Difference> found;
  compare(parse_yaml(before.resolved_yaml, place), parse_yaml(now.resolved_yaml, place), "", found);
  return found;
}

}  // namespace radconv
