#include <fmt/format.h>

#include "studies/studies.hpp"
#include "studies/sweep/results.hpp"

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
  for (const Entry& value : point.values) {
    // `set` may make a key from the column of the same name.
    const auto setting = std::ranges::find(study.settings, value.name, &Entry::name);
    const bool is_made = setting != study.settings.end() && setting->text.find("$(") != std::string::npos;
    if (study.varied_keys.contains(value.name) && !is_made) overrides.entries.push_back(value);
  }
  if (!start) return read_case(file, overrides, ranks);
  overrides.entries.push_back({.kind = Entry::Kind::scalar, .text = *start, .name = "initial.from"});
  overrides.settings.insert(overrides.settings.end(),
                            {"initial.temperature=null", "initial.velocity=null", "initial.checksum=null"});
  // The result does not depend on a neighbour's state, so that gets no checksum.
  Case c;
  ranks.together([&] { c = read_case(file, overrides); });
  return c;
}

/// A steady state, or a mean over time, should not depend on the start. Any other result does.
bool may_start_from_neighbour(const Study& study, const Case& c) {
  const auto is_initial = [](const std::string& key) { return key.starts_with("initial"); };
  const auto varies_start = [&](const Entry& setting) {
    return is_initial(setting.name) && sweeping::text_of(setting).find("$(") != std::string::npos;
  };
  if (std::ranges::any_of(study.varied_keys, is_initial) || std::ranges::any_of(study.settings, varies_start))
    return false;
  return c.solver.is_steady() ? study.from_neighbour.value_or(true)
                              : study.from_neighbour.value_or(false) && c.statistics.from;
}

/// The folder of the nearest earlier point that has a state to start from.
std::optional<std::string> neighbour_of(const Point& point, const Study& study, const Runner& runner) {
  std::optional<std::string> nearest;
  int least = std::numeric_limits<int>::max();
  for (const Point* other = study.points.data(); other != &point; ++other) {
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
  const Case own = case_at(point, study, overrides, runner.ranks());
  std::optional<std::string> start;
  if (may_start_from_neighbour(study, own) || (begun && own.statistics.from)) {
    if (!begun) start = neighbour_of(point, study, runner);
    if (begun && begun->initial.checksum.empty()) start = begun->initial.from;
  } else if (study.from_neighbour.value_or(false)) {
    runner.say("warning: from_neighbour is not used, as this point's result depends on its initial state.\n");
  }
  const Case c = start ? case_at(point, study, overrides, runner.ranks(), start) : own;
  point.mesh = mesh_of(c.grid, "x");
  try {
    runner.solve(point.name, c);
  } catch (const Error& error) {
    if (error.code() != ExitCode::not_solved || !start || !c.solver.is_steady()) throw;
    runner.say("  no answer from its neighbour's state; trying the case's own\n");
    runner.forget(point.name);
    runner.solve(point.name, own);
  }
  if (const std::optional<Case> solved = runner.begun(point.name)) point.mesh = mesh_of(solved->grid, "x");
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
  for (const std::string& warning : study.warnings) runner.say("warning: " + warning + "\n");
  int failures = 0;
  for (sweeping::Point& point : study.points) {
    runner.say(fmt::format("Point {} of {}: {}\n", &point - study.points.data() + 1, study.points.size(), point.name));
    const bool was_solved = runner.has_succeeded(point.name);
    try {
      solve(point, study, request.overrides, runner);
    } catch (const Error& error) {
      if (was_solved && error.code() == ExitCode::bad_input) {
        throw Error(error.code(), fmt::format("{} The sweep's table is left as it was. To solve every point again with "
                                              "the changed case, pass --overwrite.",
                                              error.what()));
      }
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
