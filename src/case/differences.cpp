#include "case/differences.hpp"

#include <fmt/format.h>

#include <utility>

#include "input/document.hpp"
#include "input/text.hpp"

namespace radconv {
namespace {

using Kind = Entry::Kind;

std::string shown(const Entry& entry) {
  if (entry.kind == Kind::nothing) return "not set";
  if (entry.kind == Kind::scalar) return in_quotes(entry.text);
  return fmt::format("a {} of {}", entry.kind == Kind::list ? "list" : "map", entry.items.size());
}

/// A conversion of units leaves rounding in a number, and spaces mean nothing in a formula.
bool mean_the_same(std::string before, std::string now) {
  const std::optional<double> first = parse_number(before);
  const std::optional<double> second = parse_number(now);
  if (first && second) return std::abs(*first - *second) <= 1e-14 * std::abs(*first);
  std::erase(before, ' ');
  std::erase(now, ' ');
  return before == now;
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
  } else if (before.kind != now.kind || !mean_the_same(before.text, now.text) ||
             before.items.size() != now.items.size()) {
    found.push_back({key, fmt::format("was {}, and is now {}", shown(before), shown(now))});
  } else {
    for (std::size_t n = 0; n < now.items.size(); ++n) compare(before.items[n], now.items[n], key, found);
  }
}

/// Leaves out what only says where a value came from, and puts faces, which may be one or a list, in one form.
void keep_values(Entry& entry) {
  const std::string& key = entry.place.key;
  const auto depth = std::ranges::count(key, '.');
  std::erase_if(entry.items, [&](const Entry& item) {
    if (key == "mesh") return item.name == "resolved_time" || item.name == "resolution" || item.name == "max_cells";
    if (key == "initial") return item.name == "from" || item.name == "checksum";
    return key.starts_with("solids.") && depth == 1 && (item.name == "file" || item.name == "checksum");
  });
  if (key.starts_with("boundaries.") && depth == 2 && entry.name == "face" && entry.kind == Kind::list) {
    std::vector<std::string> faces;
    for (const Entry& face : std::exchange(entry.items, {})) faces.push_back(face.text);
    std::ranges::sort(faces);
    entry.kind = Kind::scalar;
    entry.text = join(faces);
  }
  for (Entry& item : entry.items) keep_values(item);
}

Entry values_of(const Case& c) {
  Entry root = parse_yaml(c.resolved_yaml, Place::in("the resolved case"));
  root.label("");
  keep_values(root);
  return root;
}

bool have_the_same_cells(const Grid& before, const Grid& now) {
  const auto have_the_same_nodes = [&](int d) {
    return std::ranges::equal(before.nodes[d], now.nodes[d],
                              [rounding = 1e-14 * now.extent(d).largest_magnitude()](double a, double b) {
                                return std::abs(a - b) <= rounding;
                              });
  };
  return before.kind() == now.kind() && before.periodic == now.periodic &&
         std::ranges::all_of(std::array{0, 1, 2}, have_the_same_nodes);
}

struct Source {
  std::filesystem::path path;
  std::string checksum;
};

/// A file may move. Where its content is not known, it must keep its name.
void compare(const Source& before, const Source& now, const std::string& key, std::vector<Difference>& found) {
  const auto name_of = [](const Source& source) {
    return (source.path / "").lexically_normal().parent_path().filename();
  };
  const auto told = [](const Source& source) { return source.path.empty() ? "not set" : source.path.string(); };
  const bool is_known = !before.checksum.empty() && !now.checksum.empty();
  if (is_known ? before.checksum == now.checksum : name_of(before) == name_of(now)) return;
  found.push_back({key, before.path == now.path ? told(now) + " has changed since the run began"
                                                : fmt::format("was {}, and is now {}", told(before), told(now))});
}

}  // namespace

std::vector<Difference> differences(const Case& before, const Case& now) {
  std::vector<Difference> found;
  compare(Source{before.initial.from.value_or(""), before.initial.checksum},
          Source{now.initial.from.value_or(""), now.initial.checksum}, "initial.from", found);
  compare(values_of(before), values_of(now), "", found);
  if (have_the_same_cells(before.grid, now.grid))
    std::erase_if(found, [](const Difference& difference) { return difference.is_in("mesh"); });
  for (const Solid& solid : now.solids) {
    const auto earlier = std::ranges::find(before.solids, solid.name, &Solid::name);
    if (earlier != before.solids.end())
      compare(Source{earlier->file, earlier->checksum}, Source{solid.file, solid.checksum}, solid.key("file"), found);
  }
  return found;
}

bool may_take_state(const Case& before, const Case& now) {
  return !now.is_sealed_gas() ||
         (before.is_sealed_gas() && before.fluid.reference_temperature == now.fluid.reference_temperature);
}

}  // namespace radconv
