#include <fmt/format.h>

#include "studies/studies.hpp"
#include "studies/sweep/report.hpp"

namespace radconv {
namespace {

using sweeping::Point;
using sweeping::Study;

/// With `start`, from the state in that folder.
Case case_at(const Point& point, const Study& study, Overrides overrides, const Communicator& ranks,
             const std::optional<std::string>& start = {}) {
  std::filesystem::path file;
  ranks.together([&] {
    const Scope scope = study.scope_of(point);
    file = study.case_file.place.resolve(scope.fill_in(study.case_file).text);
    for (const Entry& setting : study.settings) overrides.entries.push_back(scope.fill_in(setting));
    overrides.refinement *= refinement_at(study.refinement, scope);
  });
  std::ranges::copy(study.keys_of(point), std::back_inserter(overrides.entries));
  if (start) overrides.entries.push_back({.kind = Entry::Kind::scalar, .text = *start, .name = "initial.from"});
  return read_case(file, overrides, ranks);
}

/// The folder of the nearest earlier point that has a state to start from.
std::optional<std::string> neighbour_of(const Point& point, const Study& study, const Runner& runner) {
  std::optional<std::string> nearest;
  int least = std::numeric_limits<int>::max();
  for (const Point* other = study.points.data(); other != &point && study.from_neighbour; ++other) {
    int distance = 0;
    for (std::size_t n = 0; n < point.indices.size(); ++n) distance += std::abs(point.indices[n] - other->indices[n]);
    if (!other->failure.empty() || distance > least) continue;
    least = distance;
    nearest = runner.files_of(other->name).path.string();
  }
  const bool has_state =
      nearest && runner.ranks().any(runner.ranks().is_root() && is_there(ResultFiles{*nearest}.checkpoint()));
  return has_state ? nearest : std::nullopt;
}

void solve(Point& point, const Study& study, const Overrides& overrides, Runner& runner) {
  const std::optional<Case> begun = runner.begun(point.name);
  const std::optional<std::string> start = begun ? begun->initial.from : neighbour_of(point, study, runner);
  const Case c = case_at(point, study, overrides, runner.ranks(), start);
  point.mesh = mesh_of(c.grid, "x");
  try {
    runner.solve(point.name, c);
  } catch (const Error& error) {
    if (error.code() != ExitCode::not_solved || !start || !c.solver.is_steady()) throw;
    runner.say("  no answer from its neighbour's state; trying the case's own\n");
    runner.forget(point.name);
    runner.solve(point.name, case_at(point, study, overrides, runner.ranks()));
  }
}

/// A fault at every point is the study's, and is told before anything is written.
Case first_valid_case(const Study& study, const Overrides& overrides, const Communicator& ranks) {
  for (const Point& point : study.points) {
    try {
      return case_at(point, study, overrides, ranks);
    } catch (const Error&) {
      continue;
    }
  }
  return case_at(study.points.front(), study, overrides, ranks);
}

}  // namespace

void sweep(const std::filesystem::path& study_file, const StudyRequest& request, const Communicator& ranks) {
  Study study;
  ranks.together([&] { study = sweeping::read_study(study_file); });
  const Case example = first_valid_case(study, request.overrides, ranks);
  if (study.quantities.empty()) {
    for (const std::string& name : main_quantities(example)) study.quantities.emplace_back(name, Expression(name, {}));
  }

  Runner runner(request.options, request.listener, ranks);
  int failures = 0;
  for (sweeping::Point& point : study.points) {
    runner.say(fmt::format("Point {} of {}: {}\n", &point - study.points.data() + 1, study.points.size(), point.name));
    try {
      solve(point, study, request.overrides, runner);
    } catch (const Error& error) {
      point.failure = error.what();
      runner.say("  failed: " + point.failure + "\n");
      ++failures;
    }
  }
  ranks.on_root([&] { report(study, runner); });
  if (failures > 0)
    throw Error(ExitCode::not_solved,
                fmt::format("{} of the {} points failed, as told above. The table holds the rest.", failures,
                            study.points.size()));
}

}  // namespace radconv
