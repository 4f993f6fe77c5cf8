#include "input/table.hpp"

#include <fmt/format.h>

#include <sstream>

#include "base/files.hpp"
#include "base/numbers.hpp"
#include "input/limits.hpp"
#include "input/text.hpp"

namespace radconv {
namespace {

std::vector<std::string> cells_of(const std::string& line) {
  std::vector<std::string> cells;
  for (std::size_t start = 0; start <= line.size();) {
    const std::size_t end = std::min(line.find(',', start), line.size());
    std::string& cell = cells.emplace_back(line, start, end - start);
    cell.erase(0, cell.find_first_not_of(" \t\""));
    cell.erase(cell.find_last_not_of(" \t\"") + 1);
    start = end + 1;
  }
  return cells;
}

}  // namespace

Table::Table(const std::filesystem::path& file) : place_(Place::in(file.string())) {
  std::istringstream lines(read_text(file, {}, limits::table_bytes));
  Place here = place_;
  for (std::string line; std::getline(lines, line);) {
    ++here.line;
    if (line.starts_with('#') || line.find_first_not_of(" \t") == std::string::npos) continue;
    const std::vector<std::string> cells = cells_of(line);
    if (names_.empty()) {
      names_ = cells;
      columns_.resize(cells.size());
      continue;
    }
    // A run that is under way, or was killed, may not have finished its last line.
    if (lines.eof() && cells.size() < names_.size()) break;
    if (cells.size() != names_.size())
      here.refuse(fmt::format("has {} cells under {} names. Part cells by commas, and use decimal points.",
                              cells.size(), names_.size()));
    for (std::size_t n = 0; n < cells.size(); ++n) columns_[n].push_back(parse_number(cells[n]).value_or(not_a_number));
    lines_.push_back(std::move(line));
  }
}

bool Table::has(const std::string& name) const { return std::find(names_.begin(), names_.end(), name) != names_.end(); }

std::size_t Table::index_of(const std::string& name) const {
  if (!has(name)) place_.refuse(fmt::format("has no column {}. Its columns are: {}.", in_quotes(name), join(names_)));
  return std::find(names_.begin(), names_.end(), name) - names_.begin();
}

std::string Table::text(const std::string& name, std::size_t row) const {
  return cells_of(lines_[row])[index_of(name)];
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
