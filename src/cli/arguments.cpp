#include "cli/arguments.hpp"

#include <CLI/CLI.hpp>
#include <sstream>

#include "base/error.hpp"
#include "case/schema.hpp"
#include "cli/texts.hpp"
#include "input/measure.hpp"
#include "input/text.hpp"
#include "output/results_folder.hpp"

namespace radconv {
namespace {

using Command = Arguments::Command;

double number_above(double least, const std::string& text, const char* option) {
  const double value = require_number(text, Place::in(option));
  if (value <= least)
    Place::in(option).refuse("must be above " + std::to_string(static_cast<int>(least)) + ". See radconv --help.");
  return value;
}

/// The value of --wall-time, in any form in which Slurm prints or takes a time limit: [[days-]hours:]minutes:seconds,
/// days-hours[:minutes], or UNLIMITED; or with units, as in 1h30. A bare number is seconds, although Slurm would read
/// it as minutes.
double seconds_of_wall_time(const std::string& text) {
  const std::string word = lower_case(trimmed(with_plain_signs(text)));
  if (word == "unlimited" || word == "infinite" || word == "not_set") return infinity;
  // As to sleep and timeout, m is minutes.
  const bool ends_in_m = word.ends_with('m') && parse_number(word.substr(0, word.size() - 1));
  if (const auto time = read_measure(ends_in_m ? word + "in" : word, "s"); time && time->amount > 0)
    return time->in_si();
  const auto count_in = [](const std::string& part) {
    return part.starts_with('-') ? not_a_number : parse_number(part).value_or(not_a_number);
  };
  const std::size_t dash = parse_number(word) ? std::string::npos : word.find('-');
  double seconds = 0;
  int parts = 0;
  std::istringstream clock(word.substr(dash + 1) + ":");
  for (std::string part; std::getline(clock, part, ':'); ++parts) seconds = 60 * seconds + count_in(part);
  // After days, the clock starts with hours, however many parts it has.
  if (dash != std::string::npos) seconds = seconds * std::pow(60, 3 - parts) + 86400 * count_in(word.substr(0, dash));
  if (parts > 3 || !(seconds > 0)) {
    Place::in("--wall-time")
        .refuse(in_quotes(text) +
                " is not a time above 0. Give seconds, or a time such as 90min, 1:30:00, 2-12 or UNLIMITED.");
  }
  return seconds;
}

/// The one declaration of the commands, from which the help, the manual page and the completion follow.
class CommandLine {
 public:
  CommandLine() {
    app_.add_flag("--version", wants_version_, "Print the version, the libraries and the build options");
    app_.require_subcommand(0, 1);
    app_.footer("See radconv COMMAND --help for a command's options.");
    CLI::App* run = add(Command::run, "run", "Solve a case. What follows -- goes to PETSc.", "CASE", "The case file");
    CLI::App* check = add(Command::check, "check", "Validate a case, and print its groups, cell sizes and memory.",
                          "CASE", "The case file");
    CLI::App* stability =
        add(Command::run, "stability", "Solve for the steady state, and find the modes that could grow on it.", "CASE",
            "The case file");
    stability->add_option("--modes", modes_, "How many to find (default: 6)")->type_name("N");
    stability->add_flag("--rest", rest_, "Take the fluid at rest as the state, as for the onset of convection");
    stability->add_option("--critical", critical_, "Find the value of this key at which the state turns unstable")
        ->type_name("KEY");
    CLI::App* converge = add(Command::converge, "converge", "Solve a case on three grids, and extrapolate.", "CASE",
                             "The case file, whose mesh is the finest");
    CLI::App* sweep =
        add(Command::sweep, "sweep", "Solve a case over lists of values, and fit laws.", "STUDY", "The study file");
    CLI::App* validate = add(Command::validate, "validate", "Run the validation suite, and write its report.");
    CLI::App* plot = add(Command::plot, "plot", "Draw the figures of a run, and put it all on one web page.");
    CLI::App* create = add(Command::new_case, "new", "Write NAME.yaml, a shipped case to start from.");
    CLI::App* theory = add_text("theory", "Evaluate a correlation or a similarity solution.",
                                [this] { return theory_text(arguments_.names); });
    add_text("reference", "Print every key of a case file, as Markdown.", reference_page);
    add_text("schema", "Print a JSON Schema of case files, for editors.", json_schema);
    add_text("manual", "Print the manual page, for man.", [this] { return manual_page(app_); });
    add_text("completion", "Print the completion script, for bash.", [this] { return completion_script(app_); });

    plot->add_option("DIR", arguments_.names, "The folder of the run; or of several, to draw them on the same axes")
        ->required()
        ->type_name("");
    plot->add_option("-o,--output", output_, "The folder for the figures (default: DIR/plots, or results/compared)")
        ->type_name("DIR");
    create->add_option("NAME", input_, "The case; without it, they are listed")->type_name("");
    theory
        ->add_option("NAME", arguments_.names,
                     "The law, then its values, as in: squire Ra_x=1e6,1e7 Pr=0.7; without it, they are listed")
        ->type_name("");
    validate
        ->add_option("NAME", arguments_.names,
                     "Shipped cases, or folders of your own; without any, all that are shipped")
        ->type_name("");
    validate->add_flag("--full", arguments_.full, "Add the long, turbulent cases");
    converge->add_option("--ratio", ratio_, "Of each grid's cell width to the next one's (default: 2)")->type_name("R");
    for (CLI::App* command : {run, check, stability, converge, sweep}) {
      command->add_option("--set", arguments_.overrides.settings, "Replace a key, as in fluid.rayleigh=1e7; repeatable")
          ->allow_extra_args(false)
          ->type_name("KEY=VALUE");
      command->add_option("--refine", refinement_, "Multiply every cell count by this, keeping the grading")
          ->type_name("F");
    }
    for (CLI::App* command : {run, stability, converge, sweep, validate}) {
      command->add_option("-o,--output", output_, "The folder for results (default: one in results/)")
          ->type_name("DIR");
      command->add_flag("--overwrite", arguments_.options.overwrite, "Replace the results that the folder holds");
      command
          ->add_option("--wall-time", wall_time_,
                       "Write a checkpoint and stop within this time: 90min, or as Slurm writes it: 1:00:00, 2-12 or "
                       "UNLIMITED. "
                       "A bare number is seconds, and not minutes as it is to Slurm")
          ->type_name("TIME");
    }
    for (CLI::App* command : {run, stability})
      command->add_flag("--resume", arguments_.options.resume,
                        "Go on from the folder's checkpoint, or start if there is none");
    validate->add_flag("--resume", arguments_.options.resume, "Keep even the runs that another build of radconv made");
    for (CLI::App* command : {converge, sweep})
      command->add_flag("--resume", arguments_.options.resume, "Go on where an earlier job stopped, as it does anyway");
  }

  Arguments parse(std::vector<std::string> words) {
    try {
      std::reverse(words.begin(), words.end());
      app_.parse(words);
    } catch (const CLI::CallForHelp&) {
      return {.text = app_.help()};
    } catch (const CLI::ParseError& error) {
      throw Error(ExitCode::bad_input, std::string(error.what()) + ". See radconv --help.");
    }
    if (wants_version_) return {.text = version_text()};
    if (app_.get_subcommands().empty())
      throw Error(ExitCode::bad_input, "give a command, as in: radconv run CASE.yaml. See radconv --help.");
    if (arguments_.command == Command::new_case && input_.empty()) return {.text = list_of_shipped_cases()};

    arguments_.input = input_;
    if (app_.got_subcommand("stability")) ask_for_modes();
    arguments_.overrides.refinement = number_above(0, refinement_, "--refine");
    arguments_.ratio = number_above(1, ratio_, "--ratio");
    if (wall_time_) arguments_.options.wall_time = seconds_of_wall_time(*wall_time_);
    arguments_.options.folder = output_.empty() ? default_folder() : std::filesystem::path(output_);
    return arguments_;
  }

 private:
  /// The command is `run`, with some keys of the case set.
  void ask_for_modes() {
    const auto set = [&](const char* key, const std::string& value, const char* option) {
      arguments_.overrides.entries.push_back(
          {.kind = Entry::Kind::scalar, .text = value, .name = key, .place = Place::in(option)});
    };
    set("solver.mode", "steady", "radconv stability");
    // With nothing in it, this only adds the section if the case lacks it.
    arguments_.overrides.entries.push_back({.name = "stability.", .place = Place::in("radconv stability")});
    if (modes_) set("stability.modes", *modes_, "--modes");
    if (rest_) set("stability.rest", "true", "--rest");
    if (critical_) set("stability.critical", *critical_, "--critical");
  }

  [[nodiscard]] std::filesystem::path default_folder() const {
    if (app_.got_subcommand("stability")) return "results/" + arguments_.input.stem().string() + "-stability";
    if (arguments_.command == Command::validate) return "results/validation";
    if (arguments_.command == Command::plot)
      return arguments_.names.size() == 1 ? ResultFiles{arguments_.names[0]}.plots() : "results/compared";
    return "results/" + arguments_.input.stem().string() + (arguments_.command == Command::converge ? "-grids" : "");
  }

  CLI::App* add(Command command, const char* name, const char* help, const char* input = nullptr,
                const char* input_help = "") {
    CLI::App* added =
        app_.add_subcommand(name, help)->footer("")->callback([this, command] { arguments_.command = command; });
    if (input != nullptr) added->add_option(input, input_, input_help)->required()->type_name("");
    return added;
  }

  CLI::App* add_text(const char* name, const char* help, const std::function<std::string()>& text) {
    return add(Command::print, name, help)->callback([this, text] { arguments_.text = text(); });
  }

  CLI::App app_{"Natural convection in radiating gases. Start it with mpirun for more ranks.", "radconv"};
  Arguments arguments_;
  std::string input_;
  std::string output_;
  std::string refinement_ = "1";
  std::string ratio_ = "2";
  std::optional<std::string> wall_time_;
  std::optional<std::string> modes_;
  std::optional<std::string> critical_;
  bool rest_ = false;
  bool wants_version_ = false;
};

}  // namespace

Arguments parse_arguments(std::vector<std::string> words) { return CommandLine().parse(std::move(words)); }

}  // namespace radconv
