#pragma once

#include <functional>
#include <memory>

#include "mesh/field.hpp"
#include "mesh/side.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Solves -∇²φ = r, or its screened form, at the cell centres.
class Poisson {
 public:
  /// A solver works through slabs of whole planes, so that each is used while it is in cache. It first asks for r in
  /// their cells, from the top down,
  using Source = std::function<void(const Box& cells, Field& r)>;
  /// and then hands over φ from the bottom up, with the ghosts before those cells and any on the domain's boundary.
  using Sink = std::function<void(const Box& cells, const Field& phi)>;

  Poisson& operator=(Poisson&&) = delete;
  virtual ~Poisson() = default;

  /// If the operator is singular, r must sum to zero, and φ is known up to a constant. Collective.
  virtual void solve(const Source& source, const Sink& sink) = 0;
};

/// -∇² + shift, with a ghost beyond each face of the domain that is a multiple of the inner value: 1 for no flux, -1
/// for a zero on the face, and in between for a Robin condition.
struct SeparableOperator {
  double shift = 0;
  std::array<std::array<double, 2>, 3> reflection{{{1, 1}, {1, 1}, {1, 1}}};  ///< by axis and end
  Vector weight{1, 1, 1};                                                     ///< of each axis's part of ∇²; above 0
};

class SeparablePoisson : public Poisson {
 public:
  /// Costs about one solve. Collective.
  virtual void set_shift(double shift) = 0;
};

/// Transforms along two axes and a tridiagonal solve along the last: exact, but each face has a single condition.
std::unique_ptr<SeparablePoisson> make_direct_poisson(const Mesh& mesh, const SeparableOperator& equation);

/// φ is zero on the boundary where that is open, and has no flux elsewhere.
using IsOpen = std::function<bool(const Side&, const Index&)>;

/// Exact too, at the cost of two direct solves. Its set-up takes one more for each cell whose condition differs from
/// that of its face in `equation`, which has no shift. Collective.
std::unique_ptr<Poisson> make_patched_poisson(const Mesh& mesh, const SeparableOperator& equation,
                                              const IsOpen& is_open);

/// Conjugate gradients with algebraic multigrid.
std::unique_ptr<Poisson> make_multigrid_poisson(const Mesh& mesh, const IsOpen& is_open);

}  // namespace radconv::inline RADCONV_PRECISION
