#include <fmt/format.h>

#include <set>

#include "base/installation.hpp"
#include "input/names.hpp"
#include "input/text.hpp"
#include "studies/studies.hpp"
#include "studies/validation/report.hpp"

namespace radconv {
namespace {

using namespace validation;

std::filesystem::path folder_of(const std::string& name, const std::vector<std::string>& shipped_names) {
  if (std::ranges::count(shipped_names, name) > 0) return shipped("validation") / name;
  std::error_code unknown;
  if (is_there(std::filesystem::path(name) / definition_file)) return std::filesystem::canonical(name, unknown);
  throw Error(ExitCode::bad_input,
              fmt::format("{} is neither a validation case nor a folder with a {}.{} The cases are: {}.",
                          in_quotes(name), definition_file, did_you_mean(name, shipped_names), join(shipped_names)));
}

std::vector<JudgedCase> chosen(const std::vector<std::string>& names, bool full) {
  std::vector<std::string> shipped_names;
  for (const std::filesystem::path& folder : files_in(shipped("validation"))) {
    if (is_there(folder / definition_file)) shipped_names.push_back(folder.filename().string());
  }
  std::vector<Definition> definitions;
  for (const std::string& name : names.empty() ? shipped_names : names)
    definitions.push_back(read_definition(folder_of(name, shipped_names)));
  require_one_kind_for_each_source(definitions);
  std::vector<JudgedCase> suite;
  for (Definition& definition : definitions) {
    std::erase_if(definition.groups, [&](const Group& group) { return group.is_slow && !full; });
    if (!definition.groups.empty()) {
      suite.push_back({definition});
    } else if (!names.empty()) {
      throw Error(ExitCode::bad_input, in_quotes(definition.name) + " is in the full suite only. Pass --full.");
    }
  }
  if (suite.empty()) throw Error(ExitCode::file, "there is no case in " + shipped("validation").string() + ".");
  return suite;
}

/// What another build computed proves nothing about this one.
void forget_other_builds(Runner& runner, bool keeps_them) {
  const std::filesystem::path mark = runner.folder() / "runs/build";
  std::string own;
  bool is_stale = false;
  runner.ranks().on_root([&] {
    own = fmt::format("{:016x}\n", program_fingerprint());
    is_stale = !is_there(mark) || read_file(mark, own.size()) != own;
  });
  if (keeps_them || !runner.ranks().any(is_stale)) return;
  runner.forget_all();
  runner.ranks().on_root([&] { write_file(mark, own); });
}

/// A run is named for its case, so checks that need the same one share it. Only the root gets the values.
std::shared_ptr<const RunValues> values_of(Case c, const Group& group, Runner& runner) {
  // A check is of the method that its case names, or else of the plainest.
  c.open = {};
  const std::string name =
      fmt::format("{}-{:016x}", std::filesystem::path(group.case_file).stem().string(), fingerprint(c.resolved_yaml));
  runner.solve(name, c);
  std::shared_ptr<const RunValues> values;
  runner.ranks().on_root([&] { values = std::make_shared<RunValues>(runner.files_of(name)); });
  return values;
}

Trial attempt(const Group& group, const Scope& scope, Runner& runner) {
  Trial trial{scope};
  if (group.case_file.empty()) return {.scope = scope, .mesh = "none"};
  Overrides overrides{{"output.fields=false", "output.checkpoint_seconds=60"}};
  runner.ranks().together([&] {
    for (const Entry& setting : group.settings) overrides.entries.push_back(scope.fill_in(setting));
    overrides.refinement = refinement_at(group.refinement, scope);
  });
  const Case c = read_case(group.case_file, overrides, runner.ranks());
  trial.mesh = mesh_of(c.grid, " × ");
  trial.is_time_mean = c.statistics.from.has_value();
  bool is_solved = false;
  try {
    trial.scope.run = values_of(c, group, runner);
    is_solved = true;
    overrides.refinement /= 2;
    if (!trial.is_time_mean)
      trial.coarser = values_of(read_case(group.case_file, overrides, runner.ranks()), group, runner);
  } catch (const Error& error) {
    if (error.code() == ExitCode::file) throw;
    if (!is_solved) trial.failure = error.what();
  }
  return trial;
}

void examine_group(const Group& group, JudgedCase& found, Runner& runner) {
  std::vector<Scope> rows;
  runner.ranks().together([&] { rows = group.rows.within({}); });
  std::vector<Trial> trials;
  trials.reserve(rows.size());
  for (const Scope& row : rows) trials.push_back(attempt(group, row, runner));
  runner.ranks().on_root([&] {
    for (const Check& check : group.checks) found.judgements.push_back(examine(check, trials, found.definition.pins));
  });
}

void print(const Judgement& judgement, const Runner& runner) {
  const auto [quantity, points, gap, tolerance, verdict] = summary_of(judgement);
  runner.say(fmt::format("  {:<14}{:<14}{:>11} of {:<9}{}\n", wording(judgement.check.kind()).name, verdict, gap,
                         tolerance, quantity));
  std::set<std::string> faults{""};
  for (const validation::Sample& sample : judgement.judged) {
    const std::string fault = fault_of(judgement, sample);
    if (faults.insert(fault).second) runner.say("    " + fault + "\n");
  }
}

}  // namespace

ExitCode validate(const std::vector<std::string>& names, bool full, const StudyRequest& request,
                  const Communicator& ranks) {
  std::vector<JudgedCase> suite;
  ranks.together([&] { suite = chosen(names, full); });
  Runner runner(request.options, request.listener, ranks);
  forget_other_builds(runner, request.options.resume);
  ranks.on_root([&] {
    for (const char* verdicts : {"validation.json", "verdicts.md", "report.html"})
      remove_file(runner.folder() / verdicts);
  });

  for (JudgedCase& found : suite) {
    runner.say(found.definition.name + "\n");
    for (const Group& group : found.definition.groups) examine_group(group, found, runner);
    require_counted_twins(found);
    for (const Judgement& judgement : found.judgements) print(judgement, runner);
  }
  ranks.on_root([&] {
    write_tables(suite, full, runner.folder());
    write_page(suite, full, runner.folder());
    runner.say("\n" + verdict_on(suite) + "\n");
    for (const Kind kind : kinds) runner.say("  " + tally_of(suite, kind) + "\n");
    runner.say(fmt::format("Open {} in a browser.\n", (runner.folder() / "report.html").string()));
  });
  return ranks.any(!passes(suite)) ? ExitCode::validation_failed : ExitCode::done;
}

}  // namespace radconv
