#pragma once

#include <functional>

#include "flow/state.hpp"
#include "radiation/surface.hpp"
#include "results/readings.hpp"

/// What parts tell of the flow as it is now, in the user's units and directions. The history, the means over time with
/// their error bars, the summary, the tables and the fields all follow from it.
namespace radconv::inline RADCONV_PRECISION {

struct Reading {
  enum class Over { mean, lowest, highest };

  ResultPath path;
  double value;
  std::string column{};       ///< of history.csv, if it is to be there
  std::string uncertainty{};  ///< the key beside it that gets its standard error, if any
  Over time = Over::mean;
  /// Of this moment in a mean over time. Such a mean may begin when a stored run is resumed.
  std::optional<double> weight{};
};

/// Something that passes heat to the fluid. A steady run estimates the mesh's error in both of its numbers, which goes
/// under `heat_flow` and `temperature` in its part of the summary.
struct Body {
  ResultPath path;
  double heat_flow;
  double temperature;
  bool is_held;  ///< at its temperature
  bool releases_heat;
};

struct Report {
  /// The history needs only the readings with a column. Those that are given at the end alone are not averaged.
  enum class For { history, record, end };

  For purpose;
  std::vector<Reading> readings{};
  std::vector<Body> bodies{};

  void add(Reading reading) { readings.push_back(std::move(reading)); }
};

/// A scalar or a vector in the cells.
struct CellArray {
  std::string name;
  int components;
  /// Writes one component of the row (j, k).
  std::function<void(int component, int j, int k, double* values)> fill_row;
};

/// A field plus `offset`, times `factor`.
inline CellArray scalar_array(std::string name, const Mesh& mesh, const Field& field, double factor, double offset) {
  return {std::move(name), 1,
          [=, &field, length = mesh.axis(0).count](int /*component*/, int j, int k, double* values) {
            const Real* row = field.row(j, k);
            std::transform(row, row + length, values, [&](double value) { return factor * (value + offset); });
          }};
}

struct Picture {
  /// The surface on which a field has a value.
  struct Level {
    const Field* field;
    double value;
  };
  /// For the table of one of the case's boundaries.
  struct WallColumn {
    int boundary;
    std::string name;
    std::function<double(const Surface&, const Index& cell)> value;
  };

  bool is_frame = false;  ///< whether it is for ParaView alone, and so may have what is costly
  std::vector<CellArray> arrays{};
  std::optional<Level> level{};
  std::vector<WallColumn> on_walls{};
};

}  // namespace radconv::inline RADCONV_PRECISION
