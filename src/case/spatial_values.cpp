#include "case/spatial_values.hpp"

#include <fmt/format.h>

#include "input/text.hpp"
#include "input/time_table.hpp"

namespace radconv::values {

namespace {

using Kind = Entry::Kind;

/// A list with an element for each direction. A 2-D case may add a third that is zero.
Value components(const std::string& type, const Case& context, const std::function<Value(int)>& element) {
  const auto read = [type, &context, element](const Entry& list) {
    const int dimension = context.grid.dimension;
    const bool padded = list.items.size() == 3 && parse_number(list.items[2].text) == 0.0;
    if (list.kind != Kind::list || (std::ssize(list.items) != dimension && !padded)) {
      list.place.refuse(fmt::format("must be {} with {} components in this {}-D case, such as {}.", type, dimension,
                                    dimension, dimension == 2 ? "[0, -1]" : "[0, 0, -1]"));
    }
    Entry resolved{.kind = Kind::list, .place = list.place};
    for (int d = 0; d < dimension; ++d) resolved.items.push_back(element(d).read(list.items[d]));
    return resolved;
  };
  return {type, schema_of_list(element(0), 3), read};
}

}  // namespace

Value formula(Formula& target, const Case& context) {
  return {"a formula", R"({"type": ["number", "string", "object"]})", [&target, &context](const Entry& entry) {
            if (entry.kind == Kind::map) {
              target = Formula(curve_in_time(entry), entry.place);
              return entry;
            }
            target = Formula(scalar_text(entry, "a number or a formula"), entry.place);
            if (target.uses('z') && context.grid.dimension == 2) {
              entry.place.refuse("uses z, which a 2-D case lacks. Use x and y, or add mesh.z.");
            }
            if (!parse_number(entry.text)) return entry;
            double constant = 0;
            return number(constant, any_number).read(entry);
          }};
}

Value vector(Vector& target, const Case& context) {
  return components("a vector", context, [&target](int d) { return number(target[d], any_number); });
}

Value vector_formula(VectorFormula& target, const Case& context) {
  return components("a vector of formulas", context,
                    [&target, &context](int d) { return formula(target[d], context); });
}

Value by_direction(const std::function<Value(int)>& value, const std::string& unit, const std::string& text,
                   const Case& context) {
  std::vector<Key> keys;
  keys.reserve(3);
  for (int d = 0; d < 3; ++d)
    keys.push_back({{direction_names[d]}, value(d), unit, unset(), text + direction_names[d] + "."});
  keys.back().when = {"a 3-D case", [&context] { return context.grid.dimension == 3; }};
  return section(keys);
}

Value bounds(Bounds& target, const Case& context) {
  return by_direction([&target](int d) { return maybe(target[d], interval); }, "m", "The extent along ", context);
}

Value direction(const std::function<void(int)>& store, const Case& context) {
  return then(one_of({"x", "y", "z"}, store), [&context](const Entry& entry) {
    if (lower_case(entry.text) == "z" && context.grid.dimension == 2) {
      entry.place.refuse("a 2-D case has no z. Use x or y, or add mesh.z.");
    }
  });
}

}  // namespace radconv::values
