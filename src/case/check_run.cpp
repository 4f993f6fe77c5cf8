#include <fmt/format.h>

#include "case/checks.hpp"
#include "input/limits.hpp"

namespace radconv {
namespace {

void refuse_time_dependence(const Case& c) {
  const auto refuse_if_timed = [](const Formula& formula) {
    if (formula.uses('t')) formula.place().refuse("uses t in a steady run. Remove t, or set solver.mode: transient.");
  };
  refuse_if_timed(c.heat_source);
  for (const Formula& component : c.body_force) refuse_if_timed(component);
  for (const Boundary& boundary : c.boundaries) {
    for (const Formula& formula : boundary.formulas()) refuse_if_timed(formula);
  }
}

void check_duration(const Case& c) {
  const SolverSettings& solver = c.solver;
  if (!solver.end_time && !solver.max_steps) {
    c.place("solver.end_time").refuse("is missing, so the run would never end. Add it, or solver.max_steps.");
  }
  if (solver.max_steps) return;
  const auto refuse_past = [&](const char* key, const std::optional<double>& interval, double limit, const char* what) {
    if (interval && *solver.end_time / *interval > limit) {
      c.place(key).refuse(fmt::format("makes more {} than the limit of {:g}. Raise it.", what, limit));
    }
  };
  constexpr double steps_that_time_can_resolve = 1e12;
  refuse_past("output.fields_every", c.output.fields_every, limits::frames, "frames");
  refuse_past("output.history_every", c.output.history_every, steps_that_time_can_resolve, "steps");
  refuse_past("solver.time_step", solver.time_step, steps_that_time_can_resolve, "steps");
  refuse_past("solver.max_time_step", solver.max_time_step, steps_that_time_can_resolve, "steps");
}

void check_directions(const Case& c) {
  for (int d = 0; d < c.grid.dimension; ++d) {
    if (c.mean_velocity[d] && !c.grid.periodic[d]) {
      c.place(std::string("mean_velocity.") + direction_names[d])
          .refuse("is for a periodic axis. Remove it, or add the axis to mesh.periodic.");
    }
    const Interval extent = c.grid.extent(d);
    if (const auto& part = c.statistics.spectra_within[d];
        part && (part->high <= extent.low || part->low >= extent.high)) {
      c.place(std::string("statistics.spectra_within.") + direction_names[d])
          .refuse(fmt::format("lies outside the mesh. Keep it between {:g} and {:g}.", extent.low, extent.high));
    }
  }
}

}  // namespace

void check_run(Case& c) {
  if (c.solver.is_steady()) {
    refuse_time_dependence(c);
    if (c.places.contains("solver.end_time") && !c.places.contains("solver.mode")) {
      c.place("solver.mode").refuse("is missing, though there is an end time. Add mode: transient.");
    }
  } else {
    check_duration(c);
  }
  for (const Probe& probe : c.output.probes) {
    for (int d = 0; d < c.grid.dimension; ++d) {
      const Interval extent = c.grid.extent(d);
      if (extent.contains(probe.point[d])) continue;
      c.place("output.probes." + probe.name)
          .refuse(fmt::format("lies outside the mesh. Keep {} between {:g} and {:g}.", direction_names[d], extent.low,
                              extent.high));
    }
  }
  check_directions(c);
  if (c.output.entropy && !c.has_entropy())
    c.warnings.push_back(c.place("output.entropy").remark("is left out: " + c.why_no_entropy()));
}

}  // namespace radconv
