#include <fmt/format.h>

#include "advice/advice.hpp"

namespace radconv {
namespace {

std::string below_zero(const Flow& flow, const Interval& span) {
  const Coefficients& fluid = flow.fluid();
  if (!(span.low + fluid.absolute_reference < -1e-6 * span.width())) return "";
  return fmt::format(
      "the temperature falls to {:.4g}{}, below absolute zero. More heat is drawn out than can reach the sink: "
      "lessen the negative heat flux or heat source.",
      span.low + fluid.reference_temperature, flow.description().is_dimensionless() ? "" : " K");
}

std::string imbalance(const SolverSettings& solver, double energy_imbalance) {
  const double tolerated = solver.uses_newton() ? std::max(1e-3, 10 * solver.tolerance) : 1e-6;
  if (energy_imbalance <= tolerated) return "";
  return fmt::format(
      "the energy balance is off by {:.3g} % of the heat passing through. {}", 100 * energy_imbalance,
      solver.uses_newton()
          ? "Check that no wall draws more heat than it could at absolute zero, or lower solver.tolerance."
          : "A time step of any length should keep it to rounding, so this is a fault of radconv. Please report it, "
            "with the case.");
}

/// By the maximum principle, only a source or a given heat flux can take the fluid beyond its boundaries' temperatures.
std::string overshoot(const Flow& flow, const Interval& span) {
  const Interval allowed = flow.allowed_temperatures();
  constexpr double tolerated = 0.02;
  const double width = std::isfinite(allowed.width()) ? std::max(allowed.width(), span.width()) : span.width();
  const double margin = tolerated * width + 1e-9 * (span.largest_magnitude() + flow.description().temperature_scale);
  const bool is_too_cold = std::isfinite(allowed.low) && span.low < allowed.low - margin;
  const bool is_too_hot = std::isfinite(allowed.high) && span.high > allowed.high + margin;
  if (flow.description().has_flame_sheet() || (!is_too_cold && !is_too_hot)) return "";
  const double reference = flow.fluid().reference_temperature;
  return fmt::format("the temperature reaches {:.5g}, although the boundaries and sources allow none {} {:.5g}. {}",
                     reference + (is_too_cold ? span.low : span.high), is_too_cold ? "below" : "above",
                     reference + (is_too_cold ? allowed.low : allowed.high),
                     flow.description().solver.advection == Advection::central
                         ? "Refine the mesh, or set solver.advection: bounded."
                         : "Refine the mesh, shorten any fixed step, and check the radiation model's range.");
}

}  // namespace

Verdict verdict_on(const Flow& flow, double energy_imbalance) {
  const Interval span = flow.temperature_span();
  return {below_zero(flow, span), imbalance(flow.description().solver, energy_imbalance), overshoot(flow, span)};
}

}  // namespace radconv
