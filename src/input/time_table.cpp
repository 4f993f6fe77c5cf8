#include "input/time_table.hpp"

#include <fmt/format.h>

#include "input/limits.hpp"
#include "input/names.hpp"
#include "input/table.hpp"
#include "input/text.hpp"
#include "input/units.hpp"
#include "input/values.hpp"

namespace radconv {
namespace {

using Kind = Entry::Kind;

/// A column's heading, such as "time (h)" or "air [degC]".
struct Heading {
  explicit Heading(const std::string& text) : name(text) {
    const std::size_t open = text.find_first_of("([");
    if (open == std::string::npos || !(text.ends_with(')') || text.ends_with(']'))) return;
    name = trimmed(text.substr(0, open));
    unit = trimmed(text.substr(open + 1, text.size() - open - 2));
  }

  std::string name;
  std::string unit;
};

Unit unit_for(const std::string& name, const std::string& si, const Place& place) {
  if (name.empty()) return {};
  const std::optional<Unit> unit = si.empty() ? std::nullopt : find_unit(name, si);
  if (!unit)
    place.refuse(fmt::format("{} is no unit of this value. Use {}.", in_quotes(name), si.empty() ? "none" : si));
  return *unit;
}

Entry list_of(const Table& table, const std::string& column, const Unit& unit, const char* name, const Place& place) {
  Entry list{.kind = Kind::list, .name = name, .place = place};
  for (std::size_t row = 0; row < table.rows(); ++row) {
    const double value = table.column(column)[row];
    if (!std::isfinite(value)) {
      table.place_of(row).refuse(fmt::format("has {} under {}, which is no number. Put one there, or remove the row.",
                                             in_quotes(table.text(column, row)), in_quotes(column)));
    }
    list.items.push_back(values::number_entry(unit.to_si(value), table.place_of(row)));
  }
  return list;
}

}  // namespace

bool names_time_table(const Entry& entry) {
  return entry.kind == Kind::map && std::ranges::all_of(std::array{"table", "column"}, [&](const char* key) {
           return entry.find(key) != nullptr && entry.find(key)->kind == Kind::scalar;
         });
}

Entry read_time_table(const Entry& reference, const std::string& si) {
  std::string file;
  std::string column;
  std::string unit_name;
  section({{"table", values::path(file), "", required(), "the file."},
           {"column", values::text(column), "", required(), "the name of the column that holds the values."},
           {"unit", values::text(unit_name), "", unset(), ""}})
      .read(reference);
  const auto is_wanted = [&](const std::string& heading) {
    return lower_case(heading) == lower_case(column) || lower_case(Heading(heading).name) == lower_case(column);
  };
  const Table table(file, Table::LastLine::whole, is_wanted);
  const std::vector<std::string>& names = table.names();
  const auto found = std::ranges::find_if(names, is_wanted);
  if (const auto count = std::ranges::count_if(names, is_wanted); count != 1) {
    reference.find("column")->place.refuse(fmt::format("{} has {} column {}. Name one of: {}.", file,
                                                       count == 0 ? "no" : "more than one", in_quotes(column),
                                                       join(names)));
  }
  if (table.rows() > limits::rows_in_time) {
    table.place_of_names().refuse(
        fmt::format("has more rows than the limit of {}. Keep those that the run needs.", limits::rows_in_time));
  }
  const Unit unit = unit_name.empty() ? unit_for(Heading(*found).unit, si, table.place_of_names())
                                      : unit_for(unit_name, si, reference.find("unit")->place);
  const Unit of_time = unit_for(Heading(names.front()).unit, "s", table.place_of_names());
  return {.kind = Kind::map,
          .items = {list_of(table, names.front(), of_time, "times", reference.place),
                    list_of(table, *found, unit, "values", reference.place)},
          .name = reference.name,
          .place = reference.place,
          .unit = unit.name};
}

Curve curve_in_time(const Entry& points) {
  const Entry* times = points.find("times");
  const Entry* values = points.find("values");
  if (times == nullptr || values == nullptr || points.items.size() != 2)
    points.place.refuse("must be a number, a formula, or a table such as {table: weather.csv, column: air}.");
  if (times->items.size() < 2 || times->items.size() != values->items.size())
    points.place.refuse("needs two or more times, and a value for each. Add what is missing.");
  Curve curve;
  for (std::size_t n = 0; n < times->items.size(); ++n) {
    const Entry& time = times->items[n];
    curve.arguments.push_back(require_number(time.text, time.place));
    curve.values.push_back(require_number(values->items[n].text, values->items[n].place));
    if (n > 0 && curve.arguments[n] <= curve.arguments[n - 1])
      time.place.refuse(
          "this time is not after the one before. Put the times in the first column, and count on past midnight.");
  }
  return curve;
}

}  // namespace radconv
