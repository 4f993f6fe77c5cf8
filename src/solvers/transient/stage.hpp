#pragma once

#include <array>

namespace radconv {

/// The weights of one Runge-Kutta stage, on the explicit terms now and at the stage before.
struct Stage {
  double now;
  double before;

  /// The part of the step that it covers.
  [[nodiscard]] constexpr double span() const { return now + before; }
};

/// Wray's low-storage scheme of third order.
inline constexpr std::array<Stage, 3> runge_kutta_stages{{{8. / 15, 0}, {5. / 12, -17. / 60}, {3. / 4, -5. / 12}}};

}  // namespace radconv
