#include <fmt/format.h>

#include "advice/advice.hpp"
#include "solvers/transient/step_control.hpp"

namespace radconv {

void assess_time_steps(Case& c) {
  if (constexpr double least = 1e-3; c.solver.is_single() && c.is_ideal_gas() &&
                                     estimate_magnitudes(c).temperature < least * Coefficients(c).absolute_reference) {
    c.place("solver.precision")
        .refuse(
            "is too coarse for the density of a gas whose temperature varies by under a thousandth. Use double, or "
            "fluid.model: boussinesq.");
  }
  if (c.solver.is_steady() || !c.solver.end_time) return;
  const double end = c.solver.end_time.value_or(0);
  if (c.statistics.from >= end) {
    c.warn("statistics.from",
           fmt::format("is not before solver.end_time, {:g}, so there will be no means over time. Lower it, or "
                       "raise the end time.",
                       end));
  }
  constexpr double viscous = 30;
  constexpr double many_steps = 1e4;
  const double prandtl = Coefficients(c).prandtl();
  const double step = longest_diffusive_step(c, Coefficients(c).viscosity);
  if (prandtl > viscous && !c.solver.time_step && !c.solver.max_steps && end / step > many_steps) {
    c.warn("solver.end_time",
           fmt::format(
               "takes at least {:.0f} steps. At a Prandtl number of {:.3g}, momentum diffuses that much faster than "
               "heat, and viscous diffusion holds the time step to {:.2g}. If only the final state matters, use "
               "solver.mode: steady; otherwise try a longer fixed solver.time_step, and check it against half of that.",
               end / step, prandtl, step));
  }
}

std::string fixed_step_is_too_long(const Case& c) {
  return c.place("solver.time_step")
      .remark(fmt::format(
          "is too long to follow a formula in t, such as {}. Lower it, or remove it for the automatic step.",
          c.timed_formula().value_or(Formula()).place().key));
}

}  // namespace radconv
