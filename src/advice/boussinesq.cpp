#include <fmt/format.h>

#include "advice/advice.hpp"

namespace radconv {

void assess_boussinesq(Case& c) {
  // A dimensionless case does not give β, but what radiates is a gas, with β = 1/T₀.
  double expansion = std::abs(c.fluid.expansion);
  if (c.is_dimensionless()) expansion = c.radiation.is_on() ? 1 / c.fluid.temperature_ratio.value_or(infinity) : 0;
  const double density_change = expansion * given_temperature_span(c).width();
  constexpr double small = 0.2;
  if (density_change <= small || magnitude(c.gravity) == 0) return;
  c.warn(c.is_dimensionless() ? "fluid.temperature_ratio" : "fluid.expansion",
         fmt::format("the density would change by {:.0f} % over the given temperatures, too much for the Boussinesq "
                     "equations to describe a real fluid well.",
                     100 * density_change));
}

}  // namespace radconv
