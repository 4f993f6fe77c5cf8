#pragma once

#include "elliptic/poisson.hpp"
#include "flow/flow.hpp"

namespace radconv {

/// Whether some face of the domain is open in part only.
bool has_partly_open_face(const Case& c);

/// Whether the case's pressure is found by the direct solver; refuses a request for it that cannot be met.
bool uses_direct_pressure_solver(const Case& c, const Layout& layout);

/// Removes the divergence from a vector field: ∇²φ = div u, u ← u - grad φ.
class Projection {
 public:
  explicit Projection(Flow& flow);

  /// Projects the velocity components of `vectors`, using `phi` as work space, and adds φ times `to_pressure` to the
  /// flow's pressure. Leaves the ghosts stale.
  void apply(State& vectors, Field& phi, double to_pressure);

 private:
  void subtract_gradient(State& vectors, const Field& phi, double to_pressure);

  Flow& flow_;
  Halo halo_;
  std::unique_ptr<Poisson> poisson_;
};

}  // namespace radconv
