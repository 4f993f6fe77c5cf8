#pragma once

#include "case/case.hpp"
#include "input/values.hpp"

/// The types of value that depend on the dimension of the mesh.
namespace radconv::values {

/// These are checked against the keys of `context` that have been read before them.
Value formula(Formula& target, const Case& context);
Value vector(Vector& target, const Case& context);
Value vector_formula(VectorFormula& target, const Case& context);
Value bounds(Bounds& target, const Case& context);
Value direction(const std::function<void(int)>& store, const Case& context);

/// A map with an optional key for each direction: `value(d)`, described by `text` and the direction's name.
Value by_direction(const std::function<Value(int)>& value, const std::string& unit, const std::string& text,
                   const Case& context);

}  // namespace radconv::values
