#pragma once

#include "case/case.hpp"
#include "input/keys.hpp"

namespace radconv {

/// Every key of a case file, bound to `c`. Cell counts are multiplied by `refinement`.
Value case_schema(Case& c, double refinement);

Value mesh_schema(Case& target, double refinement);
Value boundaries_schema(Case& target);

/// The case reference, as Markdown.
std::string reference_page();
/// The same for editors.
std::string json_schema();

}  // namespace radconv
