#pragma once

#include <set>

#include "studies/expression.hpp"
#include "studies/sweep/points.hpp"

/// A case over lists of values.
namespace radconv::sweeping {

/// One quantity at some of the points, as a plot shows it.
struct View {
  std::string name{};  ///< of the plot's file
  Expression quantity{};
  Expression against{};
  std::optional<std::vector<std::string>> series{};  ///< without it, all names but the abscissa
  std::vector<Entry> where{};
  Expression condition{};
};

struct Law {
  View view;
  Expression law;
  Named guess;
  Expression fitted_where{};
};

struct Study {
  std::string description;
  Entry case_file;
  std::vector<Entry> settings;
  std::set<std::string> varied_keys;  ///< the names of the points' values that are keys of the case
  Named definitions;
  Expression refinement;
  std::optional<bool> from_neighbour;
  Named quantities;
  std::vector<Entry> baseline;  ///< the values in which a point's baseline differs from it
  std::vector<Law> laws;
  std::vector<View> plots;
  std::vector<Point> points;
  std::vector<std::string> warnings;

  /// What formulas know of a point before it is solved.
  [[nodiscard]] Scope scope_of(const Point& point) const;
};

Study read_study(const std::filesystem::path& file);

}  // namespace radconv::sweeping
