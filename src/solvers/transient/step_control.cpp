#include "solvers/transient/step_control.hpp"

#include <fmt/format.h>

#include <numbers>
#include <utility>

#include "base/phase.hpp"
#include "case/estimates.hpp"
#include "flow/sweep.hpp"
#include "mesh/reductions.hpp"
#include "solvers/transient/implicit_diffusion.hpp"
#include "solvers/transient/implicit_emission.hpp"
#include "solvers/transient/projection.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

/// The decay rates of the finest and of the broadest pattern, for a unit diffusivity.
Interval diffusion_rates(const Case& c) {
  Interval rates{square(std::numbers::pi / estimate_magnitudes(c).length), 0};
  for (int d = 0; d < 3; ++d) rates.high = std::max(rates.high, diffusion_stiffness(c.grid, d));
  return rates;
}

template <int Dimension, bool Expands>
double fastest_turnover(const Flow& flow) {
  const Stencil s = flow.stencil();
  // The buoyancy frequency counts four times, so that its oscillations and instabilities are followed accurately.
  const Real buoyancy = square(4) * magnitude(widened(s.buoyancy));
  // The scheme's relaxation is explicit, and as quick as the flow that it acts along.
  RealVector damping{};
  for (int a = 0; a < 3; ++a)
    damping[a] = std::max({std::ranges::max(s.relaxation_of_scalars), 3 * s.relaxation_of_velocity[a] / 4, Real{1}});
  return std::sqrt(maximum(flow.mesh(), [&](const Index& index, Offset offset) {
    // Dense fluid that enters a light cell replaces its mass sooner than its volume.
    const Real volume = Expands ? s.volume(s.theta(offset)) : 1;
    const Real crossing = volume * sum_over_axes<Dimension>([&]<int Axis>() {
                            const Real* m = s.mass_flux[Axis] + offset;
                            return (std::abs(m[0]) + std::abs(m[s.stride<Axis>()])) * (damping[Axis] / 2) *
                                   s.cells[Axis].inverse_size[index[Axis]];
                          });
    Real steepness = sum_over_axes<Dimension>([&]<int Axis>() {
      const Real* theta = s.lightness + offset;
      return std::abs(theta[s.stride<Axis>()] - theta[-s.stride<Axis>()]) / 2 * s.cells[Axis].inverse_size[index[Axis]];
    });
    // A medium that has been cooled to nothing gives a rate that is not a number.
    if constexpr (Expands)
      steepness *= volume > Stencil::Volume::least ? s.volume(s.neutral_temperature) / volume : as_real(not_a_number);
    // In this order a temperature that is not a number shows even without buoyancy.
    return std::max(buoyancy * steepness, square(crossing)) + 0 * crossing;
  }));
}

}  // namespace

double longest_diffusive_step(const Case& c, double diffusivity) {
  const Interval rates = diffusion_rates(c);
  // Crank-Nicolson is stable at any step, but beyond this one the finest patterns would outlive the broadest.
  const double step = 2 / (diffusivity * std::sqrt(rates.low * rates.high));
  // At the edge of an open patch, diffusion along the face is only partly implicit.
  return has_partly_open_face(c) ? std::min(step, 8 / (Coefficients(c).viscosity * rates.high)) : step;
}

StepControl::StepControl(const Flow& flow)
    : flow_(flow),
      settings_(flow.description().solver),
      forcing_(flow.description()),
      fluxes_(flow, FluxRecord::By::conducted),
      radiated_(flow, FluxRecord::By::radiated),
      diffusive_step_(longest_diffusive_step(flow.description(), flow.variables().diffusivities().high)) {
  // The first step must follow a sudden start into the smallest cell, and a fall from rest across that cell.
  const double stiffness = diffusion_rates(flow.description()).high;
  const double finest_time = 1 / (flow.variables().diffusivities().high * stiffness);
  const Magnitudes typical = estimate_magnitudes(flow.description());
  const double smallest_cell = 2 / std::sqrt(stiffness);
  next_allowed_ = sudden_step_ =
      std::min(finest_time / 8, std::sqrt(smallest_cell * typical.length / typical.pressure));
}

double StepControl::flow_rate() const {
  return in_dimension_of(flow_.mesh(), [&]<int Dimension>() {
    return flow_.stencil().expands() ? fastest_turnover<Dimension, true>(flow_)
                                     : fastest_turnover<Dimension, false>(flow_);
  });
}

double StepControl::radiative_step(double time) {
  const double explicit_step = ImplicitEmission::explicit_limit / emission_rate(flow_);
  // Far below that limit, there is no need for a record.
  if (!ImplicitEmission::can_serve(flow_) || explicit_step > 4 * next_allowed_) {
    radiated_.clear();
    return explicit_step;
  }
  const double accurate_step = radiated_.accurate_step(time);
  return radiated_.is_full() ? std::max(explicit_step, accurate_step) : explicit_step;
}

void StepControl::diverged(const std::string& symptom) const {
  throw Diverged(fmt::format(
      "the run diverged: {}. {}, refine the mesh, or set solver.advection: bounded.", symptom,
      settings_.time_step ? "Lower or remove solver.time_step" : "Lower solver.cfl, set solver.max_time_step"));
}

void StepControl::keep(Archive& archive) {
  archive.number("step_control/last", last_chosen_);
  archive.number("step_control/longest", longest_taken_);
  archive.number("step_control/next", next_allowed_);
  archive.number("step_control/misses_forcing", misses_forcing_);
  forcing_.keep(archive);
  fluxes_.keep(archive);
  radiated_.keep(archive);
  repeats_ = archive.is_restoring() && last_chosen_ > 0;
}

double StepControl::fixed_step(double time, double fixed, double rate) {
  constexpr double hopeless_cfl = 50;
  if (std::exchange(started_, true) && rate * fixed > hopeless_cfl)
    diverged(fmt::format("the fixed step is {:.3g} times what the flow allows", rate * fixed / settings_.cfl));
  fluxes_.clear();
  radiated_.clear();
  last_chosen_ = 0;
  if (misses_forcing_) return fixed;
  // A pulse needs at least two steps.
  if (const auto jump = forcing_.first_jump({time, time + fixed})) {
    misses_forcing_ = forcing_.first_jump({*jump + 1e-6 * fixed, *jump + 2 * fixed}).has_value();
  } else {
    misses_forcing_ = !forcing_.follows(time, fixed);
  }
  return fixed;
}

double StepControl::follow_forcing(double time, double step) {
  // The step that crosses a jump is so short that it matters little which side it takes its values from.
  const double crossing = std::max(1e-3 * std::min(step, sudden_step_), 1e-11 * time);
  const std::optional<double> jump = forcing_.first_jump({time, time + step});
  if (!jump) return forcing_.smooth_step(time, step);
  if (*jump - time > crossing) return forcing_.smooth_step(time, *jump - time - crossing / 2);
  fluxes_.clear();
  radiated_.clear();
  const double next = forcing_.first_jump({*jump + 1e-3 * crossing, time + step}).value_or(infinity);
  return std::min(2 * crossing, std::max(*jump - time + 1e-3 * (next - *jump), 1e-11 * time));
}

double StepControl::next_step(double time) {
  const InPhase phase(Phase::step_size);
  const double rate = flow_rate();
  if (!std::isfinite(rate)) diverged("the solution is no longer finite");
  const bool repeats = std::exchange(repeats_, false);
  if (settings_.time_step) return fixed_step(time, *settings_.time_step, rate);

  double step = infinity;
  const auto limit = [&](double longest, const char* cause) {
    if (longest < step) limited_by_ = cause;
    step = std::min(step, longest);
  };
  limit(settings_.cfl / rate, "the flow's speed and buoyancy");
  for (const auto& part : flow_.parts()) std::apply(limit, part->longest_step());
  constexpr double hopeless_shrinking = 1e-5;
  const double longest = std::min({longest_taken_, diffusive_step_, settings_.max_time_step.value_or(infinity)});
  if (!(step > hopeless_shrinking * longest))
    diverged(fmt::format("the time step has shrunk from {:.3g} to {:.3g}", longest, step));
  limit(diffusive_step_, flow_.fluid().prandtl() > 1 ? "viscous diffusion" : "diffusion");
  limit(settings_.max_time_step.value_or(infinity), "solver.max_time_step");
  if (repeats) return std::min(step, last_chosen_);

  limit(radiative_step(time), "the change of the radiative fluxes");
  limit(next_allowed_, "its growth from a sudden change");
  limit(fluxes_.accurate_step(time), "the change of the wall fluxes");
  limit(follow_forcing(time, step), "a formula in t");
  if (constexpr double lost_in_rounding = 1e-14; step < lost_in_rounding * time)
    diverged(fmt::format("the time step has shrunk to {:.3g}, for {}", step, limited_by_));
  // Slow growth damps the ringing that a sudden change leaves. Well below the first step there is none.
  next_allowed_ = step * (step < sudden_step_ / 2 ? 2 : 1.2);
  longest_taken_ = std::max(longest_taken_, step);
  return last_chosen_ = step;
}

}  // namespace radconv::inline RADCONV_PRECISION
