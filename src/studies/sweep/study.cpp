#include "studies/sweep/study.hpp"

#include <fmt/core.h>

#include "base/installation.hpp"
#include "case/limits.hpp"
#include "case/text.hpp"
#include "case/values.hpp"

namespace radconv::sweeping {
namespace {

using namespace values;

Value law(Law& l) {
  return section({
      {"quantity", expression(l.quantity), "", required(), "What is fitted: one of the quantities, or a formula."},
      {"law", expression(l.law), "", required(), "A formula in the varied keys and some constants."},
      {"guess", definitions(l.guess), "", required(), "Each constant, with a first value."},
  });
}

Value study_schema(Study& s) {
  const auto example = std::make_shared<Law>();
  return section({
      {"description", text(s.description), "", unset(), "Free text."},
      {"case", path(s.case_file), "", required(), "The path of the case file."},
      {"vary", free_map(s.varied), "", required(), "Keys of the case, each with a list of values."},
      {"set", free_map(s.settings), "", unset(), "Keys of the case that change at every point."},
      {"refine", number(s.refinement, positive), "", by_default("1"), "Multiplies every cell count."},
      {"from_neighbour", flag(s.from_neighbour), "", by_default("true"),
       "Whether a point starts from the nearest one solved."},
      {"quantities", definitions(s.quantities), "", unset(), "The columns of the table, each with its formula."},
      {"fits",
       one_or_more(then(law(*example), [example](const Entry&) {}), [&s] { return law(s.laws.emplace_back()); }), "",
       unset(), "Laws to fit."},
  });
}

std::string folder_name(const std::vector<Entry>& values) {
  std::vector<std::string> parts;
  std::string exact;
  bool is_faithful = true;
  for (const Entry& value : values) {
    const std::string text = text_of(value);
    const bool is_plain = parse_number(text) || spelt_for_formulas(text) == text;
    is_faithful = is_faithful && is_plain;
    exact += text + "\n";
    parts.push_back(spelt_for_formulas(value.name.substr(value.name.rfind('.') + 1)) + "=" +
                    (is_plain ? text : spelt_for_formulas(text)));
  }
  const std::string name = join(parts, "_");
  constexpr std::size_t longest = 100;
  return is_faithful && name.size() <= longest
             ? name
             : fmt::format("{}_{:08x}", name.substr(0, longest), fingerprint(exact) >> 32);
}

/// The last key changes fastest.
std::vector<Point> points_of(const std::vector<Entry>& varied) {
  std::vector<Point> points(1);
  for (const Entry& list : varied) {
    if (list.kind != Entry::Kind::list || list.items.empty())
      list.place.refuse("must be a list of values, such as [1e4, 1e5].");
    if (points.size() * list.items.size() > limits::study_points)
      list.place.refuse(fmt::format("makes more points than the limit of {}. Split the study.", limits::study_points));
    std::vector<Point> product;
    for (const Point& point : points) {
      for (int n = 0; n < std::ssize(list.items); ++n) {
        Point& next = product.emplace_back(point);
        next.indices.push_back(n);
        next.values.emplace_back(list.items[n]).name = list.name;
        next.name = folder_name(next.values);
      }
    }
    points = product;
  }
  return points;
}

}  // namespace

std::string text_of(const Entry& value) {
  if (value.kind == Entry::Kind::nothing) return "null";
  if (value.kind == Entry::Kind::scalar) return value.text;
  std::vector<std::string> items;
  for (const Entry& item : value.items) items.push_back((item.name.empty() ? "" : item.name + ": ") + text_of(item));
  return value.kind == Entry::Kind::list ? "[" + join(items) + "]" : "{" + join(items) + "}";
}

Scope Study::scope_of(const Point& point) {
  Scope scope;
  for (const Entry& value : point.values) scope.words[spelt_for_formulas(value.name)] = text_of(value);
  return scope;
}

Study read_study(const std::filesystem::path& file) {
  Entry root = load_yaml(file);
  root.label("");
  Study study;
  study_schema(study).read(root);
  if (study.varied.empty())
    root.find("vary")->place.refuse("is empty. Give a key and its values: {fluid.rayleigh: [1e4, 1e5]}.");
  study.points = points_of(study.varied);
  return study;
}

}  // namespace radconv::sweeping
