#include "run/simulation.hpp"

#include <fmt/core.h>

#include "analysis/resolution.hpp"
#include "base/error.hpp"
#include "output/field_series.hpp"
#include "output/tables.hpp"
#include "run/schedule.hpp"
#include "solvers/steady/steady_solver.hpp"
#include "solvers/transient/step_control.hpp"
#include "solvers/transient/stepper.hpp"

namespace radconv {

Simulation::Simulation(const Plan& plan, const Communicator& ranks)
    : case_(plan.description), mesh_(case_.grid, plan.layout, ranks), flow_(case_, mesh_) {}

Statistics& Simulation::statistics() { return statistics_ ? *statistics_ : statistics_.emplace(flow_); }

Outcome Simulation::run(const ResultsFolder& folder, const ProgressReport& report) {
  folder.prepare(case_);
  Outcome outcome = case_.solver.is_steady() ? run_steady(folder, report) : run_transient(folder, report);
  outcome.means = statistics().means();
  if (outcome.status != "diverged") {
    for (const std::string& doubt : doubts_about(case_, outcome.means)) outcome.warnings.push_back(doubt);
    write_wall_tables(flow_, outcome.means, folder);
    write_profile_table(flow_, outcome.means, folder);
  }
  outcome.total_seconds = since_start_.seconds();
  write_summary(flow_, outcome, folder);
  return outcome;
}

Outcome Simulation::run_steady(const ResultsFolder& folder, const ProgressReport& report) {
  History history(flow_, folder);
  const Stopwatch solving;
  const SteadyResult result = solve_steady(flow_, [&](const SteadyIteration& iteration) {
    if (&iteration.flow == &flow_) history.record(iteration.number, iteration.number, iteration.pseudo_step);
    const auto cells = static_cast<double>(iteration.flow.mesh().grid().cell_count());
    // Finer meshes take most of the time, and on each the error falls by digits.
    const double digits_gained = std::clamp(std::log(iteration.error) / std::log(case_.solver.tolerance), 0.0, 1.0);
    report(cells / static_cast<double>(case_.grid.cell_count()) * (0.25 + 0.75 * digits_gained),
           fmt::format("{} cells, iteration {}: error {:.1e}, pseudo-step {:.1e}, {} linear iterations", cells,
                       iteration.number, iteration.error, iteration.pseudo_step, iteration.linear_iterations));
  });
  Outcome outcome{.status = result.failure.empty() ? "converged" : "not_converged",
                  .failure = result.failure,
                  .steps = result.iterations,
                  .energy_imbalance = steady_energy_imbalance(flow_),
                  .stepping_seconds = solving.seconds()};
  if (result.unstable) {
    outcome.warnings.emplace_back(
        "the state found is at rest, but unstable: real fluid would overturn. Give an initial velocity with the "
        "pattern that you expect, or use solver.mode: transient.");
  }
  FieldSeries(flow_, folder).write_frame(0);
  return outcome;
}

Outcome Simulation::run_transient(const ResultsFolder& folder, const ProgressReport& report) {
  History history(flow_, folder);
  FieldSeries fields(flow_, folder);
  Schedule schedule(case_);
  StepControl control(flow_);
  std::optional<Stepper> stepper;
  Outcome outcome{.status = "finished"};
  try {
    stepper.emplace(flow_);
    double longest = control.next_step();
    history.record(0, 0, 0);
    if (schedule.fields_are_due()) fields.write_frame(0);

    while (!schedule.is_finished()) {
      const Stopwatch stepping;
      const double start = schedule.time();
      const double time_step = schedule.advance(longest);
      stepper->advance(start, time_step);
      longest = control.next_step();
      if (const double overlap = schedule.time() - case_.statistics_from.value_or(infinity); overlap > 0) {
        statistics().add(std::min(overlap, time_step));
      }
      outcome.stepping_seconds += stepping.seconds();

      if (schedule.history_is_due()) history.record(schedule.steps(), schedule.time(), time_step);
      if (schedule.fields_are_due()) fields.write_frame(schedule.time());
      report(schedule.fraction_done(),
             fmt::format("step {}, time {:.6g}, time step {:.3g}", schedule.steps(), schedule.time(), time_step));
    }
  } catch (const Error& error) {
    if (error.code() != ExitCode::not_solved) throw;
    outcome.status = dynamic_cast<const Diverged*>(&error) != nullptr ? "diverged" : "not_converged";
    outcome.failure = fmt::format("at step {}, time {:.6g}, {}", schedule.steps(), schedule.time(), error.what());
  }
  outcome.steps = schedule.steps();
  outcome.time = schedule.time();
  if (stepper) outcome.energy_imbalance = stepper->energy_imbalance();
  return outcome;
}

}  // namespace radconv
