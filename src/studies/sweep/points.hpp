#pragma once

#include "input/document.hpp"

namespace radconv::sweeping {

/// One combination of the varied values.
struct Point {
  std::string name;           ///< of its folder; it stays the same when the lists grow
  std::vector<Entry> values;  ///< each under its name; the keys of the case come last
  std::vector<int> indices;   ///< of each value, among those of its name
  std::string mesh{};
  std::string failure{};
};

/// The rows of a CSV file; without a file, one point that has no values.
std::vector<Point> points_in(const std::string& table_file);

/// Each point with each value of `list`, which changes fastest.
std::vector<Point> combined(const std::vector<Point>& points, const Entry& list);

/// A value on one line.
std::string text_of(const Entry& value);

}  // namespace radconv::sweeping
