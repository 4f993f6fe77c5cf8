#pragma once

#include "case/liquid.hpp"

namespace radconv {

/// A liquid's states at all excess temperatures θ, which are quicker to look up than to work out. The rows lie evenly
/// in θ/(|θ| + Δ), and so are dense within the typical difference Δ. Beyond the last possible state, that one holds.
class LiquidTable {
 public:
  LiquidTable(const Fluid& fluid, double difference) : difference_(difference), rows_(2 * half + 2) {
    for (const int way : {-1, 1}) {
      LiquidState state{1, 1, 0};
      bool is_possible = true;
      for (int n = 0; n <= half + (way > 0 ? 1 : 0); ++n) {
        const double temperature = fluid.reference_temperature + way * difference * n / std::max(half - n, 1);
        const LiquidState next = is_possible && temperature > 0 ? liquid_at(fluid, temperature) : LiquidState{};
        is_possible = next.is_possible();
        rows_[half + way * n] = state = is_possible ? next : state;
      }
    }
  }

  [[nodiscard]] LiquidState operator()(double theta) const {
    const double position = half * (1 + theta / (std::abs(theta) + difference_));
    // A state that is not a number must give none, and no wild index.
    const int n = position >= 0 ? static_cast<int>(position) : 0;
    const LiquidState& low = rows_[n];
    const LiquidState& high = rows_[n + 1];
    const double share = position - n;
    return {low.viscosity + share * (high.viscosity - low.viscosity),
            low.conductivity + share * (high.conductivity - low.conductivity),
            low.lightness + share * (high.lightness - low.lightness)};
  }

 private:
  static constexpr int half = 2048;

  double difference_;
  std::vector<LiquidState> rows_;
};

}  // namespace radconv
