#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "input/document.hpp"

namespace radconv {

struct Key;

/// A type of value, bound to the variable that receives it.
struct Value {
  using Read = std::function<Entry(const Entry&)>;
  Value(std::string type_in_words, std::string json_schema, Read reader);
  Value(std::string type_in_words, std::string json_schema, Read reader, std::vector<Key> inner_keys);

  std::string type;       ///< with its range
  std::string schema;     ///< the same as JSON Schema
  Read read;              ///< stores the value, and returns it as the resolved case shows it
  std::vector<Key> keys;  ///< those inside it
};

/// What stands in for a key that is left out.
struct Default {
  std::string text;
  /// Gives the YAML to read instead, if any. Without this function the key is required.
  std::function<std::optional<std::string>()> yaml{};
};

Default required();
Default unset();
Default by_default(const std::string& yaml);

/// When a key has a meaning. It may depend on the keys declared before.
struct Condition {
  std::string text{};
  std::function<bool()> holds = [] { return true; };
  /// Whether the key may stay in the file when it has none, so that one --set can switch a model or a mode. It is then
  /// resolved to an entry of the kind `nothing` with this condition's text, from which the user is warned.
  bool tolerated = false;
};

/// The one declaration of a key, which drives the reader, the resolved case, the reference page and the JSON Schema.
struct Key {
  std::string name;
  Value value;
  std::string unit;
  Default fallback;
  std::string text;
  Condition when{};
};

/// A map of these keys, read in the order given.
Value section(std::vector<Key> keys);

/// A map from the user's own names to values: `add` makes room for one more. `example` describes them.
Value named(const Value& example, const std::function<Value(const std::string& name)>& add);

/// One value, or a list of them.
Value one_or_more(const Value& example, const std::function<Value()>& add);

/// `value`, with `finish` called once it has been read.
Value then(Value value, const std::function<void(const Entry&)>& finish);

}  // namespace radconv
