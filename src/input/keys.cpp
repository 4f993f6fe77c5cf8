#include "input/keys.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "input/limits.hpp"
#include "input/measure.hpp"
#include "input/names.hpp"
#include "input/text.hpp"
#include "input/units.hpp"

namespace radconv {
namespace {

using Kind = Entry::Kind;

void refuse_unknown_keys(const Entry& map, const std::vector<Key>& keys) {
  const std::vector<std::string> names = names_of(keys);
  if (map.kind != Kind::map) map.place.refuse("must be a map, 'key: value', with keys from: " + join(names) + ".");

  for (const Entry& item : map.items) {
    if (std::ranges::count(names, item.name) > 0) continue;
    // In {prandtl: 0,71} YAML sees a value 0 and a key 71.
    if ((parse_number(item.name) || is_measure(item.name)) && item.kind == Kind::nothing && &item != map.items.data()) {
      const Entry& before = *(&item - 1);
      before.place.refuse(in_quotes(before.text + "," + item.name) + " has a comma. Write a decimal point.");
    }
    const char* hint = item.name.find(':') != std::string::npos ? " A colon needs a space after it."
                       : item.name.ends_with(')')               ? " A formula with commas needs quotes."
                                                                : "";
    item.place.refuse(
        fmt::format("unknown key.{} The keys here are: {}.{}", did_you_mean(item.name, names), join(names), hint));
  }
}

std::optional<Entry> read_key(const Key& key, const Entry& map) {
  const Entry* given = map.find(key.name);
  if (!key.when.holds()) {
    if (given == nullptr) return std::nullopt;
    if (!key.when.tolerated) given->place.refuse(fmt::format("applies only to {}. Remove it.", key.when.text));
    return Entry{.kind = Kind::nothing, .text = key.when.text, .place = given->place};
  }
  const bool may_be_blank = !key.value.keys.empty() || key.value.type == "text";
  if (given != nullptr && given->kind != Kind::nothing) {
    const Entry converted = in_si(*given, key.unit);
    Entry resolved = key.value.read(converted);
    if (!converted.unit.empty()) resolved.unit = converted.unit;
    return resolved;
  }
  if (given != nullptr && !may_be_blank) given->place.refuse("has no value. Give it " + key.value.type + ".");

  Place place = map.place;
  place.key += (place.key.empty() ? "" : ".") + key.name;
  if (!key.fallback.yaml) {
    const std::string scope = key.when.text.empty() ? "" : " for " + key.when.text;
    place.refuse(fmt::format("is missing, and required{}. Add it: {}", scope, key.text));
  }
  const auto yaml = key.fallback.yaml();
  if (!yaml) return std::nullopt;
  Entry fallback = parse_yaml(*yaml, {place.origin, 0, ""});
  fallback.place = place;
  fallback.label(place.key);
  return key.value.read(fallback);
}

/// Names become file names, columns and JSON keys, so they hold nothing that means something there.
void refuse_unsafe_name(const Entry& item) {
  const auto plain = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_' || c >= 0x80; };
  const std::string& name = item.name;
  const auto inside = [&](char c) { return plain(c) || std::string_view("-+ ()").find(c) != std::string::npos; };
  constexpr std::size_t most_bytes = 240;  // of a file's name, less its ending
  if (name.empty() || count_characters(name) > limits::name_length || name.size() > most_bytes ||
      !plain(name.front()) || !std::ranges::all_of(name, inside) || name.find(unreadable_mark) != std::string::npos) {
    item.place.refuse(
        fmt::format("{} cannot be a name. Use up to {} letters, digits and '_', and after the first also spaces, '-', "
                    "'+' and round brackets.",
                    in_quotes(name), limits::name_length));
  }
}

/// The keys' texts hold no character that JSON would have to escape.
std::string schema_of_section(const std::vector<Key>& keys) {
  std::vector<std::string> properties;
  std::vector<std::string> needed;
  for (const Key& key : keys) {
    properties.push_back(fmt::format(R"("{}": {{"description": "{}{}", {})", key.name, key.text,
                                     key.unit.empty() ? "" : " In SI: " + key.unit + ".", key.value.schema.substr(1)));
    if (!key.fallback.yaml && key.when.text.empty()) needed.push_back('"' + key.name + '"');
  }
  return fmt::format(
      R"({{"type": ["object", "null"], "additionalProperties": false, "required": [{}], "properties": {{{}}}}})",
      join(needed), join(properties));
}

}  // namespace

Value::Value(std::string type_in_words, std::string json_schema, Read reader)
    : Value(std::move(type_in_words), std::move(json_schema), std::move(reader), {}) {}

Value::Value(std::string type_in_words, std::string json_schema, Read reader, std::vector<Key> inner_keys)
    : type(std::move(type_in_words)),
      schema(std::move(json_schema)),
      read(std::move(reader)),
      keys(std::move(inner_keys)) {}

Default required() { return {"required"}; }

Default unset() {
  return {"none", [] { return std::nullopt; }};
}

Default by_default(const std::string& yaml) {
  return {"`" + yaml + "`", [yaml] { return yaml; }};
}

Value section(std::vector<Key> keys) {
  const auto read = [keys](const Entry& map) {
    refuse_unknown_keys(map, keys);
    Entry resolved{.kind = Kind::map, .place = map.place};
    for (const Key& key : keys) {
      if (auto entry = read_key(key, map)) {
        entry->name = key.name;
        resolved.items.push_back(std::move(*entry));
      }
    }
    return resolved;
  };
  const std::string schema = schema_of_section(keys);
  return {"a map", schema, read, std::move(keys)};
}

Value named(const Value& example, const std::function<Value(const std::string&)>& add) {
  const auto read = [add](const Entry& map) {
    if (map.kind != Kind::map) map.place.refuse("must be a map. Give each entry a name: 'NAME: ...'.");
    Entry resolved{.kind = Kind::map, .place = map.place};
    for (const Entry& item : map.items) {
      refuse_unsafe_name(item);
      resolved.items.push_back(add(item.name).read(item));
      resolved.items.back().name = item.name;
    }
    return resolved;
  };
  return {"a map",
          fmt::format(R"({{"type": ["object", "null"], "additionalProperties": {}}})", example.schema),
          read,
          {{"NAME", example, "", unset(), "Under a name of your choice."}}};
}

Value one_or_more(const Value& example, const std::function<Value()>& add) {
  const auto read = [add](const Entry& entry) {
    if (entry.kind != Kind::list) return add().read(entry);
    Entry resolved{.kind = Kind::list, .place = entry.place};
    for (const Entry& item : entry.items) resolved.items.push_back(add().read(item));
    return resolved;
  };
  return {example.type + ", or a list of them",
          fmt::format(R"({{"anyOf": [{0}, {{"type": "array", "items": {0}}}]}})", example.schema), read, example.keys};
}

Value then(Value value, const std::function<void(const Entry&)>& finish) {
  value.read = [read = value.read, finish](const Entry& entry) {
    Entry resolved = read(entry);
    finish(entry);
    return resolved;
  };
  return value;
}

}  // namespace radconv
