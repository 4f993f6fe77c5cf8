#pragma once

#include "output/results_folder.hpp"
#include "plot/chart.hpp"

/// The figures of one run. Each has no panels if the run has not written what it needs.
namespace radconv::plot {

/// In SI, and in a dimensionless case, where U is the free-fall velocity.
struct Unit {
  const char* si;
  const char* dimensionless;

  /// As in "time (s)".
  [[nodiscard]] std::string on(const std::string& quantity, const Case& c) const {
    return quantity + " (" + (c.is_dimensionless() ? dimensionless : si) + ")";
  }
};

namespace units {
inline constexpr Unit length{"m", "L"};
inline constexpr Unit temperature{"K", "ΔT"};
inline constexpr Unit velocity{"m/s", "U"};
}  // namespace units

/// History, walls, profiles, budgets and spectra.
std::vector<Figure> figures_of_tables(const Case& c, const ResultFiles& folder);

/// The last frame; in 3-D, a vertical slice through its middle.
Figure figure_of_fields(const Case& c, const ResultFiles& folder);

}  // namespace radconv::plot
