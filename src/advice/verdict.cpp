#include "advice/verdict.hpp"

#include <fmt/format.h>

#include "analysis/bulk.hpp"
#include "analysis/readings.hpp"
#include "case/estimates.hpp"

namespace radconv::inline RADCONV_PRECISION {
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
  const double of_steps = solver.is_single() ? 1e-3 : 1e-6;
  if (energy_imbalance <= (solver.uses_newton() ? std::max(1e-3, 10 * solver.tolerance) : of_steps)) return "";
  const char* cure =
      "A time step of any length should keep it to rounding, so this is a fault of radconv. Please report it, with the "
      "case.";
  if (solver.is_single())
    cure = "The steps change the temperature by too little for single precision. Set solver.precision: double.";
  if (solver.uses_newton())
    cure = "Check that no wall draws more heat than it could at absolute zero, or lower solver.tolerance.";
  return fmt::format("the energy balance is off by {:.3g} % of the heat passing through. {}", 100 * energy_imbalance,
                     cure);
}

/// By the maximum principle, only a source or a given heat flux can take the fluid beyond its boundaries' temperatures.
std::string overshoot(const Flow& flow, const Interval& span) {
  const Interval allowed = flow.allowed_temperatures();
  constexpr double tolerated = 0.02;
  const double width = std::isfinite(allowed.width()) ? std::max(allowed.width(), span.width()) : span.width();
  const double margin = tolerated * width + std::max(1e-9, 100 * rounding_of_fields) *
                                                (span.largest_magnitude() + flow.description().temperature_scale);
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

std::vector<std::string> doubts_about_solids(const Flow& flow) {
  if (flow.description().solids.empty()) return {};
  const std::vector<Reading> readings = report_of(flow, Report::For::end).readings;
  const double leak = std::ranges::find(readings, ResultPath{"max_speed_in_solids"}, &Reading::path)->value;
  const double slowest = flow.fluid().diffusivity / estimate_magnitudes(flow.description()).length;
  const double speed = std::max(max_speed(flow), slowest);
  if (constexpr double tolerated = 0.02; leak <= tolerated * speed) return {};
  return {
      fmt::format("fluid passes through a solid at {:.2g} % of its highest speed, as the pressure across that changes "
                  "faster than the time step follows. Lower solver.cfl, or set solver.max_time_step.",
                  100 * leak / speed)};
}

Verdict verdict_on(const Flow& flow, double energy_imbalance) {
  const Interval span = flow.temperature_span();
  return {below_zero(flow, span), imbalance(flow.description().solver, energy_imbalance), overshoot(flow, span)};
}

}  // namespace radconv::inline RADCONV_PRECISION
