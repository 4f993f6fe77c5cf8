#pragma once

#include <functional>
#include <memory>

#include "mesh/field.hpp"
#include "mesh/side.hpp"

namespace radconv {

/// Solves -∇²φ = r at the cell centres. On the boundary φ is zero where it is open, and has no flux elsewhere.
class Poisson {
 public:
  /// Writes r into φ's own cells in a box. A solver asks for boxes that it can go on to use while they are in cache.
  using Source = std::function<void(const Box&)>;

  Poisson() = default;
  Poisson(const Poisson&) = delete;
  Poisson& operator=(const Poisson&) = delete;
  virtual ~Poisson() = default;

  /// With nothing open, r must sum to zero, and φ is known up to a constant. Ghosts are left undefined.
  virtual void solve(const Source& source, Field& phi) = 0;
};

/// Whether the low and high face of each axis is open.
using OpenFaces = std::array<std::array<bool, 2>, 3>;

/// Transforms along two axes and a tridiagonal solve along the last: exact, but each face must be all open or all shut.
std::unique_ptr<Poisson> make_direct_poisson(const Mesh& mesh, const OpenFaces& open);

/// Conjugate gradients with algebraic multigrid, for any openings.
std::unique_ptr<Poisson> make_multigrid_poisson(const Mesh& mesh,
                                                const std::function<bool(const Side&, const Index&)>& is_open);

}  // namespace radconv
