#include "studies/validation/definition.hpp"

#include <fmt/format.h>

#include "input/limits.hpp"
#include "input/text.hpp"
#include "input/values.hpp"

namespace radconv::validation {
namespace {

using namespace values;

Value section_with(Rows& r, std::vector<Key> keys) {
  keys.insert(keys.end(), {
                              {"table", path(r.table), "", unset(), "A CSV file, whose columns become names."},
                              {"where", free_map(r.where), "", unset(), "The values that its rows must have."},
                              {"over", free_map(r.over), "", unset(), "More names, each with a list of values."},
                              {"let", definitions(r.definitions), "", unset(), "Names for formulas."},
                              {"if", expression(r.condition), "", unset(), "Only where this holds."},
                          });
  return section(keys);
}

Value check(Check& c) {
  const Condition has_tolerance{"a relative or absolute gap", [&c] { return c.measure != Check::Measure::above; }};
  const Value keys = section_with(
      c.rows,
      {
          {"quantity", text(c.quantity), "", required(), "What is checked, in words."},
          {"kind", choice(c.kind, {"verification", "comparison"}), "", by_default("verification"),
           "Against an exact or benchmark solution, or a correlation."},
          {"computed", expression(c.computed), "", required(), "A formula for radconv's value."},
          {"reference", expression(c.reference), "", required(), "A formula for the reference value."},
          {"uncertainty", expression(c.uncertainty), "", unset(), "A formula for the standard error of a time mean."},
          {"extrapolate", flag(c.extrapolates), "", by_default("false"),
           "Whether to judge the extrapolation to no mesh error."},
          {"against", expression(c.against), "", unset(), "A formula for the abscissa."},
          {"series", list_of(c.series, text), "", unset(), "The names that tell one curve from another."},
          {"fit", choice(c.fit, {"none", "exponent", "root", "factor"}), "", by_default("none"),
           "What to draw from each series."},
          {"constants", definitions(c.constants), "", unset(), "Names in the reference to fit, each with a guess."},
          {"fitted_where", expression(c.fitted_where), "", by_default("1"), "The rows that they are fitted to."},
          {"gap", choice(c.measure, {"relative", "absolute", "above"}), "", by_default("relative"),
           "How the two values are compared."},
          {"tolerance", number(c.tolerance, positive), "", required(), "The largest gap that passes.", has_tolerance},
          {"reason", text(c.reason), "", required(), "Why the tolerance is what it is."},
          {"source", text(c.source), "", required(), "Whose the reference is."},
      });
  return then(keys, [&c](const Entry& entry) { c.place = entry.place; });
}

Value group(Group& g) {
  return section_with(
      g.rows, {
                  {"full", flag(g.is_slow), "", by_default("false"), "Whether only the full suite has these runs."},
                  {"case", path(g.case_file), "", unset(), "The path of the case file."},
                  {"set", free_map(g.settings), "", unset(), "Keys of the case to replace."},
                  {"refine", expression(g.refinement), "", by_default("1"), "Multiplies every cell count."},
                  {"checks", list_of(g.checks, check), "", required(), "What is checked."},
              });
}

std::vector<Scope> rows_of(const Table& table, const std::vector<Entry>& where, const Scope& outer) {
  std::vector<Scope> scopes;
  for (std::size_t row = 0; row < table.rows(); ++row) {
    if (!std::all_of(where.begin(), where.end(), [&](const Entry& wanted) {
          return is_among(table.text(wanted.name, row), outer.fill_in(wanted));
        }))
      continue;
    Scope& scope = scopes.emplace_back(outer);
    for (const std::string& name : table.names()) scope.words[spelt_for_formulas(name)] = table.text(name, row);
  }
  return scopes;
}

}  // namespace

std::vector<Scope> Rows::within(const Scope& outer) const {
  std::vector<Scope> scopes = table.empty() ? std::vector{outer} : rows_of(Table(table), where, outer);
  for (const Entry& list : over) {
    const std::vector<Entry> values = one_or_all(list);
    if (scopes.size() * values.size() > limits::study_points)
      list.place.refuse(fmt::format("makes more rows than the limit of {}. Use fewer.", limits::study_points));
    std::vector<Scope> product;
    for (const Scope& scope : scopes) {
      for (const Entry& value : values)
        product.emplace_back(scope).words[list.name] = scalar_text(value, "a number or a word");
    }
    scopes = product;
  }
  for (Scope& scope : scopes) {
    for (const auto& [name, formula] : definitions) scope.definitions[name] = formula;
  }
  std::erase_if(scopes, [&](const Scope& scope) { return condition.is_given() && condition(scope) == 0; });
  return scopes;
}

Definition read_definition(const std::filesystem::path& folder) {
  Entry root = load_yaml(folder / definition_file);
  root.label("");
  Definition d{folder.filename().string(), {}, {}, {}};
  section({
              {"title", text(d.title), "", required(), "A few words."},
              {"text", text(d.text), "", required(), "A few lines on the case."},
              {"runs", list_of(d.groups, group), "", required(), "The runs, and what is checked on them."},
          })
      .read(root);
  return d;
}

}  // namespace radconv::validation
