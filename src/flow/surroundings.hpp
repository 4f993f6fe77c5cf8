#pragma once

#include <vector>

#include "flow/medium.hpp"
#include "flow/opening.hpp"
#include "flow/stencil.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The still fluid beyond an element of an open boundary. Pressure and density are over the reference density.
struct Outside {
  double pressure = 0;  ///< what its weight gives, beyond that of fluid at the neutral temperature
  double density = 1;   ///< of what enters
  const Boundary* boundary = nullptr;
  double area = 0;  ///< of all that boundary
  double per_pascal = 0;

  /// On the boundary, where fluid enters at this speed. A fan's curve acts on each
  /// element as if all had its speed.
  [[nodiscard]] double pressure_at(double inflow, double inner_density) const {
    if (const std::optional<Fan>& fan = boundary->fan) {
      const double way = fan->exhausts ? -1 : 1;
      return pressure + per_pascal * way * fan->curve(way * inflow * area);
    }
    const double lost = boundary->loss * (inflow > 0 ? density : inner_density) * inflow * std::abs(inflow) / 2;
    return pressure + per_pascal * boundary->pressure + density * opening::pressure(inflow) - lost;
  }
};

/// By Side::line, where the side is open.
std::vector<Outside> outside_of(const Side& side, const Case& c, const Medium& medium, const Stencil& stencil);

}  // namespace radconv::inline RADCONV_PRECISION
