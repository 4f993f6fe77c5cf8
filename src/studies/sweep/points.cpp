#include "studies/sweep/points.hpp"

#include <fmt/format.h>

#include <set>

#include "base/installation.hpp"
#include "input/limits.hpp"
#include "input/measure.hpp"
#include "input/table.hpp"
#include "input/text.hpp"
#include "input/units.hpp"
#include "studies/run_values.hpp"

namespace radconv::sweeping {
namespace {

/// With '_' for each byte that is not a plain letter, a digit or a dot.
std::string in_ascii(std::string text) {
  std::ranges::replace_if(
      text, [](unsigned char letter) { return std::isalnum(letter) == 0 && letter != '.'; }, '_');
  return text;
}

std::string folder_name(const std::vector<Entry>& values) {
  std::vector<std::string> parts;
  std::string exact;
  bool is_faithful = true;
  for (const Entry& value : values) {
    const std::string text = text_of(value);
    const bool is_plain = parse_number(text) || in_ascii(text) == text;
    is_faithful = is_faithful && is_plain;
    exact += text + "\n";
    parts.push_back(in_ascii(value.name.substr(value.name.rfind('.') + 1)) + "=" + (is_plain ? text : in_ascii(text)));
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

/// A number, with or without a unit.
bool holds_amount(const Table& table, const std::string& column, std::size_t row) {
  return !std::isnan(table.column(column)[row]) || is_measure(table.text(column, row));
}

/// Whether a row is labelled as the total or the mean of the rows above it, and has that in some column.
bool sums_up(const Table& table, std::size_t row, const std::vector<std::size_t>& above) {
  const auto has_label = [&](const std::set<std::string>& labels) {
    return std::ranges::any_of(table.names(), [&](const std::string& column) {
      return labels.contains(lower_case(trimmed(table.text(column, row), ":")));
    });
  };
  const bool is_total = has_label({"total", "totals", "grand total", "sum", "summe", "gesamt", "somme", "suma"});
  if (above.size() < 2 || !(is_total || has_label({"average", "mean"}))) return false;
  const auto has_sum = [&](const std::string& name) {
    const std::vector<double>& column = table.column(name);
    double sum = 0;
    for (const std::size_t other : above) sum += column[other];
    const bool varies = std::ranges::any_of(above, [&](std::size_t other) { return column[other] != column[row]; });
    constexpr double rounding = 1e-3;
    return varies &&
           std::abs(column[row] * static_cast<double>(is_total ? 1 : above.size()) - sum) <= rounding * std::abs(sum);
  };
  return std::ranges::any_of(table.names(), has_sum);
}

/// Such a row would fail as a point, and the others would be solved without their units.
void refuse_row_of_units(const Table& table) {
  const auto has_amount = [&](const std::string& column) { return holds_amount(table, column, 0); };
  if (table.rows() < 2 || std::ranges::any_of(table.names(), has_amount)) return;
  for (const std::string& column : table.names()) {
    const std::string text = table.text(column, 0);
    if (!std::isnan(table.column(column)[1]) && (is_unit(text) || trimmed(text, "[]()") == "-"))
      table.place_of(0).refuse(
          "is a row of units. Remove it, and give them in each cell, or under `set` as in $(x) mm.");
  }
}

/// Those that are points.
std::vector<std::size_t> rows_of(const Table& table, std::vector<std::string>& warnings) {
  std::vector<std::size_t> rows;
  for (std::size_t row = 0; row < table.rows(); ++row) {
    if (sums_up(table, row, rows)) {
      warnings.push_back(table.place_of(row).remark("sums up the rows above it, and is not solved."));
    } else {
      rows.push_back(row);
    }
  }
  return rows;
}

/// A column of amounts that nothing uses, or one with a dot in its name, is more likely misspelt than a remark.
bool may_be_remarks(const Table& table, const std::string& column, const std::vector<std::size_t>& rows) {
  const auto is_words = [&](std::size_t row) { return !holds_amount(table, column, row); };
  return column.empty() || (column.find('.') >= column.size() - 1 && std::ranges::any_of(rows, is_words));
}

Entry value_at(const Table& table, const std::string& column, std::size_t row) {
  const std::string text = table.text(column, row);
  if (text.find(unreadable_mark) != std::string::npos) table.place_of(row).refuse(in_quotes(text) + " cannot be read.");
  // A path in a cell is relative to the working folder, so its place has no line.
  return {.kind = text == "null" ? Entry::Kind::nothing : Entry::Kind::scalar,
          .text = text,
          .place = {table.place_of(row).origin, 0, ""}};
}

}  // namespace

std::vector<Point> points_in(const std::string& table_file, const Naming& naming, std::vector<std::string>& warnings) {
  if (table_file.empty()) return std::vector<Point>(1);
  const Table table(table_file, Table::LastLine::whole,
                    [&](const std::string& cell) { return !parse_number(cell) && naming(cell).has_value(); });
  const Place& place = table.place_of_names();
  if (table.rows() == 0) place.refuse("has no rows. Give one for each point.");
  require_few(table.rows(), place);
  refuse_row_of_units(table);
  const std::vector<std::size_t> rows = rows_of(table, warnings);
  std::vector<Point> points(rows.size());
  for (const std::string& column : table.names()) {
    const std::optional<std::string> name = naming(column);
    if (!name) {
      if (!may_be_remarks(table, column, rows)) refuse_unused(column, place);
      if (column.empty()) continue;
      warnings.push_back(place.remark(
          fmt::format("the column {} sets nothing, and is only copied into sweep.csv.", in_quotes(column))));
      for (std::size_t n = 0; n < rows.size(); ++n)
        points[n].remarks.push_back({.kind = Entry::Kind::scalar, .text = table.text(column, rows[n]), .name = column});
      continue;
    }
    if (std::ranges::count(points[0].values, *name, &Entry::name) > 0)
      place.refuse(fmt::format("has the column {} twice. Keep one.", in_quotes(*name)));
    std::map<std::string, int> levels;
    for (std::size_t n = 0; n < rows.size(); ++n) {
      Entry& value = points[n].values.emplace_back(value_at(table, column, rows[n]));
      value.name = *name;
      points[n].indices.push_back(levels.try_emplace(value.text, static_cast<int>(levels.size())).first->second);
    }
  }
  if (points[0].values.empty()) refuse_unused(table.names()[0], place);
  std::set<std::string> names;
  for (std::size_t n = 0; n < rows.size(); ++n) {
    points[n].name = folder_name(points[n].values);
    if (!names.insert(points[n].name).second)
      table.place_of(rows[n]).refuse(fmt::format("has the row {} twice. Remove one.", points[n].name));
  }
  return points;
}

void refuse_unused(const std::string& name, const Place& place) {
  place.refuse(
      fmt::format("{0} is no key of a case, and nothing in the study uses it. Correct it, remove it, or use it "
                  "under `set`, as in fluid.rayleigh: $({1}).",
                  in_quotes(name), spelt_for_formulas(first_characters(name, limits::name_length))));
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
