#include "input/table.hpp"

#include <fmt/format.h>

#include "base/numbers.hpp"
#include "input/limits.hpp"
#include "input/text.hpp"

namespace radconv {
namespace {

using Cells = std::vector<std::string>;

/// Takes one row off the front of the text. A cell that starts with a quote may hold separators and line breaks; a
/// quote elsewhere is an inch.
Cells take_row(std::string_view& text, char separator, const Place& here) {
  Cells cells(1);
  bool is_quoted = false;
  std::size_t n = 0;
  for (; n < text.size() && (is_quoted || text[n] != '\n'); ++n) {
    if (is_quoted && text.substr(n).starts_with("\"\"")) {
      cells.back() += text[++n];
    } else if (text[n] == '"' && (is_quoted || trimmed(cells.back()).empty())) {
      is_quoted = !is_quoted;
    } else if (text[n] == separator && !is_quoted) {
      cells.emplace_back();
    } else {
      cells.back() += text[n];
    }
  }
  if (is_quoted) here.refuse("has a quote that is not closed. Close it at the end of its cell.");
  text.remove_prefix(std::min(n + 1, text.size()));
  for (std::string& cell : cells) cell = trimmed(cell, " \t\n");
  return cells;
}

/// Spreadsheets pad their rows with empty cells.
Cells without_padding(Cells cells) {
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

std::string with_decimal_point(std::string cell) {
  std::ranges::replace(cell, ',', '.');
  return cell;
}

bool is_a_number(const std::string& cell) { return parse_number(with_decimal_point(cell)).has_value(); }

/// The rest of a file, and the line at which it starts.
struct Rest {
  std::string_view text;
  Place place;

  /// Moves on to the next line that is neither empty nor a comment. False if there is none.
  bool find_row() {
    for (; !text.empty(); ++place.line) {
      const std::string_view line = text.substr(0, text.find('\n'));
      const std::string_view content = line.substr(std::min(line.find_first_not_of(" \t,;|\""), line.size()));
      // But #1 is a label.
      const bool is_comment = content.starts_with('#') && content.find_first_of("0123456789") != 1 &&
                              !starts_with_failed_cell(std::string(content));
      if (!content.empty() && !is_comment && !line.starts_with("sep=")) return true;
      text.remove_prefix(std::min(line.size() + 1, text.size()));
    }
    return false;
  }

  /// As it is written.
  std::string_view take(char separator) {
    const std::string_view before = text;
    take_row(text, separator, place);
    const std::string_view row = before.substr(0, before.size() - text.size());
    place.line += static_cast<int>(std::ranges::count(row, '\n'));
    return row;
  }

  [[nodiscard]] Cells peek(char separator) const {
    std::string_view ahead = text;
    return take_row(ahead, separator, place);
  }

  /// That of the next row. A comma comes last, as it also stands in names.
  [[nodiscard]] char separator() const {
    for (const char mark : {'\t', ';', '|'}) {
      if (peek(mark).size() > 1) return mark;
    }
    return ',';
  }
};

/// From the first row that holds a name, or else from the very first.
Rest without_titles(const Rest& whole, const Table::IsName& is_name) {
  for (Rest rest = whole; rest.find_row(); rest.take(rest.separator())) {
    if (std::ranges::any_of(rest.peek(rest.separator()), is_name)) return rest;
  }
  return whole;
}

}  // namespace

bool Table::is_one_word(const std::string& cell) { return !cell.empty() && cell.find(' ') == std::string::npos; }

Table::Table(const std::filesystem::path& file, LastLine last, const IsName& is_name)
    : place_(Place::in(file.string())) {
  std::string text = with_plain_signs(read_text(file, {}, limits::table_bytes));
  if (last == LastLine::maybe_unfinished) text.erase(text.rfind('\n') + 1);
  Rest rest = without_titles({text, Place::in(file.string(), 1)}, is_name);
  if (!rest.find_row()) return;
  separator_ = rest.separator();
  names_ = without_padding(rest.peek(separator_));
  columns_.resize(names_.size());
  if (std::ranges::all_of(names_, is_a_number))
    rest.place.refuse("holds numbers where the names of the columns should stand. Add them, and use decimal points.");
  place_.line = rest.place.line;
  rest.take(separator_);
  while (rest.find_row()) {
    const Place here = rest.place;
    const Cells cells = cells_in(rows_.emplace_back(Row{std::string(rest.take(separator_)), here.line}));
    for (std::size_t n = 0; n < cells.size(); ++n) columns_[n].push_back(parse_number(cells[n]).value_or(not_a_number));
  }
}

Cells Table::cells_in(const Row& row) const {
  const Place here{place_.origin, row.line, ""};
  std::string_view text = row.text;
  Cells cells = take_row(text, separator_, here);
  const std::size_t written = cells.size();
  cells = without_padding(std::move(cells));
  if (cells.size() > names_.size() || written < names_.size()) {
    here.refuse(
        fmt::format("has {} cells under the {} names of line {}. Give each row one cell for each name, parted as the "
                    "names are, and use decimal points. Start any title or note with '#'.",
                    cells.size(), names_.size(), place_.line));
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

std::string Table::text(const std::string& name, std::size_t row) const { return cells_in(rows_[row])[index_of(name)]; }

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
