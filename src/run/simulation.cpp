#include "run/simulation.hpp"

#include "advice/advice.hpp"
#include "advice/model_error.hpp"
#include "advice/verdict.hpp"
#include "case/checks.hpp"
#include "checkpoint/interpolation.hpp"
#include "output/summary.hpp"
#include "output/tables.hpp"
#include "run/modes.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

void append(const std::vector<std::string>& more, std::vector<std::string>& warnings) {
  warnings.insert(warnings.end(), more.begin(), more.end());
}

class FlowSimulation : public Simulation {
 public:
  FlowSimulation(const Plan& plan, const RunOptions& options, const Communicator& ranks, const Lead& lead);

  [[nodiscard]] std::optional<std::filesystem::path> resumes_from() const override;
  [[nodiscard]] const std::vector<std::string>& warnings() const override { return warnings_; }
  Outcome run(const ProgressReport& report, const Review& review) override;

 private:
  void take_start();
  Outcome solve(Records& records, std::optional<Statistics>& statistics, const ProgressReport& report);
  /// No run reports success before its result has been checked.
  void judge(Outcome& outcome) const;
  void write_results(Outcome& outcome, Statistics& statistics);

  Lead lead_;
  const Case& case_;
  std::string reason_;
  double wall_time_;
  ResultsFolder folder_;
  std::vector<std::string> warnings_;
  Resumption resumption_;
  Mesh mesh_;
  Flow flow_;
};

FlowSimulation::FlowSimulation(const Plan& plan, const RunOptions& options, const Communicator& ranks, const Lead& lead)
    : lead_(lead),
      case_(plan.description),
      reason_(plan.reason),
      wall_time_(options.wall_time),
      folder_(options.folder, options.overwrite || options.resume, ranks),
      resumption_(options.resume ? find_resumption(case_, folder_, options.overwrite, ranks, warnings_) : Resumption{}),
      mesh_(case_.grid, plan.layout, ranks, numbers_per_line),
      flow_(case_, mesh_) {
  const bool goes_on_in_time = resumption_.saved && !case_.solver.is_steady();
  check_frame_count(case_, goes_on_in_time ? resumption_.saved->list("schedule/time").at(0) : 0);
  if (!resumption_.saved) take_start();
}

void FlowSimulation::take_start() {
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

std::optional<std::filesystem::path> FlowSimulation::resumes_from() const {
  return resumption_.saved ? std::optional(resumption_.saved->path()) : std::nullopt;
}

Outcome FlowSimulation::solve(Records& records, std::optional<Statistics>& statistics, const ProgressReport& report) {
  if constexpr (is_double) {
    if (case_.solver.is_steady()) return run_steady(flow_, records, std::move(resumption_), report);
  }
  return run_transient(flow_, records, std::move(resumption_), statistics, report);
}

Outcome FlowSimulation::run(const ProgressReport& report, const Review& review) {
  Records records(flow_, folder_, wall_time_);
  std::optional<Statistics> statistics;
  Outcome outcome = solve(records, statistics, report);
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

void FlowSimulation::judge(Outcome& outcome) const {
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

void FlowSimulation::write_results(Outcome& outcome, Statistics& statistics) {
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

}  // namespace
}  // namespace radconv::inline RADCONV_PRECISION

template <>
std::unique_ptr<radconv::Simulation> radconv::make_simulation<radconv::Real>(const Plan& plan,
                                                                             const RunOptions& options,
                                                                             const Communicator& ranks,
                                                                             const Simulation::Lead& lead) {
  return std::make_unique<FlowSimulation>(plan, options, ranks, lead);
}
