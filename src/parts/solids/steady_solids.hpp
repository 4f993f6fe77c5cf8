#pragma once

#include "parts/solids/solids.hpp"
#include "solvers/steady/in_newton.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The solids in Newton's method. The terms conduct as if all were fluid, and the solids take back the excess, which
/// leaves an insulator's own heat to rounding. So that is summed by itself. An insulator would also take ages to
/// settle, and its equations would count for nothing, so it is hastened.
class SteadySolids : public Solids, public InNewton {
 public:
  explicit SteadySolids(Flow& flow);

  void update(Moment moment, const Change& change) override;
  void hold(const Box& cells) override;

  [[nodiscard]] std::vector<Unknown> own_unknowns() const override;
  void find_tendencies(Scheme scheme, const Visit& replace) override;
  Coupling find_inertia(const Visit& scale) override;

 private:
  [[nodiscard]] double conductivity_of(const SolidHeat::Cell& cell) const {
    return heat_.conductivity(cell.material) / heat_.conductivity(fluid_material);
  }

  std::vector<std::pair<Index, bool>> insulators_;  // and whether fluid passes through the cell
  Field conducted_;                                 // work space; empty if no rank has such a cell
};

}  // namespace radconv::inline RADCONV_PRECISION
