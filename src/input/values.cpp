#include "input/values.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "input/names.hpp"
#include "input/text.hpp"

namespace radconv::values {
namespace {

using Kind = Entry::Kind;

/// Positive quantities get divided by.
constexpr double smallest_positive = 1e-30;

constexpr const char* schema_of_text = R"({"type": ["string", "number", "null"]})";

/// YAML 1.1 takes 1e6 for text, and so do some editors.
std::string schema_of(const char* type, const Range& range) {
  return fmt::format(
      R"({{"type": ["{}", "string"], "pattern": "^[-+]?[0-9.]+([eEdD][-+]?[0-9]+)?( *[^ 0-9,.].*| +[0-9]+[/ ].*)?$", "{}": {}, "maximum": {}}})",
      type, range.includes_low ? "minimum" : "exclusiveMinimum", range.low, range.high);
}

std::string describe(const std::string& noun, const Range& range) {
  if (range.low == any_number.low) return noun;
  const std::string low = fmt::format("{} {} {:g}", noun, range.includes_low ? "from" : "above", range.low);
  return range.high == any_number.high ? low : fmt::format("{} up to {:g}", low, range.high);
}

double read_in_range(const Entry& entry, const Range& range, const std::string& type) {
  const double value = require_number(scalar_text(entry, type), entry.place);
  if (value < range.low || value > range.high || (!range.includes_low && value < range.low + smallest_positive)) {
    const bool extreme = std::abs(value) > any_number.high || (value > 0 && value < smallest_positive);
    entry.place.refuse(fmt::format("{} is out of range. Give {}{}.", in_quotes(entry.text), type,
                                   extreme ? ", between 1e-30 and 1e30 in size" : ""));
  }
  return value;
}

}  // namespace

std::string schema_of_list(const Value& element, int most) {
  return fmt::format(R"({{"type": "array", "minItems": 2, "maxItems": {}, "items": {}}})", most, element.schema);
}

const std::string& scalar_text(const Entry& entry, const std::string& type) {
  if (entry.kind != Kind::scalar) entry.place.refuse("must be a single value. Give " + type + ".");
  return entry.text;
}

Entry number_entry(double value, const Place& place) {
  return {.kind = Kind::scalar, .text = fmt::format("{}", value), .place = place};
}

Value number(double& target, Range range) {
  const std::string type = describe("a number", range);
  return {type, schema_of("number", range), [&target, range, type](const Entry& entry) {
            target = read_in_range(entry, range, type);
            return number_entry(target, entry.place);
          }};
}

Value whole_number(std::int64_t& target, Range range) {
  const std::string type = describe("a whole number", range);
  return {type, schema_of("integer", range), [&target, range, type](const Entry& entry) {
            const double value = read_in_range(entry, range, type);
            if (value != std::floor(value))
              entry.place.refuse(in_quotes(entry.text) + " is not whole. Give " + type + ".");
            target = static_cast<std::int64_t>(value);
            return number_entry(value, entry.place);
          }};
}

Value flag(bool& target) {
  Value value = one_of({"false", "true", "no", "yes", "off", "on"}, [&target](int index) { target = index % 2 == 1; });
  value.read = [read = value.read, &target](const Entry& entry) {
    Entry resolved = read(entry);
    resolved.text = target ? "true" : "false";
    return resolved;
  };
  value.type = "`true` or `false`";
  value.schema = R"({"type": "boolean"})";
  return value;
}

Value text(std::string& target) {
  return {"text", schema_of_text, [&target](const Entry& entry) {
            target = scalar_text(entry, "text, in quotes if it holds a colon");
            return entry;
          }};
}

Value path(std::string& target) {
  return {"a path", schema_of_text, [&target](const Entry& entry) {
            std::error_code unknown;
            target = std::filesystem::absolute(entry.place.resolve(scalar_text(entry, "a path")), unknown).string();
            return Entry{.kind = Kind::scalar, .text = target, .place = entry.place};
          }};
}

Value free_map(std::vector<Entry>& target) {
  return {"a map", R"({"type": "object"})", [&target](const Entry& map) {
            if (map.kind != Kind::map) map.place.refuse("must be a map: {KEY: VALUE, ...}.");
            target = map.items;
            return map;
          }};
}

Value interval(Interval& target) {
  return {"[from, to]", schema_of_list(number(target.low, any_number), 2), [&target](const Entry& list) {
            if (list.kind != Kind::list || list.items.size() != 2)
              list.place.refuse("must be two numbers, [from, to].");
            Entry resolved{.kind = Kind::list, .place = list.place};
            resolved.items = {number(target.low, any_number).read(list.items[0]),
                              number(target.high, any_number).read(list.items[1])};
            if (target.low >= target.high) list.place.refuse("is empty. Put the smaller number first.");
            return resolved;
          }};
}

Value one_of(const std::vector<std::string>& words, const std::function<void(int)>& store) {
  return {"one of `" + join(words, "`, `") + "`", R"({"enum": [")" + join(words, R"(", ")") + R"("]})",
          [words, store](const Entry& entry) {
            const std::string word = lower_case(scalar_text(entry, "one of: " + join(words)));
            const auto found = std::find(words.begin(), words.end(), word);
            if (found == words.end()) {
              entry.place.refuse(fmt::format("{} is not a choice here.{} The choices are: {}.", in_quotes(entry.text),
                                             did_you_mean(word, words), join(words)));
            }
            store(static_cast<int>(found - words.begin()));
            return Entry{.kind = Kind::scalar, .text = word, .place = entry.place};
          }};
}

}  // namespace radconv::values
