#include <fmt/format.h>

#include "flow/heat_flow.hpp"
#include "run/modes.hpp"
#include "solvers/steady/steady_solver.hpp"

namespace radconv {
namespace {

/// Finer meshes take most of the time, and on each the error falls by digits.
double fraction_done(const Case& c, const SteadyProgress& now) {
  const double digits_gained = std::clamp(std::log(now.error) / std::log(c.solver.tolerance), 0.0, 1.0);
  return static_cast<double>(now.cells) / static_cast<double>(c.grid.cell_count()) * (0.25 + 0.75 * digits_gained);
}

}  // namespace

Outcome run_steady(Flow& flow, Records& records, Resumption resumption, const ProgressReport& report) {
  const Case& c = flow.description();
  SteadyProgress progress{.cells = c.initial.from ? c.grid.cell_count() : 0};
  const auto keep = [&](Archive& archive) { progress.keep(archive); };
  resumption.saved ? records.resume(std::move(resumption.saved), keep) : records.start();

  const auto own_iterations = [&] { return progress.cells == c.grid.cell_count() ? progress.iterations : 0; };
  Outcome outcome{.status = "converged", .earlier_steps = own_iterations()};
  const Stopwatch solving;
  const auto on_iteration = [&](const SteadyProgress& now, int linear_iterations) {
    progress = now;
    report(fraction_done(c, now),
           fmt::format("{} cells, iteration {}: error {:.1e}, pseudo-step {:.1e}, {} linear iterations", now.cells,
                       now.iterations, now.error, now.pseudo_step, linear_iterations));
    const Supervisor::Orders orders = records.supervisor.orders();
    if (own_iterations() > 0) {
      records.history.record(now.iterations, now.iterations, now.pseudo_step);
      if (orders.checkpoint) records.write_checkpoint(keep);
    }
    outcome.stopped_by = orders.stop;
    return orders.stop.empty();
  };
  MeshErrorEstimator estimator(flow);
  const SteadyResult result = solve_steady(
      flow, progress, on_iteration, [&](const Flow& coarse, bool converged) { estimator.remember(coarse, converged); });
  progress = result.progress;
  outcome.stepping_seconds = solving.seconds();
  outcome.steps = own_iterations();
  outcome.energy_imbalance = steady_energy_imbalance(flow);
  outcome.failure = result.failure;
  if (!progress.is_done) outcome.status = result.failure.empty() ? "stopped" : "not_converged";
  if (progress.is_unstable) {
    outcome.warnings.emplace_back(
        "the state found is at rest, but unstable: real fluid would overturn. Give an initial velocity with the "
        "pattern that you expect, or use solver.mode: transient.");
  }
  records.write_checkpoint(keep);
  records.fields.write_frame(0);
  if (progress.is_done && !c.boundaries.empty()) outcome.mesh_errors = estimator.estimate();
  return outcome;
}

}  // namespace radconv
