#include "studies/runner.hpp"

#include <fmt/format.h>

#include "base/error.hpp"
#include "case/differences.hpp"

namespace radconv {
namespace {

/// The ranks that a case can use: a small one leaves the rest waiting.
int team_size(const Case& c, int ranks) {
  if (c.ranks) return ranks;
  constexpr std::int64_t least_cells = 1000;
  for (auto size = static_cast<int>(std::min<std::int64_t>(ranks, c.grid.cell_count() / least_cells)); size > 1;
       --size) {
    if (best_layout(c, size)) return size;
  }
  return 1;
}

/// A single run may go on with other settings. A study would pass off its old results as theirs.
void refuse_other_steps(const std::vector<Difference>& changes, const Case& c, const ResultFiles& run) {
  for (const Difference& change : changes) {
    for (const char* key : {"solver.cfl", "solver.time_step", "solver.max_time_step", "radiation.tolerance"}) {
      if (!change.is_in(key) || c.solver.is_steady()) continue;
      c.place(key).refuse(
          fmt::format("{}, so the finished run in {} is not of this case. Undo that, or solve it again.", change.change,
                      run.path.string()));
    }
  }
}

void remove_traces(const ResultFiles& run) {
  for (const auto& file : {run.summary(), run.previous_checkpoint(), run.checkpoint(), run.history(), run.ladder()})
    remove_file(file);
}

}  // namespace

Runner::Runner(RunOptions options, Listener listener, Communicator ranks)
    : options_(std::move(options)), listener_(std::move(listener)), ranks_(std::move(ranks)) {
  ranks_.on_root([&] {
    make_folder(options_.folder / "runs");
    lock_.emplace(options_.folder);
  });
  if (options_.overwrite) forget_all();
}

void Runner::forget_all() {
  ranks_.on_root([&] {
    for (const std::filesystem::path& run : files_in(options_.folder / "runs")) {
      if (is_there(ResultFiles{run}.resolved_case())) remove_traces({run});
    }
  });
}

void Runner::forget(const std::string& name) {
  ranks_.on_root([&] { remove_traces(files_of(name)); });
}

bool Runner::has_succeeded(const std::string& name) const {
  bool succeeded = false;
  ranks_.on_root([&] {
    if (!is_there(files_of(name).summary())) return;
    const Entry summary = load_yaml(files_of(name).summary());
    const Entry* status = summary.find("status");
    succeeded = status != nullptr && (status->text == "converged" || status->text == "finished");
  });
  return ranks_.any(succeeded);
}

bool Runner::is_finished(const std::string& name, const Case& c) const {
  const std::optional<Case> earlier = begun(name);
  if (!earlier) return false;
  const std::vector<Difference> changes = differences(*earlier, c);
  refuse_other_steps(changes, c, files_of(name));
  return changes.empty();
}

Choices Runner::solve(const std::string& name, const Case& c) {
  const RunOptions options{files_of(name).path, !begun(name), true, options_.wall_time};
  const auto choices_so_far = [&] { return choices_for(Climb(c, {options.folder, false, true}, ranks_).rung(), c); };
  if (has_succeeded(name) && is_finished(name, Climb(c, options, ranks_).description())) return choices_so_far();
  const bool takes_part = ranks_.rank() < team_size(c, ranks_.size());
  const Communicator team = ranks_.split(takes_part ? 0 : 1, ranks_.rank());
  std::exception_ptr failure;
  bool stopped = false;
  try {
    if (takes_part) {
      const Outcome outcome = Climb(c, options, team).run({.progress = listener_.progress});
      if (!outcome.failure.empty()) throw Error(ExitCode::not_solved, outcome.failure);
      stopped = outcome.status == "stopped";
    }
  } catch (const Error&) {
    failure = std::current_exception();
  }
  ranks_.together([&] {
    if (failure) std::rethrow_exception(failure);
  });
  if (ranks_.any(stopped)) throw StudyStopped();
  return choices_so_far();
}

}  // namespace radconv
