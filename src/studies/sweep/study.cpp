#include "studies/sweep/study.hpp"

#include <fmt/format.h>

#include "input/text.hpp"
#include "input/values.hpp"

namespace radconv::sweeping {
namespace {

using namespace values;

/// Where the points come from.
struct Variation {
  std::string table;
  std::vector<Entry> names;
  std::vector<Entry> keys;
  Expression condition;
};

Value view_with(View& v, std::vector<Key> keys) {
  keys.insert(keys.end(),
              {
                  {"quantity", expression(v.quantity), "", required(), "One of the quantities, or a formula."},
                  {"name", text(v.name), "", unset(), "The name of the plot's file."},
                  {"against", expression(v.against), "", unset(), "A formula for the abscissa."},
                  {"series", list_of(v.series, text), "", unset(), "The names that tell one curve from another."},
                  {"where", free_map(v.where), "", unset(), "The values that its points must have."},
                  {"if", expression(v.condition), "", unset(), "Only the points where this holds."},
              });
  return section(keys);
}

Value view(View& v) { return view_with(v, {}); }

Value law(Law& l) {
  return view_with(
      l.view,
      {
          {"law", expression(l.law), "", required(), "A formula in the varied keys and some constants."},
          {"guess", definitions(l.guess), "", required(), "Each constant, with a first value."},
          {"fitted_where", expression(l.fitted_where), "", unset(), "The points to fit; the rest test the fit."},
      });
}

Value study_schema(Study& s, Variation& v) {
  const auto keep_case = [&s](const Entry& entry) { s.case_file = entry; };
  return section({
      {"description", text(s.description), "", unset(), "Free text."},
      {"case", then(text(s.case_file.text), keep_case), "", required(), "The path of the case file."},
      {"table", path(v.table), "", unset(), "A CSV file of points, whose columns become names."},
      {"over", free_map(v.names), "", unset(), "More names, each with a list of values."},
      {"vary", free_map(v.keys), "", unset(), "Keys of the case, each with a list of values."},
      {"if", expression(v.condition), "", by_default("1"), "Only the points where this holds."},
      {"let", definitions(s.definitions), "", unset(), "Names for formulas."},
      {"set", free_map(s.settings), "", unset(), "Keys of the case that change at every point."},
      {"refine", expression(s.refinement), "", by_default("1"), "Multiplies every cell count."},
      {"from_neighbour", flag(s.from_neighbour), "", by_default("true"),
       "Whether a point starts from the nearest one solved."},
      {"quantities", definitions(s.quantities), "", unset(), "The columns of the table, each with its formula."},
      {"baseline", free_map(s.baseline), "", unset(), "The values that lead from a point to the one it is judged by."},
      {"fits", list_of(s.laws, law), "", unset(), "Laws to fit."},
      {"plots", list_of(s.plots, view), "", unset(), "What to plot, in place of every quantity."},
  });
}

void require_varied(const Study& study, const std::string& name, const Place& place) {
  std::vector<std::string> varied;
  for (const Entry& value : study.points.front().values) varied.push_back(value.name);
  if (std::ranges::count(varied, name) == 0)
    place.refuse(fmt::format("{} is not varied. Use one of: {}.", in_quotes(name), join(varied)));
}

}  // namespace

Scope Study::scope_of(const Point& point) const {
  Scope scope;
  for (const Entry& value : point.values) scope.words[spelt_for_formulas(value.name)] = text_of(value);
  scope.definitions.insert(definitions.begin(), definitions.end());
  return scope;
}

Study read_study(const std::filesystem::path& file) {
  Entry root = load_yaml(file);
  root.label("");
  Study study;
  Variation variation;
  study_schema(study, variation).read(root);
  study.points = points_in(variation.table);
  for (const Entry& list : variation.names) study.points = combined(study.points, list);
  for (const Entry& list : variation.keys) study.points = combined(study.points, list);
  study.varied_keys = variation.keys.size();
  if (study.points.front().values.empty())
    root.place.refuse("varies nothing. Give a key and its values: vary: {fluid.rayleigh: [1e4, 1e5]}.");
  std::erase_if(study.points, [&](const Point& point) { return variation.condition(study.scope_of(point)) == 0; });
  if (study.points.empty()) variation.condition.place().refuse("holds at no point. Loosen it.");

  for (const Entry& value : study.baseline) require_varied(study, value.name, value.place);
  std::vector<View> views = study.plots;
  for (const Law& law : study.laws) views.push_back(law.view);
  for (const View& view : views) {
    for (const std::string& name : view.series) require_varied(study, name, view.quantity.place());
    for (const Entry& value : view.where) require_varied(study, value.name, value.place);
  }
  return study;
}

}  // namespace radconv::sweeping
