#include "run/simulation.hpp"

#include "advice/advice.hpp"
#include "checkpoint/interpolation.hpp"
#include "output/tables.hpp"

namespace radconv {

Simulation::Simulation(const Plan& plan, const RunOptions& options, const Communicator& ranks)
    : case_(plan.description),
      wall_time_(options.wall_time),
      folder_(options.folder, options.overwrite || options.resume, ranks),
      resumption_(options.resume ? find_resumption(case_, folder_, options.overwrite, ranks, warnings_) : Resumption{}),
      mesh_(case_.grid, plan.layout, ranks),
      flow_(case_, mesh_) {
  if (case_.initial.from && !resumption_.saved) checkpoint::start_from(*find_start(case_, ranks, warnings_), flow_);
}

std::optional<std::filesystem::path> Simulation::resumes_from() const {
  return resumption_.saved ? std::optional(resumption_.saved->path()) : std::nullopt;
}

Outcome Simulation::run(const ProgressReport& report) {
  Records records(flow_, folder_, wall_time_);
  std::optional<Statistics> statistics;
  Outcome outcome = case_.solver.is_steady()
                        ? run_steady(flow_, records, std::move(resumption_), report)
                        : run_transient(flow_, records, std::move(resumption_), statistics, report);
  write_results(outcome, statistics ? *statistics : statistics.emplace(flow_));
  outcome.total_seconds = since_start_.seconds();
  outcome.phase_seconds = seconds_by_phase(earlier_phases_);
  mesh_.ranks().sum_each(outcome.phase_seconds);
  for (double& seconds : outcome.phase_seconds) seconds /= mesh_.ranks().size();
  write_summary(flow_, outcome, warnings_, folder_);
  return outcome;
}

void Simulation::write_results(Outcome& outcome, Statistics& statistics) {
  outcome.means = statistics.means();
  if (outcome.status == "diverged") return;
  for (const std::string& doubt : doubts_about(case_, outcome.means)) outcome.warnings.push_back(doubt);
  if (outcome.status == "stopped" && !case_.output.checkpoint)
    outcome.warnings.emplace_back("output.checkpoint is false, so this run cannot be resumed.");
  mesh_.ranks().on_root([&] {
    write_wall_tables(case_, outcome.means, folder_);
    write_spectra(case_, outcome.means, folder_);
  });
  write_profile_table(case_, mesh_, outcome.means, folder_);
  write_mean_fields(mesh_, statistics.mean_fields(), outcome.time, folder_);
}

}  // namespace radconv
