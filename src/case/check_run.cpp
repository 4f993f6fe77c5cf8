#include <fmt/format.h>

#include "case/checks.hpp"
#include "case/completion.hpp"
#include "case/reader.hpp"
#include "input/limits.hpp"
#include "input/text.hpp"

namespace radconv {
namespace {

void check_duration(const Case& c) {
  const SolverSettings& solver = c.solver;
  if (!solver.end_time && !solver.max_steps) {
    c.place("solver.end_time").refuse("is missing, so the run would never end. Add it, or solver.max_steps.");
  }
  if (solver.max_steps) return;
  constexpr double steps_that_time_can_resolve = 1e12;
  for (const auto& [key, interval] : {std::pair{"output.history_every", c.output.history_every},
                                      {"solver.time_step", solver.time_step},
                                      {"solver.max_time_step", solver.max_time_step}}) {
    if (interval && *solver.end_time / *interval > steps_that_time_can_resolve)
      c.place(key).refuse(
          fmt::format("makes more steps than the limit of {:g}. Raise it.", steps_that_time_can_resolve));
  }
}

void check_tables(const Case& c) {
  for (const Formula& formula : c.formulas()) {
    if (formula.table() == nullptr) continue;
    const std::vector<double>& times = formula.table()->arguments;
    if (!c.solver.end_time) c.place("solver.end_time").refuse("is missing, and a table in time needs it. Add it.");
    if (times.front() <= 0 && times.back() >= *c.solver.end_time * (1 - 1e-12)) continue;
    formula.place().refuse(
        fmt::format("its table covers {:g} to {:g} s, but the run lasts from 0 to {:g} s. Extend the table, or end the "
                    "run sooner. A time that is not in seconds needs its unit in the heading, as in 'time (h)'.",
                    times.front(), times.back(), *c.solver.end_time));
  }
}

void check_quasi_steady(const Case& c) {
  if (const std::string obstacle = why_not_quasi_steady(c); !obstacle.empty())
    c.place("solver.flow").refuse(fmt::format("quasi_steady cannot go with {}. Use resolved.", obstacle));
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

void check_stability_study(const Case& c, const StabilityStudy& study) {
  if (!c.solver.is_steady())
    c.place("stability").refuse("is for a steady state. Remove it, or set solver.mode: steady.");
  if (study.rest && c.solver.stability == SolverSettings::Stability::seek)
    c.place("solver.stability")
        .refuse("would leave the state of rest that `stability.rest` asks for. Remove one of them.");
  if (!study.critical) return;
  const std::string& key = *study.critical;
  const auto is_in = [&](const char* section) { return key.starts_with(section); };
  const bool is_count = key.ends_with(".cells") || key.ends_with(".directions");
  const bool is_physical = std::ranges::none_of(
      std::array{"solver.", "stability.", "output.", "statistics.", "initial.", "scales.", "ranks."}, is_in);
  if (resolved_number(c, key) && is_physical && !is_count) return;
  c.place("stability.critical")
      .refuse(fmt::format(
          "{} is not a key of this case that holds one number which can vary smoothly. Name one such as {}.",
          in_quotes(key), c.is_dimensionless() ? "fluid.rayleigh" : "boundaries.NAME.temperature"));
}

}  // namespace

void check_frame_count(const Case& c, double start_time) {
  if (c.solver.is_steady() || c.solver.max_steps || !c.output.fields || !c.output.fields_every) return;
  if ((c.solver.end_time.value_or(0) - start_time) / *c.output.fields_every > limits::frames)
    c.place("output.fields_every")
        .refuse(fmt::format("makes more frames than the limit of {:g}. Raise it.", limits::frames));
}

void check_run(const Case& c) {
  if (c.solver.is_steady()) {
    if (const auto timed = c.timed_formula())
      timed->place().refuse("uses t in a steady run. Remove t, or set solver.mode: transient.");
    if (c.resolves_large_eddies()) {
      c.place("turbulence.model")
          .refuse(
              "follows the large eddies in time, so it has no steady state. Set solver.mode: transient, or use rans.");
    }
  } else {
    check_duration(c);
    check_tables(c);
    if (c.solver.is_quasi_steady()) check_quasi_steady(c);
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
  if (c.stability) check_stability_study(c, *c.stability);
}

}  // namespace radconv
