#pragma once

#include "studies/expression.hpp"
#include "studies/sweep/points.hpp"

/// A case over lists of values.
namespace radconv::sweeping {

using Named = std::vector<std::pair<std::string, Expression>>;

/// One quantity at some of the points, as a plot shows it.
struct View {
  std::string name{};  ///< of the plot's file
  Expression quantity{};
  Expression against{};
  std::vector<std::string> series{};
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
  std::size_t varied_keys = 0;
  Named definitions;
  Expression refinement;
  bool from_neighbour = true;
  Named quantities;
  std::vector<Entry> baseline;  ///< the values in which a point's baseline differs from it
  std::vector<Law> laws;
  std::vector<View> plots;
  std::vector<Point> points;

  /// What formulas know of a point before it is solved.
  [[nodiscard]] Scope scope_of(const Point& point) const;
  /// Those of its values that are keys of the case.
  [[nodiscard]] std::span<const Entry> keys_of(const Point& point) const {
    return std::span(point.values).last(varied_keys);
  }
};

Study read_study(const std::filesystem::path& file);

}  // namespace radconv::sweeping
