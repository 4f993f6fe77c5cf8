#pragma once

#include "solvers/steady/compact_stencil.hpp"
#include "solvers/steady/pseudo_step.hpp"

namespace radconv {

/// The matrix M/τ + dF/dx of the compact residual, by finite differences. Unknowns of one colour share no equation,
/// so one evaluation of the residual gives all their columns. Only the values are stored, since the columns follow
/// from the stencil; and single precision is ample for a preconditioner.
class Jacobian {
 public:
  /// Entries of one variable's equations, in storage order and times `scale`.
  struct Block {
    int which;
    CompactStencil stencil;
    std::vector<float> values;
  };

  explicit Jacobian(const Equations& equations, double upwinding = 1);

  void update(Vec x, const PseudoStep& step);

  [[nodiscard]] const Equations& equations() const { return equations_; }
  [[nodiscard]] const CompactStencil& stencil(int which) const { return blocks_[which].stencil; }
  /// The entries of one of this rank's equations, in the order of its stencil.
  [[nodiscard]] const float* row(int which, const Index& at) const { return row(blocks_[which], at); }
  [[nodiscard]] const float* row(const Block& block, const Index& at) const {
    return &block.values[equations_.points(block.which).position_of(at) * block.stencil.size];
  }
  /// A variable's own.
  [[nodiscard]] const Block& block(int which) const { return blocks_[which]; }
  /// Those for the buoyancy of carried variables, which the velocities' own leave out.
  [[nodiscard]] std::span<const Block> buoyancies() const { return std::span(blocks_).subspan(variable::count); }
  /// It keeps the entries within the range of single precision.
  [[nodiscard]] double scale() const { return scale_; }

  /// Calls `visit(position of the equation in this rank's part of a vector, variable, point, value)` for the entries
  /// of a regular matrix: where no opening fixes the level of pressure, one continuity equation does.
  template <class Visit>
  void for_each_entry(const Visit& visit) const {
    const Flow& flow = equations_.flow();
    const bool pins = !flow.description().has(Boundary::Type::open) && flow.mesh().ranks().is_root();
    equations_.for_each_unknown([&](int which, const Index& at, Offset n) {
      const auto visit_block = [&](const Block& block) {
        const float* values = row(block, at);
        for (int slot = 0; slot < block.stencil.size; ++slot) {
          const Dependency& on = block.stencil.entries[slot];
          // The continuity equations sum to zero, so a term in one of them changes nothing else.
          const bool is_pin = pins && slot == 0 && n + 1 == equations_.local_size();
          visit(n, on.variable, Index{at[0] + on.apart[0], at[1] + on.apart[1], at[2] + on.apart[2]},
                is_pin ? 1e-3 : values[slot] / scale_);
        }
      };
      visit_block(blocks_[which]);
      for (const Block& block : buoyancies()) {
        if (block.which == which) visit_block(block);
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
  [[nodiscard]] bool repeats(const CompactStencil& stencil, int slot) const;
  void find_columns(int variable, const std::vector<Index>& points, const Trial& trial);

  const Equations& equations_;
  double upwinding_;
  double scale_;
  std::vector<Block> blocks_;  // by variable, and then the buoyancies
};

}  // namespace radconv
