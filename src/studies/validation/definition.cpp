#include "studies/validation/definition.hpp"

#include <fmt/format.h>

#include <set>

#include "base/files.hpp"
#include "input/limits.hpp"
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
  const auto take_kind = [&c](int index) { c.kind_of_source = index == 0 ? Kind::verification : Kind::finding; };
  const Value keys = section_with(
      c.rows,
      {
          {"quantity", text(c.quantity), "", required(), "What is checked, in words."},
          {"kind", one_of({"verification", "comparison"}, take_kind), "", unset(),
           "With comparison, its source is one of the laws."},
          {"control", text(c.control), "", unset(), "Why it is meant to miss."},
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
          {"decides", expression(c.decides), "", by_default("1"), "The rows that can decide a law."},
          {"gap", choice(c.measure, {"relative", "absolute", "above"}), "", by_default("relative"),
           "How the two values are compared."},
          {"tolerance", number(c.tolerance, positive), "", required(), "The largest gap that passes.", has_tolerance},
          {"reason", text(c.reason), "", required(), "Why the tolerance is what it is."},
          {"source", text(c.source), "", required(), "Whose the reference is."},
      });
  return then(keys, [&c](const Entry& entry) { c.place = entry.place; });
}

Value group(Group& g) {
  const Value keys = section_with(
      g.rows, {
                  {"full", flag(g.is_slow), "", by_default("false"), "Whether only the full suite has these runs."},
                  {"case", path(g.case_file), "", unset(), "The path of the case file."},
                  {"set", free_map(g.settings), "", unset(), "Keys of the case to replace."},
                  {"refine", expression(g.refinement), "", by_default("1"), "Multiplies every cell count."},
                  {"checks", list_of(g.checks, check), "", required(), "What is checked."},
              });
  return then(keys, [&g](const Entry& entry) {
    if (g.checks.empty()) entry.place.refuse("checks nothing. Add a check.");
  });
}

/// A value of a list that picks no row would leave its point out unseen.
void require_rows_for(const Entry& wanted, const Table& table) {
  for (const Entry& value : wanted.items) {
    bool is_found = false;
    for (std::size_t row = 0; row < table.rows(); ++row)
      is_found = is_found || is_among(table.text(wanted.name, row), value);
    if (!is_found) value.place.refuse(fmt::format("no row of the table has {}. Correct it.", in_quotes(value.text)));
  }
}

std::vector<Scope> rows_of(const Table& table, const std::vector<Entry>& where, const Scope& outer) {
  for (const Entry& wanted : where) require_rows_for(outer.fill_in(wanted), table);
  std::vector<Scope> scopes;
  for (std::size_t row = 0; row < table.rows(); ++row) {
    const auto has = [&](const Entry& wanted) { return is_among(table.text(wanted.name, row), outer.fill_in(wanted)); };
    if (!std::ranges::all_of(where, has)) continue;
    Scope& scope = scopes.emplace_back(outer);
    for (const std::string& name : table.names()) scope.words[spelt_for_formulas(name)] = table.text(name, row);
  }
  return scopes;
}

void require_that_it_can_fail(const Check& c) {
  if (c.computed.text() == c.reference.text())
    c.place.refuse("sets a value beside itself, and so cannot fail. Correct 'computed' or 'reference'.");
  if (c.kind() != Kind::finding && c.measure == Check::Measure::relative && c.tolerance >= 1)
    c.place.refuse("has a tolerance that even a result of 0 would meet. Give it as a share, such as 0.05 for 5 %.");
  if (c.kind() == Kind::validation && c.measure == Check::Measure::above)
    c.place.refuse("is against a measurement, and so needs a band. Give it a relative or absolute gap.");
}

Value gap(double& target) { return number(target, any_number); }

Pins read_pins(const std::filesystem::path& file) {
  Pins pins;
  if (!is_there(file)) return pins;
  Entry root = load_yaml(file);
  root.label("");
  for (const Entry& entry : root.items) list_of(pins[entry.name], gap).read(entry);
  return pins;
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
  std::erase_if(scopes, [&](const Scope& scope) { return !condition.holds(scope); });
  return scopes;
}

Definition read_definition(const std::filesystem::path& folder) {
  Entry root = load_yaml(folder / definition_file);
  root.label("");
  Definition d{folder.filename().string(), {}, {}, {}, read_pins(folder / pins_file)};
  std::vector<std::string> measurements;
  std::vector<std::string> laws;
  section({
              {"title", text(d.title), "", required(), "A few words."},
              {"text", text(d.text), "", required(), "A few lines on the case."},
              {"measurements", list_of(measurements, text), "", unset(), "The sources that were measured."},
              {"laws", list_of(laws, text), "", unset(), "The sources that are a paper's law."},
              {"runs", list_of(d.groups, group), "", required(), "The runs, and what is checked on them."},
          })
      .read(root);
  if (d.groups.empty()) root.place.refuse("has no runs. Add some.");
  std::set<std::string> validated;
  for (Group& g : d.groups) {
    for (Check& c : g.checks) {
      if (std::ranges::count(laws, c.source) > 0) c.kind_of_source = Kind::finding;
      if (std::ranges::count(measurements, c.source) > 0) {
        if (c.kind_of_source == Kind::finding)
          c.place.refuse(in_quotes(c.source) + " is both a measurement and a law. Keep one of the two.");
        c.kind_of_source = Kind::validation;
      }
      if (c.kind() == Kind::validation && !validated.insert(c.quantity).second)
        c.place.refuse("would share its pinned gaps with another validation. Give it a quantity of its own.");
      require_that_it_can_fail(c);
    }
  }
  return d;
}

void require_one_kind_for_each_source(const std::vector<Definition>& suite) {
  std::map<std::string, const Check*> first_uses;
  for (const Definition& definition : suite) {
    for (const Group& g : definition.groups) {
      for (const Check& c : g.checks) {
        const Check& first = *first_uses.try_emplace(c.source, &c).first->second;
        if (first.kind_of_source == c.kind_of_source) continue;
        c.place.refuse(fmt::format(
            "its source {} is of another kind in {}:{}. A source is a solution, a measurement or a law for all its "
            "checks: remove 'kind' and list it alike under 'measurements' or 'laws', or name two sources.",
            in_quotes(c.source), *first.place.origin, first.place.line));
      }
    }
  }
}

}  // namespace radconv::validation
