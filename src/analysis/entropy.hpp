#pragma once

#include "flow/flow.hpp"
#include "results/budgets.hpp"

/// Entropy production (Selamet & Arpaci 1988, eqs. 42 to 44), for a case with an absolute temperature T:
///
///     s''' = (qK + qR)·grad(1/T) + (2 μ S:S + u''')/T
namespace radconv::inline RADCONV_PRECISION {

/// The role of a part that passes heat or momentum otherwise than the terms do. Both members are collective.
class Dissipative {
 public:
  virtual ~Dissipative() = default;

  /// Adds to each kind, in a unit of each cell's volume, what the terms' fluxes and these radiative ones leave out.
  virtual void add_entropy(const RadiativeFlux& radiative, std::array<Field, entropy::parts>& produced) const = 0;
  /// What it brings into the domain from elsewhere.
  [[nodiscard]] virtual double entropy_brought_in() const = 0;
};

/// Of a flow as it is now. The heat fluxes are the solver's own, on the faces, so that what the cells produce adds up
/// to what the boundary carries off.
class EntropyProduction {
 public:
  /// Collective.
  explicit EntropyProduction(const Flow& flow);

  void find_row(int part, int j, int k, double* values) const;

 private:
  template <int Dimension>
  void find_row_in(int part, int j, int k, double* values) const;

  const Flow& flow_;
  RadiativeFlux radiative_;
  std::array<Field, entropy::parts> of_parts_;  // empty if no part adds any
  double mean_temperature_;                     // absolute
};

/// What conduction, radiation and the flow take out through the boundary, for each unit of the volume. Collective.
double entropy_carried_off(const Flow& flow);

/// s''' on a wall, from the fluxes off it (their eq. 68).
inline double entropy_production_on_wall(const Coefficients& fluid, double theta, double conductive, double radiative) {
  return (conductive + radiative) * conductive / (fluid.conductivity * square(fluid.absolute_reference + theta));
}

}  // namespace radconv::inline RADCONV_PRECISION
