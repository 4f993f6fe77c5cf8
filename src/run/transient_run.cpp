#include <fmt/format.h>

#include <utility>

#include "advice/advice.hpp"
#include "run/marching.hpp"
#include "run/modes.hpp"
#include "run/schedule.hpp"
#include "solvers/transient/step_control.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

class TransientRun {
 public:
  TransientRun(Flow& flow, Records& records, std::optional<Statistics>& statistics)
      : flow_(flow),
        records_(records),
        statistics_(statistics),
        schedule_(flow.description()),
        marching_(make_marching(flow)) {}

  Outcome run(Resumption resumption, const ProgressReport& report) {
    try {
      resumption.saved ? resume(std::move(resumption)) : start();
      while (!schedule_.is_finished() && outcome_.stopped_by.empty()) {
        step();
        record();
        report(schedule_.fraction_done(),
               fmt::format("step {}, time {:.6g}, time step {:.3g}, set by {}", schedule_.steps(), schedule_.time(),
                           schedule_.last_step(), marching_->limited_by()));
        const Supervisor::Orders orders = records_.supervisor.orders();
        if (orders.checkpoint || schedule_.checkpoint_is_due()) write_checkpoint();
        outcome_.stopped_by = orders.stop;
      }
      finish();
    } catch (const Error& error) {
      if (error.code() != ExitCode::not_solved) throw;
      outcome_.status = dynamic_cast<const Diverged*>(&error) != nullptr ? "diverged" : "not_converged";
      outcome_.failure = fmt::format("at step {}, time {:.6g}, {}", schedule_.steps(), schedule_.time(), error.what());
    }
    outcome_.steps = schedule_.steps();
    outcome_.time = schedule_.time();
    outcome_.step_limit = marching_->limited_by();
    if (marching_->misses_forcing()) outcome_.warnings.push_back(fixed_step_is_too_long(flow_.description()));
    outcome_.energy_imbalance = marching_->energy_imbalance();
    return outcome_;
  }

 private:
  void start() {
    records_.start();
    marching_->start();
    longest_step_ = marching_->next_step(schedule_.time());
    record();
  }

  void resume(Resumption resumption) {
    if (resumption.keeps_statistics) statistics_.emplace(flow_);
    records_.resume(std::move(resumption.saved), [&](Archive& archive) { keep(archive); });
    outcome_.earlier_steps = saved_steps_ = schedule_.steps();
    longest_step_ = marching_->next_step(schedule_.time());
  }

  void step() {
    const Stopwatch stepping;
    const Traffic earlier = Traffic::so_far();
    const double start = schedule_.time();
    const double time_step = schedule_.advance(longest_step_);
    if (const double overlap = schedule_.time() - flow_.description().statistics.from.value_or(infinity); overlap > 0)
      (statistics_ ? *statistics_ : statistics_.emplace(flow_)).begin_step(time_step, std::min(overlap, time_step));
    marching_->advance(start, time_step);
    longest_step_ = marching_->next_step(schedule_.time());
    outcome_.stepping_seconds += stepping.seconds();
    outcome_.traffic.add_since(earlier);
  }

  void record(bool due_or_not = false) {
    if (due_or_not || schedule_.history_is_due())
      records_.history.record(schedule_.steps(), schedule_.time(), schedule_.last_step());
    if (due_or_not || schedule_.fields_are_due()) records_.fields.write_frame(schedule_.time());
  }

  /// What is written only because the run breaks off comes after the checkpoint, so that resuming replaces it.
  void finish() {
    write_checkpoint();
    record(true);
    outcome_.status = schedule_.is_finished() ? "finished" : "stopped";
  }

  void write_checkpoint() {
    if (std::exchange(saved_steps_, schedule_.steps()) != schedule_.steps())
      records_.write_checkpoint([&](Archive& archive) { keep(archive); });
  }

  void keep(Archive& archive) {
    schedule_.keep(archive);
    marching_->keep(archive);
    if (statistics_) statistics_->keep(archive);
  }

  Flow& flow_;
  Records& records_;
  std::optional<Statistics>& statistics_;
  Schedule schedule_;
  std::unique_ptr<Marching> marching_;
  double longest_step_ = 0;
  std::int64_t saved_steps_ = -1;
  Outcome outcome_;
};

}  // namespace

Outcome run_transient(Flow& flow, Records& records, Resumption resumption, std::optional<Statistics>& statistics,
                      const ProgressReport& report) {
  return TransientRun(flow, records, statistics).run(std::move(resumption), report);
}

}  // namespace radconv::inline RADCONV_PRECISION
