#include "studies/sweep/points.hpp"

#include <fmt/format.h>

#include <set>

#include "base/installation.hpp"
#include "input/limits.hpp"
#include "input/table.hpp"
#include "input/text.hpp"
#include "studies/run_values.hpp"

namespace radconv::sweeping {
namespace {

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

void require_few(std::size_t points, const Place& place) {
  if (points > limits::study_points)
    place.refuse(fmt::format("makes more points than the limit of {}. Split the study.", limits::study_points));
}

}  // namespace

std::vector<Point> points_in(const std::string& table_file, const Naming& naming) {
  if (table_file.empty()) return std::vector<Point>(1);
  const Table table(table_file);
  const Place place = Place::in(table_file);
  if (table.rows() == 0) place.refuse("has no rows. Give one for each point.");
  require_few(table.rows(), place);
  std::vector<Point> points(table.rows());
  for (const std::string& column : table.names()) {
    const std::string name = naming(column, place);
    if (std::ranges::count(points[0].values, name, &Entry::name) > 0)
      place.refuse(fmt::format("has the column {} twice. Keep one.", in_quotes(name)));
    std::map<std::string, int> levels;
    for (std::size_t row = 0; row < points.size(); ++row) {
      const std::string text = table.text(column, row);
      points[row].values.push_back({.kind = text == "null" ? Entry::Kind::nothing : Entry::Kind::scalar,
                                    .text = text,
                                    .name = name,
                                    .place = place});
      points[row].indices.push_back(levels.try_emplace(text, static_cast<int>(levels.size())).first->second);
    }
  }
  std::set<std::string> names;
  for (Point& point : points) {
    point.name = folder_name(point.values);
    if (!names.insert(point.name).second) place.refuse(fmt::format("has the row {} twice. Remove one.", point.name));
  }
  return points;
}

std::vector<Point> combined(const std::vector<Point>& points, const Entry& list) {
  if (list.kind != Entry::Kind::list || list.items.empty())
    list.place.refuse("must be a list of values, such as [1e4, 1e5].");
  require_few(points.size() * list.items.size(), list.place);
  std::vector<Point> product;
  for (const Point& point : points) {
    if (std::ranges::count(point.values, list.name, &Entry::name) > 0) list.place.refuse("is varied twice. Keep one.");
    for (int n = 0; n < std::ssize(list.items); ++n) {
      Point& next = product.emplace_back(point);
      next.indices.push_back(n);
      next.values.emplace_back(list.items[n]).name = list.name;
      next.name = folder_name(next.values);
    }
  }
  return product;
}

std::string text_of(const Entry& value) {
  if (value.kind == Entry::Kind::nothing) return "null";
  if (value.kind == Entry::Kind::scalar) return value.text;
  std::vector<std::string> items;
  for (const Entry& item : value.items) items.push_back((item.name.empty() ? "" : item.name + ": ") + text_of(item));
  return value.kind == Entry::Kind::list ? '[' + join(items) + "]" : '{' + join(items) + "}";
}

}  // namespace radconv::sweeping
