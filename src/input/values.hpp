#pragma once

#include <cstdint>

#include "base/numbers.hpp"
#include "input/keys.hpp"

/// The types of value that keys take. Each is bound to its target, which must outlive it.
namespace radconv::values {

struct Range {
  double low;
  double high;
  bool includes_low = true;
};

/// Wide enough for any physics, and narrow enough that no product of inputs overflows.
inline constexpr Range any_number{-1e30, 1e30};
inline constexpr Range positive{0, 1e30, false};
inline constexpr Range non_negative{0, 1e30};

Value number(double& target, Range range);
Value whole_number(std::int64_t& target, Range range);
Value flag(bool& target);
Value text(std::string& target);
/// Made absolute, so that the resolved case reruns from any folder.
Value path(std::string& target);
/// A map whose entries are kept as they are written.
Value free_map(std::vector<Entry>& target);
Value interval(Interval& target);
/// One of `words`, in any letter case; `store` gets its index.
Value one_of(const std::vector<std::string>& words, const std::function<void(int)>& store);

/// An enumerator, with `words` in the order of the enumeration.
template <class Enumeration>
Value choice(Enumeration& target, const std::vector<std::string>& words) {
  return one_of(words, [&target](int index) { target = static_cast<Enumeration>(index); });
}

/// The value that `make(target, arguments...)` describes, for a target that stays empty unless it is given.
template <class Target, class Make, class... Arguments>
Value maybe(std::optional<Target>& target, Make make, Arguments... arguments) {
  const auto holder = std::make_shared<Target>();
  return then(make(*holder, arguments...), [holder, &target](const Entry&) { target = *holder; });
}

/// The text of a scalar; anything else is refused as not being `type`.
const std::string& scalar_text(const Entry& entry, const std::string& type);

/// A number as text that reads back exactly.
Entry number_entry(double value, const Place& place);

/// The JSON Schema of a list of two or more such elements.
std::string schema_of_list(const Value& element, int most);

}  // namespace radconv::values
