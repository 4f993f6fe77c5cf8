#pragma once

#include <functional>
#include <optional>

#include "input/document.hpp"

namespace radconv::sweeping {

/// One combination of the varied values.
struct Point {
  std::string name;              ///< of its folder; it stays the same when the lists grow
  std::vector<Entry> values;     ///< each under its name
  std::vector<int> indices;      ///< of each value, among those of its name
  std::vector<Entry> remarks{};  ///< the cells of a table's row that set nothing
  std::string mesh{};
  std::string failure{};
};

/// Gives the name under which a column is known to the study, if it is.
using Naming = std::function<std::optional<std::string>(const std::string& name)>;

/// The rows of a CSV file; without a file, one point that has no values. It warns of the rows and columns that it
/// passes over.
std::vector<Point> points_in(const std::string& table_file, const Naming& naming, std::vector<std::string>& warnings);

[[noreturn]] void refuse_unused(const std::string& name, const Place& place);

/// Each point with each value of `list`, which changes fastest.
std::vector<Point> combined(const std::vector<Point>& points, const Entry& list);

/// A value on one line.
std::string text_of(const Entry& value);

}  // namespace radconv::sweeping
