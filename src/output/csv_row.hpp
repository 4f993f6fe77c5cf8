#pragma once

#include <charconv>
#include <string>

#include "case/case.hpp"

namespace radconv {

/// Names stand beside their values, so that the header and the rows cannot fall out of step.
class Row {
 public:
  Row() {
    // Enough for most rows, of which a table may have millions.
    constexpr std::size_t usual_length = 1024;
    names_.reserve(usual_length);
    values_.reserve(usual_length);
  }

  void add(std::string_view name, double value) {
    // Much quicker than fmt at this many digits.
    std::array<char, 32> text{};
    char* end = std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::general, 15).ptr;
    add(name, std::isfinite(value) ? std::string_view(text.data(), end) : "nan");
  }
  void add(std::string_view name, std::string_view word) {
    names_.append(name).push_back(',');
    values_.append(word).push_back(',');
  }
  [[nodiscard]] std::string header() const { return line(names_); }
  [[nodiscard]] std::string values() const { return line(values_); }

 private:
  static std::string line(const std::string& cells) { return cells.substr(0, cells.size() - 1) + "\n"; }

  std::string names_;
  std::string values_;
};

/// A row that starts with the coordinates that are not periodic.
inline Row row_at(const Grid& grid, const Vector& position) {
  Row row;
  for (int d = 0; d < grid.dimension; ++d) {
    if (!grid.periodic[d]) row.add({&direction_names[d], 1}, position[d]);
  }
  return row;
}

}  // namespace radconv
