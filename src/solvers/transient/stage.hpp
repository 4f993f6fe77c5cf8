#pragma once

#include <array>

namespace radconv {

/// The weights of one Runge-Kutta stage, on the explicit terms now and at the stage before.
struct Stage {
  double now;
  double before;

  [[nodiscard]] constexpr bool is_first() const { return before == 0; }
  /// The part of the step that it covers.
  [[nodiscard]] constexpr double span() const { return now + before; }
  /// The weight of its end in a stiff term. It is a little more than the half of Crank-Nicolson, which would let the
  /// finest patterns ring.
  [[nodiscard]] double stiff_weight() const { return 0.55 * span(); }
};

/// Wray's low-storage scheme of third order.
inline constexpr std::array<Stage, 3> runge_kutta_stages{{{8. / 15, 0}, {5. / 12, -17. / 60}, {3. / 4, -5. / 12}}};

}  // namespace radconv
