#include <fmt/format.h>

#include "advice/advice.hpp"
#include "advice/stability.hpp"
#include "analysis/mesh_error.hpp"
#include "base/error.hpp"
#include "flow/heat_flow.hpp"
#include "output/mode_fields.hpp"
#include "run/modes.hpp"
#include "solvers/steady/steady_solver.hpp"
#include "stability/threshold.hpp"
#include "stability/verdict.hpp"

namespace radconv {
namespace {

/// Finer meshes take most of the time, and on each the error falls by digits.
double fraction_done(const Case& c, const SteadyProgress& now) {
  const double digits_gained = std::clamp(std::log(now.error) / std::log(c.solver.tolerance), 0.0, 1.0);
  return static_cast<double>(now.cells) / static_cast<double>(c.grid.cell_count()) * (0.25 + 0.75 * digits_gained);
}

class SteadyRun {
 public:
  SteadyRun(Flow& flow, Records& records, const ProgressReport& report)
      : flow_(flow),
        case_(flow.description()),
        records_(records),
        report_(report),
        on_iteration_(
            [this](const SteadyProgress& now, int linear_iterations) { return take_note(now, linear_iterations); }),
        estimator_(flow),
        progress_{.cells = case_.initial.from ? case_.grid.cell_count() : 0} {}

  Outcome run(Resumption resumption) {
    const auto keep = [&](Archive& archive) { progress_.keep(archive); };
    if (resumption.starts_near) progress_ = start_near(case_);
    resumption.saved ? records_.resume(std::move(resumption.saved), keep) : records_.start();
    outcome_.earlier_steps = own_iterations();
    const Stopwatch solving;
    solve();
    outcome_.stepping_seconds = solving.seconds();
    const bool has_fluid = flow_.immersion().fluid_volume() > 1e-9 * case_.grid.volume();
    if (progress_.is_done &&
        (case_.stability || (has_fluid && case_.solver.stability != SolverSettings::Stability::skip))) {
      records_.write_checkpoint(keep);  // as a search for modes may be long
      judge_stability();
    }

    outcome_.steps = own_iterations();
    outcome_.energy_imbalance = steady_energy_imbalance(flow_);
    const bool is_whole = progress_.is_done && outcome_.failure.empty() && !was_interrupted_;
    outcome_.status = is_whole ? "converged" : (outcome_.failure.empty() ? "stopped" : "not_converged");
    if (progress_.is_unstable && !outcome_.stability) {
      outcome_.warnings.emplace_back(
          "the state found is at rest, but unstable: real fluid would overturn. Give an initial velocity with the "
          "pattern that you expect, or use solver.mode: transient.");
    }
    records_.write_checkpoint(keep);
    records_.fields.write_frame(0);
    if (is_whole && !case_.boundaries.empty()) outcome_.mesh_errors = estimator_.estimate();
    return outcome_;
  }

 private:
  [[nodiscard]] int own_iterations() const {
    return progress_.cells == case_.grid.cell_count() ? progress_.iterations : 0;
  }

  bool take_note(const SteadyProgress& now, int linear_iterations) {
    progress_ = now;
    report_(fraction_done(case_, now),
            fmt::format("{} cells, iteration {}: error {:.1e}, pseudo-step {:.1e}, {} linear iterations", now.cells,
                        now.iterations, now.error, now.pseudo_step, linear_iterations));
    const Supervisor::Orders orders = records_.supervisor.orders();
    if (own_iterations() > 0) {
      records_.history.record(now.iterations, now.iterations, now.pseudo_step);
      if (orders.checkpoint) records_.write_checkpoint([&](Archive& archive) { progress_.keep(archive); });
    }
    outcome_.stopped_by = orders.stop;
    return orders.stop.empty();
  }

  void accept(const SteadyResult& result) {
    progress_ = result.progress;
    outcome_.failure = result.failure;
  }

  void solve() {
    if (case_.stability && case_.stability->rest && !progress_.is_done)
      return accept(solve_at_rest(flow_, on_iteration_));
    accept(solve_steady(flow_, progress_, on_iteration_,
                        [&](const Flow& coarse, bool converged) { estimator_.remember(coarse, converged); }));
  }

  /// A search for modes keeps no checkpoint of its own. It is broken off, and starts again when the run resumes.
  void searching(const std::string& text) {
    report_(0.99, text);
    if (outcome_.stopped_by.empty()) outcome_.stopped_by = records_.supervisor.orders().stop;
    if (!outcome_.stopped_by.empty()) throw Error(ExitCode::done, "stopped");
  }

  void judge_stability() {
    const InPhase phase(Phase::stability);
    const ModeReport report = [&](int solves) { searching(fmt::format("stability: {} linear solves", solves)); };
    StabilityFindings& found = outcome_.stability.emplace();
    try {
      if (case_.solver.stability == SolverSettings::Stability::seek) {
        found.verdict = verdict_on(flow_, seek(report), report);
      } else if (!case_.stability) {
        found.verdict = check_stability(flow_, report);
      }
      if (!progress_.is_done) return outcome_.stability.reset();
      if (case_.stability) study_modes(*case_.stability, found, report);
    } catch (const Error& error) {
      if (error.code() != ExitCode::done && error.code() != ExitCode::not_solved) throw;
      was_interrupted_ = error.code() == ExitCode::done;
      if (was_interrupted_) return outcome_.stability.reset();
      outcome_.failure = error.what();
    }
    if (outcome_.failure.empty())
      std::ranges::copy(doubts_about(case_, found.verdict), std::back_inserter(outcome_.warnings));
    if (found.verdict && (found.verdict->is_stable() || case_.stability))
      found.remarks = limits_of_stability(flow_, *found.verdict);
  }

  /// Returns the modes of the state that it ends in; none if it was stopped on the way.
  std::vector<Mode> seek(const ModeReport& report) {
    // One unstable state often leads to another, on the way to a pattern with many fewer rolls.
    constexpr int most_states = 12;
    std::vector<Mode> modes = find_deciding_modes(flow_, report);
    for (int n = 0; n < most_states; ++n) {
      const SteadyResult reached{progress_};
      const std::optional<SteadyResult> next = leave_unstable_state(flow_, modes, progress_.iterations, on_iteration_);
      accept(next.value_or(reached));
      if (!progress_.is_done) return {};
      if (!next || progress_.is_unstable) break;
      estimator_.forget();
      modes = find_deciding_modes(flow_, report);
    }
    return modes;
  }

  void study_modes(const StabilityStudy& study, StabilityFindings& found, const ModeReport& report) {
    const Equations equations = equations_of(flow_);
    const auto wanted = static_cast<std::size_t>(study.modes);
    std::vector<Mode> modes = find_modes(equations, {.wanted = static_cast<int>(wanted)}, report);
    found.verdict = verdict_on(flow_, modes, report);
    if (modes.size() < wanted)
      outcome_.warnings.push_back(fmt::format("only {} of the {} modes were found.", modes.size(), wanted));
    modes.resize(std::min(modes.size(), wanted));
    for (const Mode& mode : modes) found.modes.push_back({mode.growth_rate, mode.angular_frequency, mode.is_neutral});
    write_mode_fields(equations, modes, records_.files());
    if (!study.critical) return;
    found.threshold = find_threshold(flow_, found.verdict.value(), *study.critical, [&](double value, int solves) {
      searching(fmt::format("{} = {:.6g}: {} linear solves", *study.critical, value, solves));
    });
  }

  Flow& flow_;
  const Case& case_;
  Records& records_;
  const ProgressReport& report_;
  SteadyReport on_iteration_;
  MeshErrorEstimator estimator_;
  SteadyProgress progress_;
  Outcome outcome_;
  bool was_interrupted_ = false;
};

}  // namespace

Outcome RADCONV_PRECISION::run_steady(Flow& flow, Records& records, Resumption resumption,
                                      const ProgressReport& report) {
  return SteadyRun(flow, records, report).run(std::move(resumption));
}

}  // namespace radconv
