#pragma once

#include "case/reader.hpp"
#include "flow/flow.hpp"
#include "mesh/reductions.hpp"
#include "solvers/steady/steady_solver.hpp"
#include "solvers/transient/stepper.hpp"

namespace radconv {

/// Splits two axes wherever the number of ranks allows, which the cheapest layout of a small mesh would not.
inline Layout layout_for(const Case& c, int ranks) {
  Layout layout = choose_layout(c, ranks);
  if (c.grid.dimension == 3 && ranks > 2 && ranks % 2 == 0) layout.ranks = {1, 2, ranks / 2};
  return layout;
}

/// A report that never stops a steady solve.
inline bool goes_on(const SteadyProgress& /*progress*/, int /*linear_iterations*/) { return true; }

/// A case's flow, on all ranks unless told otherwise.
struct Model {
  explicit Model(const std::string& yaml, const Overrides& overrides = {},
                 const Communicator& ranks = Communicator::world())
      : description(parse_case(yaml, overrides)),
        mesh(description.grid, layout_for(description, ranks.size()), ranks),
        flow(description, mesh) {}
  Model(const std::string& yaml, const Overrides& overrides, const Layout& layout)
      : description(parse_case(yaml, overrides)),
        mesh(description.grid, layout, Communicator::world()),
        flow(description, mesh) {}

  void advance(double duration, int steps) {
    Stepper stepper(flow);
    for (int step = 0; step < steps; ++step) stepper.advance(duration * step / steps, duration / steps);
  }

  /// -div qR
  [[nodiscard]] Field radiative_heating() const {
    Field heating(mesh);
    for_each_row(mesh.cells(), [&](int j, int k) {
      flow.radiation()->add_heating(j, k, flow.state()[variable::temperature].row(j, k), 1, heating.row(j, k));
    });
    return heating;
  }

  Case description;
  Mesh mesh;
  Flow flow;
};

}  // namespace radconv
