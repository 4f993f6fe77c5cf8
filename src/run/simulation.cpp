#include "run/simulation.hpp"

#include "advice/advice.hpp"
#include "advice/model_error.hpp"
#include "case/checks.hpp"
#include "checkpoint/interpolation.hpp"
#include "output/tables.hpp"

namespace radconv {
namespace {

void append(const std::vector<std::string>& more, std::vector<std::string>& warnings) {
  warnings.insert(warnings.end(), more.begin(), more.end());
}

}  // namespace

Simulation::Simulation(const Plan& plan, const RunOptions& options, const Communicator& ranks, const Lead& lead)
    : lead_(lead),
      case_(plan.description),
      reason_(plan.reason),
      wall_time_(options.wall_time),
      folder_(options.folder, options.overwrite || options.resume, ranks),
      resumption_(options.resume ? find_resumption(case_, folder_, options.overwrite, ranks, warnings_) : Resumption{}),
      mesh_(case_.grid, plan.layout, ranks),
      flow_(case_, mesh_) {
  const bool goes_on_in_time = resumption_.saved && !case_.solver.is_steady();
  check_frame_count(case_, goes_on_in_time ? resumption_.saved->list("schedule/time").at(0) : 0);
  if (!resumption_.saved) take_start();
}

void Simulation::take_start() {
  const Communicator& ranks = mesh_.ranks();
  if (lead_.hands_over_state) {
    const auto earlier =
        checkpoint::newest_sound(folder_.checkpoint(), folder_.previous_checkpoint(), ranks, warnings_);
    resumption_.starts_near = earlier != nullptr;
    if (earlier) return checkpoint::start_from(*earlier, flow_);
  }
  if (!case_.initial.from) return;
  const auto start = find_start(case_, ranks, warnings_);
  checkpoint::start_from(*start, flow_);
  append(doubts_about_start(case_, start->description()), warnings_);
}

std::optional<std::filesystem::path> Simulation::resumes_from() const {
  return resumption_.saved ? std::optional(resumption_.saved->path()) : std::nullopt;
}

Outcome Simulation::run(const ProgressReport& report, const Review& review) {
  Records records(flow_, folder_, wall_time_);
  std::optional<Statistics> statistics;
  Outcome outcome = case_.solver.is_steady()
                        ? run_steady(flow_, records, std::move(resumption_), report)
                        : run_transient(flow_, records, std::move(resumption_), statistics, report);
  if (outcome.status != "diverged") judge(outcome);
  write_results(outcome, statistics ? *statistics : statistics.emplace(flow_));
  outcome.reason = reason_;
  if (outcome.status != "stopped" && !review(outcome)) {
    outcome.stopped_by = records.supervisor.orders().stop;
    outcome.status = outcome.stopped_by.empty() ? "provisional" : "stopped";
    if (outcome.status == "stopped") outcome.failure.clear();
  }
  append(outcome.mesh_doubts, outcome.warnings);
  append(outcome.record_doubts, outcome.warnings);
  outcome.total_seconds = lead_.clock.seconds();
  outcome.phase_seconds = seconds_by_phase(lead_.phases);
  mesh_.ranks().sum_each(outcome.phase_seconds);
  for (double& seconds : outcome.phase_seconds) seconds /= mesh_.ranks().size();
  write_summary(flow_, outcome, warnings_, folder_);
  return outcome;
}

void Simulation::judge(Outcome& outcome) const {
  if (outcome.status == "stopped" && case_.solver.is_steady()) return;
  const Verdict verdict = verdict_on(flow_, outcome.energy_imbalance);
  if (outcome.status == "not_converged") {
    if (!verdict.below_zero.empty()) outcome.failure += " Most likely it has no solution: " + verdict.below_zero;
    return;
  }
  for (const std::string& fault : {verdict.below_zero, verdict.imbalance}) {
    if (fault.empty() || !outcome.failure.empty()) continue;
    outcome.status = "not_converged";
    outcome.failure = "the state found is no solution: " + fault;
    outcome.mesh_errors = {};
  }
  if (!verdict.overshoot.empty()) outcome.warnings.push_back(verdict.overshoot);
  if (!outcome.failure.empty()) return;
  append(doubts_about_solids(flow_), outcome.warnings);
  const Interval span = flow_.temperature_span();
  const double reference = case_.fluid.reference_temperature;
  append(doubts_about_temperatures(case_, {reference + span.low, reference + span.high}), outcome.warnings);
  if (outcome.status == "converged") outcome.mesh_doubts = doubts_about(case_, outcome.mesh_errors);
}

void Simulation::write_results(Outcome& outcome, Statistics& statistics) {
  outcome.means = statistics.means();
  if (outcome.status == "diverged") return;
  append(doubts_about(case_, outcome.means), outcome.warnings);
  outcome.record_doubts = doubts_about_record(case_, outcome.means);
  append(doubts_about_resolution(case_, outcome.means), outcome.mesh_doubts);
  outcome.model_error = closure_error(case_, regime_of(case_, temperatures_in(outcome.means, case_)));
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
