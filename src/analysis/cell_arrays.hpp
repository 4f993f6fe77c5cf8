#pragma once

#include <functional>

#include "flow/flow.hpp"

namespace radconv {

/// A scalar or a vector in the cells, in the user's units and directions.
struct CellArray {
  std::string name;
  int components;
  /// Writes one component of the row (j, k).
  std::function<void(int component, int j, int k, double* values)> fill_row;
};

/// A field plus `offset`, times `factor`.
CellArray scalar_array(std::string name, const Mesh& mesh, const Field& field, double factor, double offset);
/// The means of the velocities on each cell's faces. They need their halo.
CellArray velocity_array(std::string name, const Mesh& mesh, const State& state);

/// Those that the case wants to see, of the flow as it is now. Collective.
std::vector<CellArray> cell_arrays(const Flow& flow);

}  // namespace radconv
