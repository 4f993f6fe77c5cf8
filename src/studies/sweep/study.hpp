#pragma once

#include "studies/expression.hpp"

/// A case over lists of values.
namespace radconv::sweeping {

using Named = std::vector<std::pair<std::string, Expression>>;

struct Law {
  Expression quantity;
  Expression law;
  Named guess;
};

/// One combination of the varied values.
struct Point {
  std::string name;          ///< of its folder; it stays the same when the lists grow
  std::vector<int> indices;  ///< in each list
  std::vector<Entry> values;
  std::string failure{};
};

struct Study {
  std::string description;
  std::string case_file;
  std::vector<Entry> settings;
  std::vector<Entry> varied;  ///< each a list, under its key
  double refinement = 1;
  bool from_neighbour = true;
  Named quantities;
  std::vector<Law> laws;
  std::vector<Point> points;

  /// The varied values of a point, by their keys.
  [[nodiscard]] static Scope scope_of(const Point& point);
};

/// A value on one line.
std::string text_of(const Entry& value);

Study read_study(const std::filesystem::path& file);

}  // namespace radconv::sweeping
