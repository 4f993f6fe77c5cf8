#pragma once

#include "elliptic/poisson.hpp"
#include "flow/flow.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Whether some face of the domain is open in part only.
bool has_partly_open_face(const Case& c);

/// Whether the case's pressure is found by the direct solver; refuses a request for it that cannot be met.
bool uses_direct_pressure_solver(const Case& c, const Layout& layout);

/// Removes the divergence from a vector field, or all but a given expansion: ∇²φ = div u - that, u ← u - grad φ.
class Projection {
 public:
  explicit Projection(Flow& flow);

  /// Gives the vectors their final values on the faces of some planes of cells. It is called from the top down.
  using Finish = std::function<void(const Box& cells)>;

  /// Projects the velocity components of `vectors`, and adds φ times `to_pressure` to the flow's pressure. Of the
  /// ghosts, it needs those beyond a seam at the top, and leaves those of Halo::wrap filled.
  void apply_while(const Finish& finish, State& vectors, double to_pressure, const Field* expansion = nullptr);
  /// For vectors that are final already. It needs no ghosts.
  void apply(State& vectors, double to_pressure, const Field* expansion = nullptr);

 private:
  void find_divergence(State& vectors, const Box& cells, Field& r);
  void subtract_gradient(State& vectors, const Box& cells, const Field& phi, double to_pressure);

  Flow& flow_;
  Halo halo_;
  std::unique_ptr<Poisson> poisson_;
};

}  // namespace radconv::inline RADCONV_PRECISION
