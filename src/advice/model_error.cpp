#include "advice/model_error.hpp"

#include "case/coefficients.hpp"

namespace radconv {
namespace {

using Kind = Regime::Kind;

/// These and the next are rounded up from the tables in docs/mean-flow.md and docs/turbulence.md.
double of_averaged(Kind kind) {
  switch (kind) {
    case Kind::upright_wall:
      return 0.08;
    case Kind::from_below:
      return 0.18;
    case Kind::level_plate:
      return 0.15;
    case Kind::body:
      return 0.2;
    default:
      return 0.26;
  }
}

double of_large_eddies(const Case& c, Kind kind) {
  if (c.closure != Closure::les || c.has_wall_law) return c.closure == Closure::les ? 0.1 : 0.2;
  return kind == Kind::from_below || kind == Kind::from_within ? 0.05 : 0.06;
}

/// The laws fit the study `boussinesq-error`, whose temperatures differ up to fourfold. In the open, the error is
/// mostly that of taking β at the reference temperature, and not at that of the surroundings.
double in_gas(const Case& c, const Interval& temperatures) {
  const Coefficients fluid(c);
  const double absolute = fluid.absolute_reference - fluid.reference_temperature;
  const double ratio = (absolute + temperatures.high) / (absolute + temperatures.low);
  const double in_the_open =
      0.9 * std::abs(std::pow(1 + fluid.neutral_temperature / fluid.absolute_reference, 0.25) - 1);
  return std::max(c.has(Boundary::Type::open) ? in_the_open : 0, 0.014 * square(std::log(ratio)));
}

/// In the open, a layer is mostly near the surroundings' temperature. In a box, the errors of its walls nearly cancel.
double in_liquid(const Case& c, const Interval& temperatures) {
  const Properties cold = c.fluid.named->at(temperatures.low, c.fluid.pressure);
  const Properties hot = c.fluid.named->at(temperatures.high, c.fluid.pressure);
  if (cold.expansion * hot.expansion <= 0) return 1;
  const double spread = std::max(std::abs(std::log(hot.expansion / cold.expansion)),
                                 std::log(cold.dynamic_viscosity / hot.dynamic_viscosity));
  return c.has(Boundary::Type::open) ? 0.04 * spread : 0.03 * square(spread);
}

}  // namespace

Temperatures temperatures_in(const Means& means, const Case& c) {
  Temperatures found{{}, {}, means.temperature};
  for (const BoundaryMeans& boundary : means.boundaries)
    found.boundaries.push_back(boundary.area > 0 ? boundary.temperature : means.temperature);
  for (const Solid& solid : c.solids)
    found.solids.push_back(means.results.at({"solids", solid.name, "temperature", "mean"}));
  return found;
}

double closure_error(const Case& c, const Regime& regime) {
  if (!c.models_eddies()) return 0;
  if (!c.is_averaged()) return of_large_eddies(c, regime.kind);
  // Near the onset a real flow may still be laminar. This is the step from that solution, which fades within two
  // decades.
  const double step = regime.kind == Kind::body ? 0.15 : 0.35;
  return std::max(of_averaged(regime.kind), step * std::clamp(1 - std::log10(regime.strength()) / 2, 0.0, 1.0));
}

double boussinesq_error(const Case& c, const Interval& temperatures) {
  if (temperatures.width() < 0.01) return 0;
  return c.fluid.named != nullptr && c.fluid.named->is_liquid ? in_liquid(c, temperatures) : in_gas(c, temperatures);
}

}  // namespace radconv
