#include "input/table.hpp"

#include <fmt/format.h>

#include <sstream>

#include "base/files.hpp"
#include "base/numbers.hpp"
#include "input/limits.hpp"
#include "input/text.hpp"

namespace radconv {
namespace {

struct Line {
  std::string text;
  int number;
};

/// Without the empty ones at the end, with which a spreadsheet pads its rows.
std::vector<std::string> cells_of(const std::string& line, char separator) {
  std::vector<std::string> cells(1);
  bool is_quoted = false;
  for (std::size_t n = 0; n < line.size(); ++n) {
    if (line[n] == separator && !is_quoted) {
      cells.emplace_back();
    } else if (line[n] != '"') {
      cells.back() += line[n];
    } else if (is_quoted && line[n + 1] == '"') {
      cells.back() += line[++n];
    } else {
      is_quoted = !is_quoted;
    }
  }
  for (std::string& cell : cells) cell = trimmed(cell);
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

std::string with_decimal_point(std::string cell) {
  std::ranges::replace(cell, ',', '.');
  return cell;
}

bool is_a_number(const std::string& cell) { return parse_number(with_decimal_point(cell)).has_value(); }

std::vector<Line> lines_with_content(const std::string& text) {
  std::vector<Line> lines;
  std::istringstream stream(text);
  int number = 0;
  for (std::string line; std::getline(stream, line);) {
    ++number;
    line = with_plain_signs(std::move(line));
    const std::string content = trimmed(line, " \t,;|\"");
    if (content.empty() || (content.starts_with('#') && !starts_with_failed_cell(content)) || line.starts_with("sep="))
      continue;
    lines.push_back({std::move(line), number});
  }
  return lines;
}

/// A comma comes last, as it also stands in numbers and titles.
char separator_of(const std::vector<Line>& lines) {
  for (const char separator : {'\t', ';', '|'}) {
    const auto has_it = [&](const Line& line) { return cells_of(line.text, separator).size() > 1; };
    if (std::all_of(lines.end() - std::min<std::ptrdiff_t>(2, std::ssize(lines)), lines.end(), has_it))
      return separator;
  }
  return ',';
}

/// A title has fewer cells than the rows, or is a phrase with another line of words below it.
std::size_t line_of_names(const std::vector<Line>& lines, char separator) {
  const std::size_t columns = cells_of(lines.back().text, separator).size();
  std::size_t n = 0;
  for (; n + 2 < lines.size(); ++n) {
    const std::vector<std::string> cells = cells_of(lines[n].text, separator);
    const std::vector<std::string> below = cells_of(lines[n + 1].text, separator);
    if (cells.size() >= columns && std::ranges::any_of(below, is_a_number)) break;
    if (cells.size() >= columns && cells[0].find(' ') == std::string::npos) break;
  }
  return n;
}

}  // namespace

Table::Table(const std::filesystem::path& file, LastLine last) : place_(Place::in(file.string())) {
  std::string text = read_text(file, {}, limits::table_bytes);
  if (last == LastLine::maybe_unfinished) text.erase(text.rfind('\n') + 1);
  std::vector<Line> lines = lines_with_content(text);
  if (lines.empty()) return;
  separator_ = separator_of(lines);
  const std::size_t first = line_of_names(lines, separator_);
  take_names(lines[first].text, {place_.origin, lines[first].number, ""});
  for (Line& line : std::span(lines).subspan(first + 1)) {
    const std::vector<std::string> cells = cells_in(line.text, {place_.origin, line.number, ""});
    for (std::size_t n = 0; n < cells.size(); ++n) columns_[n].push_back(parse_number(cells[n]).value_or(not_a_number));
    lines_.push_back(std::move(line.text));
  }
}

void Table::take_names(const std::string& line, const Place& here) {
  names_ = cells_of(line, separator_);
  columns_.resize(names_.size());
  if (std::ranges::all_of(names_, is_a_number))
    here.refuse("holds numbers where the names of the columns should stand. Add them, and use decimal points.");
}

std::vector<std::string> Table::cells_in(const std::string& line, const Place& here) const {
  std::vector<std::string> cells = cells_of(line, separator_);
  const auto separators = static_cast<std::size_t>(std::ranges::count(line, separator_));
  if (cells.size() > names_.size() || separators + 1 < names_.size()) {
    here.refuse(
        fmt::format("has {} cells under {} names. Give each row one cell for each name, and use decimal points.",
                    cells.size(), names_.size()));
  }
  cells.resize(names_.size());
  for (std::string& cell : cells) {
    if (starts_with_failed_cell(cell)) here.refuse(in_quotes(cell) + " is a spreadsheet's failed cell. Mend it there.");
    // Where semicolons part the cells, the comma is the decimal mark, and a point may group thousands.
    const std::size_t mark = cell.find(separator_ == ';' ? '.' : ',');
    if (mark == std::string::npos && cell.find(',') == std::string::npos) continue;
    if (!is_a_number(cell)) continue;
    const std::string whole = trimmed(cell.substr(0, mark), "+-");
    if (mark != std::string::npos && mark + 4 == cell.size() && whole.size() <= 3 && parse_number(whole) > 0.0 &&
        cell.find_first_of("eEdD") == std::string::npos) {
      here.refuse(in_quotes(cell) + " may have a decimal mark, or a mark between thousands. Write it as in 1.5e3.");
    }
    cell = with_decimal_point(cell);
  }
  return cells;
}

bool Table::has(const std::string& name) const { return std::find(names_.begin(), names_.end(), name) != names_.end(); }

std::size_t Table::index_of(const std::string& name) const {
  if (!has(name)) place_.refuse(fmt::format("has no column {}. Its columns are: {}.", in_quotes(name), join(names_)));
  return std::find(names_.begin(), names_.end(), name) - names_.begin();
}

std::string Table::text(const std::string& name, std::size_t row) const {
  return cells_in(lines_[row], place_)[index_of(name)];
}

std::vector<double> Table::levels(const std::string& name) const {
  std::vector<double> values = column(name);
  std::erase_if(values, [](double value) { return std::isnan(value); });
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
  return values;
}

std::vector<std::string> Table::coordinates() const {
  std::vector<std::string> found;
  for (const char* name : {"x", "y", "z", "time", "wavenumber"}) {
    if (has(name) && levels(name).size() > 1) found.emplace_back(name);
  }
  return found;
}

}  // namespace radconv
