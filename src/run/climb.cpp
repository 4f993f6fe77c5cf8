#include "run/climb.hpp"

#include "advice/advice.hpp"
#include "advice/costs.hpp"
#include "base/error.hpp"
#include "case/differences.hpp"
#include "run/resumption.hpp"

namespace radconv {

namespace {

/// To which a mesh is refined. Beyond these, a run would take many minutes on one core.
std::int64_t most_cells(const Rung& rung, const Grid& grid) {
  return (grid.dimension == 2 ? 300'000 : 2'000'000) / (rung.way == Rung::Way::averaged ? 2 : 1);
}

}  // namespace

Climb::Climb(Case asked, RunOptions options, Communicator ranks)
    : asked_(std::move(asked)),
      options_(std::move(options)),
      ranks_(std::move(ranks)),
      ladder_(asked_, [this](const Rung& rung) { return can_run(rung); }),
      rung_(ladder_.first()),
      case_(read(rung_)) {
  const ResultFiles folder{options_.folder};
  if (options_.resume && (!options_.overwrite || ranks_.any(ranks_.is_root() && is_there(folder.checkpoint()))))
    take_up();
}

Case Climb::read(const Rung& rung) const {
  Case c;
  ranks_.together([&] { c = case_on(rung, asked_); });
  return c;
}

bool Climb::can_run(const Rung& rung) const {
  try {
    Plan plan = plan_run(read(rung), ranks_);
    if (rung.refinements == 0) return !lack_of_memory(plan, ranks_);
    // What nobody has asked for must not fill the machine.
    plan.memory_bytes *= 3;
    return !lack_of_memory(plan, ranks_) &&
           plan.description.grid.cell_count() <= most_cells(rung, plan.description.grid);
  } catch (const Error& error) {
    if (error.code() != ExitCode::bad_input) throw;
    return false;
  }
}

Plan Climb::plan() const {
  Plan made = plan_run(case_, ranks_);
  made.reason = rung_.reason;
  return made;
}

std::vector<Rung> Climb::stored_rungs() const {
  const std::filesystem::path file = ResultFiles{options_.folder}.ladder();
  std::vector<Rung> rungs;
  if (!ranks_.any(ranks_.is_root() && is_there(file))) return rungs;
  ranks_.together([&] {
    try {
      rungs = nlohmann::json(read_json(file)).get<std::vector<Rung>>();
    } catch (const Json::exception&) {
      throw Error(ExitCode::file, "cannot read " + file.string() + ": it is damaged. Pass --overwrite to start again.");
    }
  });
  return rungs;
}

/// The folder names the rung that was to come next, and the one before, as the job may have ended between them. Without
/// those it holds the first, or else a run of a release that chose no method.
void Climb::take_up() {
  const ResultFiles folder{options_.folder};
  const std::optional<Case> begun = begun_in(folder, ranks_);
  if (!begun) return;
  std::vector<Rung> rungs = stored_rungs();
  if (rungs.empty()) rungs = {rung_, {.is_last = true}};
  rungs.push_back(rungs.front());  // whose differences then make the refusal
  for (const Rung& rung : rungs) {
    rung_ = rung;
    case_ = continued(read(rung), folder, ranks_);
    if (may_resume(*begun, case_)) return;
  }
}

Outcome Climb::run(const Listener& listener) {
  const ResultFiles folder{options_.folder};
  Simulation::Lead lead;
  for (bool is_first = true;; is_first = false) {
    const Plan present = plan();
    require_memory(present, ranks_);
    const auto make = present.description.solver.is_single() ? make_simulation<float> : make_simulation<double>;
    const std::unique_ptr<Simulation> simulation = make(present, options_, ranks_, lead);
    if (is_first && !options_.resume) ranks_.on_root([&] { remove_file(folder.ladder()); });
    listener.begins(present, *simulation);

    std::optional<Rung> next;
    Outcome outcome = simulation->run(listener.progress, [&](Outcome& reached) {
      next = ladder_.after(rung_, present.description, reached);
      if (next) ranks_.on_root([&] { write_json(folder.ladder(), nlohmann::json{*next, rung_}); });
      return !next;
    });
    if (!next || outcome.status == "stopped") return outcome;
    listener.goes_on(present.description, outcome);

    rung_ = *next;
    case_ = read(rung_);
    options_.overwrite = true;
    options_.resume = may_resume(present.description, case_);
    lead.hands_over_state = !rung_.starts_afresh && may_take_state(present.description, case_);
  }
}

}  // namespace radconv
