#pragma once

#include "flow/flow.hpp"
#include "statistics/mean_table.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// A position along the periodic axes stands for many cells, of which some may hold no fluid. This leaves those out of
/// its means. A position without any fluid keeps its cells' own.
class FluidShares {
 public:
  /// Collective.
  explicit FluidShares(const Flow& flow);

  /// The part of a position that is fluid.
  [[nodiscard]] double at(const Index& position) const;
  /// For a MeanTable; null if no position is partly fluid.
  [[nodiscard]] const Field* weights() const { return weights_.data() != nullptr ? &weights_ : nullptr; }

 private:
  std::optional<MeanTable> shares_;
  Field weights_;
};

}  // namespace radconv::inline RADCONV_PRECISION
