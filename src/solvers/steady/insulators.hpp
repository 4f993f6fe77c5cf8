#pragma once

#include "flow/flow.hpp"

namespace radconv {

/// The cells of the solids that conduct far less than the fluid. The terms conduct as if all were fluid, and the solids
/// take back the excess, which leaves such a cell's own heat to rounding. Here that heat is summed by itself.
class Insulators {
 public:
  struct Cell {
    Index at;
    double conductivity;  ///< over the fluid's
    bool is_shut;         ///< or else a curved surface lets some fluid through it
  };

  explicit Insulators(Flow& flow);

  [[nodiscard]] const std::vector<Cell>& cells() const { return cells_; }
  /// The rate at which the flow's state would warm each of them if it were fluid. Collective.
  template <Scheme Kind>
  [[nodiscard]] std::vector<double> warming() const;

 private:
  Flow& flow_;
  std::vector<Cell> cells_;
  mutable Field conducted_;  // work space; empty if no rank has such a cell
};

}  // namespace radconv
