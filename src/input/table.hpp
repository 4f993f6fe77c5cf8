#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "input/place.hpp"

namespace radconv {

/// A table under a line of names, as radconv or a spreadsheet saves it. That line shows how the cells are parted: by
/// commas, or by semicolons or tabs, and then perhaps with decimal commas. Empty rows and those that start with '#' are
/// skipped.
class Table {
 public:
  /// A run that is under way, or was killed, may not have finished the last line of its table.
  enum class LastLine { whole, maybe_unfinished };

  using IsName = std::function<bool(const std::string& cell)>;

  /// Lines above the first that holds a name are titles.
  explicit Table(const std::filesystem::path& file, LastLine last = LastLine::whole,
                 const IsName& is_name = is_one_word);

  [[nodiscard]] std::size_t rows() const { return rows_.size(); }
  [[nodiscard]] const Place& place_of_names() const { return place_; }
  [[nodiscard]] Place place_of(std::size_t row) const { return {place_.origin, rows_[row].line, ""}; }
  [[nodiscard]] const std::vector<std::string>& names() const { return names_; }
  [[nodiscard]] bool has(const std::string& name) const;
  /// NaN where a cell is no number. These refuse a name that the file lacks.
  [[nodiscard]] const std::vector<double>& column(const std::string& name) const { return columns_[index_of(name)]; }
  [[nodiscard]] std::string text(const std::string& name, std::size_t row) const;
  /// The distinct values of a column, rising.
  [[nodiscard]] std::vector<double> levels(const std::string& name) const;
  /// The columns against which a table of results is laid out, but for those with a single value.
  [[nodiscard]] std::vector<std::string> coordinates() const;

 private:
  struct Row {
    std::string text;
    int line;
  };

  static bool is_one_word(const std::string& cell);
  [[nodiscard]] std::size_t index_of(const std::string& name) const;
  [[nodiscard]] std::vector<std::string> cells_in(const Row& row) const;

  Place place_;
  char separator_ = ',';
  std::vector<std::string> names_;
  std::vector<Row> rows_;
  std::vector<std::vector<double>> columns_;
};

}  // namespace radconv
