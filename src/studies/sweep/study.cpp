#include "studies/sweep/study.hpp"

#include <fmt/format.h>

#include <sstream>

#include "case/schema.hpp"
#include "input/names.hpp"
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
                  {"series", maybe(v.series, [](std::vector<std::string>& names) { return list_of(names, text); }), "",
                   unset(), "The names that tell one curve from another."},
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
      {"table", path(v.table), "", unset(), "A CSV file of points, whose columns are keys of the case, or names."},
      {"over", free_map(v.names), "", unset(), "More names, each with a list of values."},
      {"vary", free_map(v.keys), "", unset(), "Keys of the case, each with a list of values."},
      {"if", expression(v.condition), "", by_default("1"), "Only the points where this holds."},
      {"let", definitions(s.definitions), "", unset(), "Names for formulas."},
      {"set", free_map(s.settings), "", unset(), "Keys of the case that change at every point."},
      {"refine", expression(s.refinement), "", by_default("1"), "Multiplies every cell count."},
      {"from_neighbour", maybe(s.from_neighbour, flag), "", unset(),
       "Whether a point starts from the nearest one solved."},
      {"quantities", definitions(s.quantities), "", unset(), "The columns of the table, each with its formula."},
      {"baseline", free_map(s.baseline), "", unset(), "The values that lead from a point to the one it is judged by."},
      {"fits", list_of(s.laws, law), "", unset(), "Laws to fit."},
      {"plots", list_of(s.plots, view), "", unset(), "What to plot, in place of every quantity."},
  });
}

/// The words that a study file uses in its formulas and in its choices of points.
class Vocabulary {
 public:
  explicit Vocabulary(const Entry& root) {
    for (const Entry& item : root.items) {
      if (item.name != "description" && item.name != "table") add(item);
    }
  }

  /// The study's own spelling of a name, if it uses the name at all. Letter case counts only to choose between two.
  [[nodiscard]] std::optional<std::string> find(const std::string& name) const {
    const std::string spelt = spelt_for_formulas(name);
    if (words_.contains(spelt) || words_.contains(name)) return name;
    const auto found = std::ranges::find(words_, lower_case(spelt), [](const auto& word) { return lower_case(word); });
    return found == words_.end() ? std::nullopt : std::optional(*found);
  }

 private:
  void add(const Entry& entry) {
    const bool is_value_of_case = entry.place.key.starts_with("set") || entry.place.key.starts_with("vary") ||
                                  entry.place.key.starts_with("over") || entry.place.key == "case";
    std::string text =
        is_value_of_case ? entry.text.substr(std::min(entry.text.find("$("), entry.text.size())) : entry.text;
    words_.insert(text);
    std::ranges::replace_if(
        text, [](unsigned char c) { return std::isalnum(c) == 0 && c != '_' && c != '.' && c < 0x80; }, ' ');
    std::istringstream words(text);
    for (std::string word; words >> word;) words_.insert(word);
    for (const Entry& item : entry.items) {
      if (entry.name == "where" || entry.name == "baseline") words_.insert(item.name);
      add(item);
    }
  }

  std::set<std::string> words_;
};

/// Notes a column or list that is a key of the case. None if it is neither that, nor used as a name.
std::optional<std::string> name_in(Study& study, const Vocabulary& vocabulary, const std::string& name) {
  if (name.empty()) return std::nullopt;
  std::optional<std::string> used = vocabulary.find(name);
  const std::optional<std::string> key = as_case_key(name);
  // A plain word such as `mesh` is the user's own name wherever the study uses it as one.
  if (key && (!used || key->find('.') != std::string::npos)) return *study.varied_keys.insert(*key).first;
  return used;
}

/// Such as `T in` and `T-in`.
void refuse_names_spelt_alike(const Study& study, const Place& place) {
  std::map<std::string, std::string> names;
  const auto add = [&](const std::string& name) {
    const auto& [spelt, first] = *names.emplace(spelt_for_formulas(name), name).first;
    if (first != name) {
      place.refuse(
          fmt::format("{} and {} are both {} in a formula. Rename one.", in_quotes(first), in_quotes(name), spelt));
    }
  };
  for (const Entry& value : study.points.front().values) {
    if (!study.varied_keys.contains(value.name)) add(value.name);
  }
  for (const auto& quantity : study.quantities) add(quantity.first);
}

/// Values that differ only in letter case would share a folder on some file systems.
void give_distinct_folders(std::vector<Point>& points) {
  FileNames names;
  std::map<std::string, std::string> folders;
  for (Point& point : points) {
    if (!folders.contains(point.name)) folders[point.name] = names.take(point.name);
    point.name = folders[point.name];
  }
}

void require_varied(const Study& study, const std::string& name, const Place& place) {
  const std::vector<std::string> varied = names_of(study.points.front().values);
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
  const Vocabulary vocabulary(root);
  const Naming naming = [&](const std::string& name) { return name_in(study, vocabulary, name); };
  study.points = points_in(variation.table, naming, study.warnings);
  for (Entry list : variation.names) {
    const std::optional<std::string> name = naming(list.name);
    if (!name) refuse_unused(list.name, list.place);
    list.name = *name;
    study.points = combined(study.points, list);
  }
  for (const Entry& list : variation.keys) {
    study.points = combined(study.points, list);
    study.varied_keys.insert(list.name);
  }
  if (study.points.front().values.empty())
    root.place.refuse("varies nothing. Give a key and its values: vary: {fluid.rayleigh: [1e4, 1e5]}.");
  refuse_names_spelt_alike(study, root.place);
  give_distinct_folders(study.points);
  std::erase_if(study.points, [&](const Point& point) { return variation.condition(study.scope_of(point)) == 0; });
  if (study.points.empty()) variation.condition.place().refuse("holds at no point. Loosen it.");

  for (const Entry& value : study.baseline) require_varied(study, value.name, value.place);
  std::vector<View> views = study.plots;
  for (const Law& law : study.laws) views.push_back(law.view);
  for (const View& view : views) {
    for (const std::string& name : view.series.value_or(std::vector<std::string>()))
      require_varied(study, name, view.quantity.place());
    for (const Entry& value : view.where) require_varied(study, value.name, value.place);
  }
  return study;
}

}  // namespace radconv::sweeping
