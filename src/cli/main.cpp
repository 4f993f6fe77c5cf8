#include <algorithm>
#include <iostream>

#include "base/error.hpp"
#include "base/petsc.hpp"
#include "case/schema.hpp"
#include "cli/arguments.hpp"
#include "cli/progress.hpp"
#include "cli/reports.hpp"
#include "run/simulation.hpp"

namespace radconv {
namespace {

/// The commands. Every rank runs them, and only the root speaks.
class Program {
 public:
  explicit Program(bool on_terminal) : on_terminal_(on_terminal) {}

  [[nodiscard]] ExitCode execute(const std::vector<std::string>& words) const {
    try {
      const Arguments arguments = parse_arguments(words);
      if (arguments.command == Arguments::Command::print) say(arguments.text);
      if (arguments.command == Arguments::Command::reference) say(reference_page());
      if (arguments.command == Arguments::Command::check) check(arguments);
      if (arguments.command == Arguments::Command::run) run(arguments);
      return ExitCode::done;
    } catch (const Error& error) {
      if (ranks_.is_root()) std::cerr << "error: " << error.what() << std::endl;
      return error.code();
    } catch (const std::exception& error) {
      // The other ranks may be waiting for this one, and cannot be told.
      std::cerr << "internal error on rank " << ranks_.rank() << ": " << error.what() << std::endl;
      MPI_Abort(ranks_.handle(), static_cast<int>(ExitCode::not_solved));
      return ExitCode::not_solved;
    }
  }

 private:
  void say(const std::string& text) const {
    if (ranks_.is_root()) std::cout << text << std::flush;
  }

  void warn(const std::vector<std::string>& warnings) const {
    for (const std::string& warning : warnings) say("warning: " + warning + "\n");
  }

  void introduce(const Arguments& arguments, const Plan& plan) const {
    say(arguments.case_file.string() + "\n" + describe(plan));
    warn(plan.description.warnings);
  }

  void check(const Arguments& arguments) const {
    introduce(arguments, plan_run(arguments.case_file, arguments.overrides, ranks_));
    say("The case is valid.\n");
  }

  void run(const Arguments& arguments) const {
    const Plan plan = plan_run(arguments.case_file, arguments.overrides, ranks_);
    require_memory(plan, ranks_);
    const ResultsFolder folder(arguments.output, arguments.overwrite, ranks_);
    Simulation simulation(plan, ranks_);
    introduce(arguments, plan);

    const Outcome outcome = [&] {
      Progress progress(on_terminal_);
      return simulation.run(folder, [&](double fraction, const std::string& text) {
        if (ranks_.is_root()) progress.show(fraction, text);
      });
    }();
    if (!outcome.failure.empty()) throw Error(ExitCode::not_solved, outcome.failure);
    say(describe(plan.description, outcome, folder));
    warn(outcome.warnings);
  }

  Communicator ranks_ = Communicator::world();
  bool on_terminal_;
};

}  // namespace
}  // namespace radconv

int main(int count, char** values) {
  try {
    const std::vector<std::string> words(values + 1, values + count);
    const auto separator = std::find(words.begin(), words.end(), "--");
    const bool on_terminal = radconv::output_is_a_terminal();
    const radconv::petsc::Session session({separator == words.end() ? separator : separator + 1, words.end()});
    return static_cast<int>(radconv::Program(on_terminal).execute({words.begin(), separator}));
  } catch (const std::exception& error) {
    std::cerr << "error: cannot start MPI and PETSc. Check the options after '--'. " << error.what() << std::endl;
    return static_cast<int>(radconv::ExitCode::bad_input);
  }
}
