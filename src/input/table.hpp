#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "input/place.hpp"

namespace radconv {

/// A CSV file without quoted cells, under a line of names. Blank lines and those that start with '#' are skipped.
class Table {
 public:
  explicit Table(const std::filesystem::path& file);

  [[nodiscard]] std::size_t rows() const { return lines_.size(); }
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
  [[nodiscard]] std::size_t index_of(const std::string& name) const;

  Place place_;
  std::vector<std::string> names_;
  std::vector<std::string> lines_;
  std::vector<std::vector<double>> columns_;
};

}  // namespace radconv
