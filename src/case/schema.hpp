#pragma once

#include "case/case.hpp"
#include "input/keys.hpp"

namespace radconv {

/// Every key of a case file, bound to `c`. Cell counts are multiplied by `refinement`.
Value case_schema(Case& c, double refinement);

Value mesh_schema(Case& target, double refinement);
Value radiation_schema(Case& c);
Value boundaries_schema(Case& target);
Value solids_schema(Case& target);
Value scalars_schema(Case& target);
Value scalar_conditions_schema(ScalarExchange& target, const Case& c);
Value contacts_schema(Case& c);
Value layers_schema(std::vector<Layer>& layers, const Case& c);
/// `material`, `conductivity` and `heat_capacity`. One of the first two is needed.
std::vector<Key> material_keys(Material& m, const Case& c, const Condition& when, bool by_axis);
void require_conductivity(const Material& m, Place place);
Value emissivity_schema(Emitter& target);

/// A dotted path in any letter case as the schema spells it, if it leads to a key of a case.
std::optional<std::string> as_case_key(const std::string& path);

/// The case reference, as Markdown.
std::string reference_page();
/// The same for editors.
std::string json_schema();

}  // namespace radconv
