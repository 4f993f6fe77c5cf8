#pragma once

#include "solvers/steady/compact_stencil.hpp"
#include "solvers/steady/equations.hpp"

namespace radconv {

/// The matrix M/τ + dF/dx of the compact residual, by finite differences. Unknowns of one colour share no equation,
/// so one evaluation of the residual gives all their columns. Only the values are stored, since the columns follow
/// from the stencil; and single precision is ample for a preconditioner.
class Jacobian {
 public:
  explicit Jacobian(const Equations& equations, double upwinding = 1);

  void update(Vec x, double pseudo_step);

  [[nodiscard]] const Equations& equations() const { return equations_; }
  [[nodiscard]] const CompactStencil& stencil(int which) const { return stencils_[which]; }
  /// The entries of one of this rank's equations, in the order of its stencil and times `scale`.
  [[nodiscard]] const float* row(int which, const Index& at) const {
    return &values_[which][equations_.points(which).position_of(at) * stencils_[which].size];
  }
  /// It keeps the entries within the range of single precision.
  [[nodiscard]] double scale() const { return scale_; }

  /// Calls `visit(position of the equation in this rank's part of a vector, variable, point, value)` for the entries
  /// of a regular matrix: where no opening fixes the level of pressure, one continuity equation does.
  template <class Visit>
  void for_each_entry(const Visit& visit) const {
    const Flow& flow = equations_.flow();
    const bool pins = !flow.description().has(Boundary::Type::open) && flow.mesh().ranks().is_root();
    equations_.for_each_unknown([&](int which, const Index& at, Offset n) {
      const float* values = row(which, at);
      for (int slot = 0; slot < stencils_[which].size; ++slot) {
        const Dependency& on = stencils_[which].entries[slot];
        // The continuity equations sum to zero, so a term in one of them changes nothing else.
        const bool is_pin = pins && slot == 0 && n + 1 == equations_.local_size();
        visit(n, on.variable, Index{at[0] + on.apart[0], at[1] + on.apart[1], at[2] + on.apart[2]},
              is_pin ? 1e-3 : values[slot] / scale_);
      }
    });
  }

 private:
  /// The points along an axis whose unknowns this rank's equations may depend on, apart from and at a periodic seam.
  struct Coloured {
    int index;
    int lattice;
  };
  using Colouring = std::array<std::array<std::vector<Coloured>, 2>, 3>;

  /// A state and its residual, as they are and with the unknowns of one colour nudged.
  struct Trial {
    Vec x;
    petsc::Vector nudged;
    petsc::Vector base;
    petsc::Vector response;
  };

  [[nodiscard]] Colouring colouring_of(int which) const;
  /// Whether a periodic axis is so short that an earlier entry of the stencil is the same unknown.
  [[nodiscard]] bool repeats(int which, int slot) const;
  void find_columns(int variable, const std::vector<Index>& points, const Trial& trial);

  const Equations& equations_;
  double upwinding_;
  double scale_;
  std::vector<CompactStencil> stencils_;
  std::array<std::vector<float>, variable::count> values_;
};

}  // namespace radconv
