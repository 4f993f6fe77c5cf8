#include "cli/arguments.hpp"

#include <CLI/CLI.hpp>

#include "base/error.hpp"
#include "case/text.hpp"

namespace radconv {

Arguments parse_arguments(std::vector<std::string> words) {
  Arguments arguments;
  std::string case_file;
  std::string output;
  std::string refinement = "1";

  CLI::App app("Natural convection in radiating gases. Start it with mpirun for more ranks.", "radconv");
  app.set_version_flag("--version", "radconv " RADCONV_VERSION);
  app.require_subcommand(0, 1);
  CLI::App* run = app.add_subcommand("run", "Solve a case. What follows -- goes to PETSc.");
  CLI::App* check = app.add_subcommand("check", "Validate a case, and print its groups, cell sizes and memory.");
  const CLI::App* reference = app.add_subcommand("reference", "Print every key of a case file, as Markdown.");
  for (CLI::App* command : {run, check}) {
    command->add_option("case", case_file, "The case file")->required();
    command->add_option("--set", arguments.overrides.settings, "Replace a key, as in fluid.rayleigh=1e7; repeatable")
        ->allow_extra_args(false);
    command->add_option("--refine", refinement, "Multiply every cell count by this, keeping the grading");
  }
  run->add_option("-o,--output", output, "The folder for results (default: results/<the case file's stem>)");
  run->add_flag("--overwrite", arguments.overwrite, "Replace the results that the folder holds");

  try {
    std::reverse(words.begin(), words.end());
    app.parse(words);
  } catch (const CLI::CallForVersion& version) {
    arguments.text = std::string(version.what()) + "\n";
    return arguments;
  } catch (const CLI::CallForHelp&) {
    arguments.text = app.help();
    return arguments;
  } catch (const CLI::ParseError& error) {
    throw Error(ExitCode::bad_input, std::string(error.what()) + ". See radconv --help.");
  }
  if (app.get_subcommands().empty())
    throw Error(ExitCode::bad_input, "give a command, as in: radconv run CASE.yaml. See radconv --help.");

  const Place place{std::make_shared<std::string>("--refine"), 0, ""};
  arguments.overrides.refinement = require_number(refinement, place);
  if (arguments.overrides.refinement <= 0)
    place.refuse("must be above 0: 2 doubles the cell counts, and 0.5 halves them.");
  arguments.command = *run ? Arguments::Command::run : Arguments::Command::check;
  if (*reference) arguments.command = Arguments::Command::reference;
  arguments.case_file = case_file;
  arguments.output = output.empty() ? "results" / arguments.case_file.stem() : std::filesystem::path(output);
  return arguments;
}

}  // namespace radconv
