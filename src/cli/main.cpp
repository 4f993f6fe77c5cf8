#include <algorithm>
#include <iostream>

#include "base/open_mpi.hpp"
#include "base/petsc.hpp"
#include "case/checks.hpp"
#include "cli/arguments.hpp"
#include "cli/progress.hpp"
#include "cli/reports.hpp"
#include "cli/texts.hpp"
#include "plot/plot.hpp"
#include "run/climb.hpp"
#include "run/supervisor.hpp"
#include "studies/studies.hpp"

namespace radconv {
namespace {

using Command = Arguments::Command;
using Words = std::vector<std::string>;

ExitCode told(const Error& error) {
  std::cerr << "error: " << error.what() << std::endl;
  return error.code();
}

/// The commands that need MPI. Every rank runs them, and only the root speaks.
class Program {
 public:
  explicit Program(bool on_terminal) : progress_(on_terminal) {}

  ExitCode execute(const Arguments& arguments) {
    try {
      return dispatch(arguments);
    } catch (const StudyStopped&) {
      say("Stopped, with a checkpoint. Give the same command, without --overwrite, to go on.\n");
      return ExitCode::done;
    } catch (const Error& error) {
      say("");
      return ranks_.is_root() ? told(error) : error.code();
    } catch (const std::exception& error) {
      // The other ranks may be waiting for this one, and cannot be told.
      const bool lacks_memory = dynamic_cast<const std::bad_alloc*>(&error) != nullptr;
      const char* fault =
          lacks_memory ? " ran out of memory. Use fewer cells, or more machines: " : " has an internal fault: ";
      ranks_.abort({lacks_memory ? ExitCode::bad_input : ExitCode::not_solved,
                    "rank " + std::to_string(ranks_.rank()) + fault + error.what()});
    }
  }

 private:
  ExitCode dispatch(const Arguments& arguments) {
    const StudyRequest request{
        arguments.options, arguments.overrides, {[this](const std::string& text) { say(text); }, reporter()}};
    for (const char* name : {"PETSC_OPTIONS", "PETSC_OPTIONS_YAML"}) {
      if (const char* options = std::getenv(name); options != nullptr && *options != 0)
        warn({std::string(name) + " is set in the environment, and reaches the solvers as if it stood after '--'."});
    }
    if (arguments.command != Command::run) progress_.pass_over_short_runs();
    switch (arguments.command) {
      case Command::run:
        run(arguments);
        break;
      case Command::check:
        check(arguments);
        break;
      case Command::converge:
        converge(arguments.input, arguments.ratio, request, ranks_);
        break;
      case Command::sweep:
        sweep(arguments.input, request, ranks_);
        break;
      case Command::validate:
        return validate(arguments.names, arguments.full, request, ranks_);
      default:
        break;
    }
    return ExitCode::done;
  }

  void say(const std::string& text) {
    progress_.end();
    if (ranks_.is_root()) std::cout << text << std::flush;
  }

  void warn(const Words& warnings) {
    for (const std::string& warning : warnings) say("warning: " + warning + "\n");
  }

  ProgressReport reporter() {
    return [this](double fraction, const std::string& text) {
      if (ranks_.is_root()) progress_.show(fraction, text);
    };
  }

  void introduce(const Arguments& arguments, const Plan& plan) {
    say(arguments.input.string() + "\n" + describe(plan));
    warn(plan.description.warnings);
  }

  void check(const Arguments& arguments) {
    const Climb climb(read_case(arguments.input, arguments.overrides, ranks_), arguments.options, ranks_);
    const Plan plan = climb.plan();
    check_frame_count(plan.description, 0);
    introduce(arguments, plan);
    // It may be meant for a cluster, of which this is only the login node.
    const std::optional<std::string> lack = lack_of_memory(plan, ranks_);
    if (lack) warn({plan.description.place("mesh").remark(*lack)});
    say(lack ? "The case has no errors, but is too large to run here.\n" : "The case is valid.\n");
  }

  void run(const Arguments& arguments) {
    Climb climb(read_case(arguments.input, arguments.overrides, ranks_), arguments.options, ranks_);
    bool is_first = true;
    const auto begins = [&](const Plan& plan, const Simulation& simulation) {
      if (!std::exchange(is_first, false)) return say(describe_further(plan));
      introduce(arguments, plan);
      warn(simulation.warnings());
      if (const auto saved = simulation.resumes_from()) say("Resuming from " + saved->string() + "\n");
    };
    const auto goes_on = [&](const Case& c, const Outcome& outcome) { say(describe_provisional(c, outcome)); };
    const Outcome outcome = climb.run({begins, goes_on, reporter()});
    if (outcome.failure.empty())
      ranks_.on_root([&] { say(describe(climb.description(), outcome, {arguments.options.folder})); });
    warn(outcome.warnings);
    if (!outcome.failure.empty()) throw Error(ExitCode::not_solved, outcome.failure);
  }

  Communicator ranks_ = Communicator::world();
  Progress progress_;
};

/// The rank that mpirun or srun has given this process, if one of them started it.
std::optional<int> rank_from_launcher() {
  for (const char* name : {"OMPI_COMM_WORLD_RANK", "PMIX_RANK", "PMI_RANK"}) {
    if (const char* rank = std::getenv(name)) return std::atoi(rank);
  }
  if (std::getenv("SLURM_STEP_ID") == nullptr) return std::nullopt;
  const char* task = std::getenv("SLURM_PROCID");
  return task != nullptr ? std::atoi(task) : 0;
}

ExitCode execute_alone(const Arguments& arguments) {
  if (arguments.command == Command::plot) {
    std::cout << (arguments.names.size() == 1 ? plot::plot_run({arguments.names[0]}, arguments.options.folder)
                                              : plot::plot_runs(arguments.names, arguments.options.folder));
  }
  if (arguments.command == Command::new_case) std::cout << write_shipped_case(arguments.input);
  std::cout << arguments.text << std::flush;
  return std::cout ? ExitCode::done : ExitCode::file;
}

ExitCode execute(const Words& all) {
  const auto separator = std::find(all.begin(), all.end(), "--");
  const std::optional<int> rank = rank_from_launcher();
  const bool is_first = rank.value_or(0) == 0;
  Arguments arguments;
  // Many login nodes forbid MPI, and it fails in some job steps, so what needs no ranks does not start it. The first
  // process does the work, and the launcher passes on its exit code.
  try {
    arguments = parse_arguments({all.begin(), separator});
    if (arguments.command >= Command::plot) return is_first ? execute_alone(arguments) : ExitCode::done;
  } catch (const Error& error) {
    return is_first ? told(error) : ExitCode::done;
  }
  if (!rank) spare_network_start();
  start_supervision();
  const bool on_terminal = output_is_a_terminal();
  const petsc::Session session({separator == all.end() ? separator : separator + 1, all.end()});
  return Program(on_terminal).execute(arguments);
}

}  // namespace
}  // namespace radconv

int main(int count, char** values) {
  try {
    return static_cast<int>(radconv::execute({values + 1, values + count}));
  } catch (const std::exception& error) {
    std::cerr << "error: cannot start. Check any options after '--'. " << error.what() << std::endl;
    return static_cast<int>(radconv::ExitCode::bad_input);
  }
}
