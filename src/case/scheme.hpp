#pragma once

#include "case/case.hpp"

namespace radconv {

/// Of advection. `relaxed` is `central` with the relaxation of large-eddy simulation. `mixed` is `bounded` for heat,
/// and `central` for a velocity that has an eddy viscosity. `upwind` is `bounded` without its second-order part: the
/// compact stand-in from which Newton's preconditioner is made.
enum class Scheme { central, relaxed, bounded, mixed, upwind };

/// The relaxation does not keep bounds, so with bounded advection `les` is an eddy viscosity.
inline Scheme scheme_of(const Case& c) {
  if (c.solver.advection == Advection::bounded) return c.resolves_large_eddies() ? Scheme::mixed : Scheme::bounded;
  return c.closure == Closure::les ? Scheme::relaxed : Scheme::central;
}
inline bool has_eddy_viscosity(const Case& c) { return c.models_eddies() && scheme_of(c) != Scheme::relaxed; }

}  // namespace radconv
