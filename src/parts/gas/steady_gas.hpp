#pragma once

#include "parts/gas/hot_gas.hpp"
#include "solvers/steady/in_newton.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The time derivatives that an ideal gas has besides those of Boussinesq's fluid, about a steady state. With Π = P/P₀:
///
///     continuity:  dρ/dt = ρ (dΠ/dt)/Π - ρ (dθ/dt)/T
///     heat:        -(R/c) T₀ dΠ/dt
///
/// In a closed box dΠ/dt is such that the mass stays as it is, and otherwise it is 0.
class SteadyGas : public HotGas, public InNewton {
 public:
  using HotGas::HotGas;

  Coupling find_inertia(const Visit& scale) override;
};

}  // namespace radconv::inline RADCONV_PRECISION
