#include <fmt/format.h>

#include "advice/advice.hpp"
#include "case/estimates.hpp"

namespace radconv {

void assess_mean_flow(Case& c) {
  if (!c.is_averaged() || c.open.closure) return;
  const Magnitudes typical = estimate_magnitudes(c);
  const double length = flow_length(c);
  const double reynolds =
      std::max(typical.given_speed, std::sqrt(typical.acceleration * length)) * length / Coefficients(c).viscosity;
  if (constexpr double least = 100; reynolds > least) return;
  c.warn("turbulence.model",
         fmt::format(
             "is for turbulent flow, but the Reynolds number is only about {:.2g}, so it would mix too much. Use none.",
             reynolds));
}

}  // namespace radconv
