#include "solvers/transient/step_control.hpp"

#include <fmt/format.h>

#include <numbers>
#include <utility>

#include "base/phase.hpp"
#include "case/estimates.hpp"
#include "flow/sweep.hpp"
#include "mesh/reductions.hpp"
#include "solvers/transient/implicit_diffusion.hpp"
#include "solvers/transient/projection.hpp"

namespace radconv {
namespace {

constexpr double growth_per_step = 1.2;

/// The decay rates of the finest and of the broadest pattern, for a unit diffusivity.
Interval diffusion_rates(const Case& c) {
  Interval rates{square(std::numbers::pi / estimate_magnitudes(c).length), 0};
  for (int d = 0; d < 3; ++d) rates.high = std::max(rates.high, diffusion_stiffness(c.grid, d));
  return rates;
}

}  // namespace

StepControl::StepControl(const Flow& flow) : flow_(flow), settings_(flow.description().solver) {
  const Case& c = flow.description();
  const double diffusivity = std::max(flow.fluid().viscosity, flow.fluid().diffusivity);
  const Interval rates = diffusion_rates(c);
  const double finest_time = 1 / (diffusivity * rates.high);

  // Crank-Nicolson is stable at any step, but beyond this one the finest patterns would outlive the broadest.
  longest_allowed_ =
      std::min(2 / (diffusivity * std::sqrt(rates.low * rates.high)), settings_.max_time_step.value_or(infinity));
  // At the edge of an open patch, diffusion along the face is only partly implicit.
  if (has_partly_open_face(c)) longest_allowed_ = std::min(longest_allowed_, 8 / (flow.fluid().viscosity * rates.high));

  // A short first step damps the ringing of a sudden start, and covers a fall from rest across the smallest cell.
  const Magnitudes typical = estimate_magnitudes(c);
  const double smallest_cell = 2 / std::sqrt(rates.high);
  next_allowed_ = std::min(4 * finest_time, std::sqrt(smallest_cell * typical.length / typical.pressure));
}

double StepControl::flow_rate() const {
  const Stencil s = flow_.stencil();
  // The buoyancy frequency counts four times, so that its oscillations and instabilities are followed accurately.
  const double buoyancy = square(4) * magnitude(s.buoyancy);
  return std::sqrt(in_dimension_of(flow_.mesh(), [&]<int Dimension>() {
    return maximum(flow_.mesh(), [&](const Index& index, Offset offset) {
      const double crossing = sum_over_axes<Dimension>([&]<int Axis>() {
        const double* u = s.field[Axis] + offset;
        return (std::abs(u[0]) + std::abs(u[s.stride<Axis>()])) / 2 * s.cells[Axis].inverse_size[index[Axis]];
      });
      const double steepness = sum_over_axes<Dimension>([&]<int Axis>() {
        const double* theta = s.temperature + offset;
        return std::abs(theta[s.stride<Axis>()] - theta[-s.stride<Axis>()]) / 2 *
               s.cells[Axis].inverse_size[index[Axis]];
      });
      // In this order a temperature that is not a number shows even without buoyancy.
      return std::max(buoyancy * steepness, square(crossing)) + 0 * crossing;
    });
  }));
}

double StepControl::radiative_rate() const {
  if (flow_.radiation() == nullptr) return 0;
  const double* theta = flow_.state()[variable::temperature].data();
  const double hottest = maximum(flow_.mesh(), [theta](const Index&, Offset at) { return theta[at]; });
  return flow_.radiation()->stiffness(hottest) / flow_.fluid().heat_capacity;
}

void StepControl::diverged(const std::string& symptom) const {
  throw Diverged(fmt::format("the run diverged: {}. {}, refine the mesh, or set solver.advection: bounded.", symptom,
                             settings_.time_step ? "Lower or remove solver.time_step" : "Lower solver.cfl"));
}

void StepControl::keep(Archive& archive) {
  archive.number("step_control/last", last_chosen_);
  archive.number("step_control/longest", longest_taken_);
  if (!archive.is_restoring()) return;
  if (last_chosen_ > 0) next_allowed_ = last_chosen_;
  longest_taken_ = std::min(longest_taken_, longest_allowed_);
}

double StepControl::next_step() {
  const InPhase phase(Phase::step_size);
  const double rate = flow_rate();
  if (!std::isfinite(rate)) diverged("the solution is no longer finite");

  if (const auto& fixed = settings_.time_step) {
    constexpr double hopeless_cfl = 50;
    if (std::exchange(started_, true) && rate * *fixed > hopeless_cfl) {
      diverged(fmt::format("the fixed step is {:.3g} times what the flow allows", rate * *fixed / settings_.cfl));
    }
    return *fixed;
  }

  constexpr double radiative_allowance = 0.3;
  const double step = std::min(
      {settings_.cfl / rate, radiative_allowance / std::abs(radiative_rate()), longest_allowed_, next_allowed_});
  last_chosen_ = step;
  next_allowed_ = growth_per_step * step;
  longest_taken_ = std::max(longest_taken_, step);
  if (!(step > 1e-5 * longest_taken_))
    diverged(fmt::format("the time step has shrunk from {:.3g} to {:.3g}", longest_taken_, step));
  return step;
}

}  // namespace radconv
