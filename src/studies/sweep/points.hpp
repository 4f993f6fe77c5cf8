#pragma once

#include <functional>

#include "input/document.hpp"

namespace radconv::sweeping {

/// One combination of the varied values.
struct Point {
  std::string name;           ///< of its folder; it stays the same when the lists grow
  std::vector<Entry> values;  ///< each under its name
  std::vector<int> indices;   ///< of each value, among those of its name
  std::string mesh{};
  std::string failure{};
};

/// Gives the name under which a column, or a list, is known to the study.
using Naming = std::function<std::string(const std::string& name, const Place& place)>;

/// The rows of a CSV file; without a file, one point that has no values.
std::vector<Point> points_in(const std::string& table_file, const Naming& naming);

/// Each point with each value of `list`, which changes fastest.
std::vector<Point> combined(const std::vector<Point>& points, const Entry& list);

/// A value on one line.
std::string text_of(const Entry& value);

}  // namespace radconv::sweeping
