#pragma once

#include <functional>

#include "flow/flow.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The role of a part whose unknowns Newton's method must not treat as the plain fluid's. All members are collective.
class InNewton {
 public:
  struct Unknown {
    int variable;
    Index at;
    bool is_given = false;
    /// With which multigrid averages it, so that a correction follows the best conductor.
    double weight = 1;
    /// What would take ages to settle is hastened on the way to a steady state: its inertia is lessened, or its
    /// equation is scaled up. These are the factors.
    double lightening = 1;
    double hastening = 1;
  };
  /// In an implicit step from x₀, dx/dt = rate (x - x₀ - share × the change in the step before).
  struct Storing {
    double rate = 0;
    double share = 0;
  };
  /// Of a variable's point.
  using Visit = std::function<void(int variable, const Index& at, double value)>;
  /// From `warming`, which has dθ/dt in the cells in storage order, it calls `add(cell's number, to continuity, to
  /// heat)`.
  using Coupling = std::function<void(const std::function<double(Offset)>& warming,
                                      const std::function<void(Offset, double, double)>& add)>;

  virtual ~InNewton() = default;

  [[nodiscard]] virtual std::vector<Unknown> own_unknowns() const { return {}; }
  /// Gives the tendencies that it sums itself, in place of the terms'.
  virtual void find_tendencies(Scheme /*scheme*/, const Visit& /*replace*/) {}
  /// Gives the factors that make the inertia the true one at the present state, and returns what it has off the
  /// diagonal, if anything.
  virtual Coupling find_inertia(const Visit& /*scale*/) { return {}; }
  /// For what it stores besides the unknowns, an implicit step in time begins. It may be taken back by another call.
  virtual void begin_storing(const Storing& /*step*/) {}
  /// The step stands, with the flow in its final state.
  virtual void finish_storing() {}
};

}  // namespace radconv::inline RADCONV_PRECISION
