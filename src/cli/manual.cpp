#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <algorithm>

#include "cli/texts.hpp"

namespace radconv {
namespace {

std::string for_man(const std::string& text) {
  std::string escaped;
  for (const char letter : text) {
    if (letter == '-') escaped += '\\';
    escaped += letter;
  }
  return escaped;
}

}  // namespace

std::string manual_page(const CLI::App& program) {
  std::string sections;
  for (const CLI::App* command : program.get_subcommands({})) {
    sections += fmt::format(".SS radconv {}\n{}\n", command->get_name(), for_man(command->get_description()));
    for (const CLI::Option* option : command->get_options()) {
      if (option == command->get_help_ptr()) continue;
      sections += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}.\n", for_man(option->get_name(true, true)),
                              option->get_type_name(), for_man(option->get_description()));
    }
  }
  return fmt::format(R"(.TH RADCONV 1 "" "radconv {}"
.SH NAME
radconv \- natural convection in radiating gases
.SH SYNOPSIS
[\fBmpirun \-n\fR \fIRANKS\fR] \fBradconv\fR \fICOMMAND\fR [\fIOPTIONS\fR]
.SH DESCRIPTION
radconv solves the Boussinesq equations with thermal radiation, in two or three dimensions, steady or turbulent.
To begin, try \fBradconv new radiating\-plate\fR, and then \fBradconv run radiating\-plate.yaml\fR.
.SH COMMANDS
{}.SH STOPPING
SIGUSR1, SIGTERM, SIGINT, or a file named \fBSTOP\fR in the folder of a run makes it write a checkpoint and end.
.SH EXIT STATUS
0 if done or stopped on request, 1 if a validation failed, 2 for bad input, 3 if a run diverged or did not converge,
and 4 if a file could not be read or written.
.SH ENVIRONMENT
.TP
.B RADCONV_DATA
The folder of the shipped cases and validation data, if the program has been copied away from its prefix.
.SH FILES
The manual is in \fIshare/doc/radconv\fR under the prefix.
)",
                     RADCONV_VERSION, sections);
}

std::string completion_script(const CLI::App& program) {
  std::string names;
  std::string branches;
  for (const CLI::App* command : program.get_subcommands({})) {
    names += command->get_name() + " ";
    std::string options = "--help";
    for (const CLI::Option* option : command->get_options()) {
      if (option != command->get_help_ptr() && option->nonpositional()) options += " " + option->get_name(true, true);
    }
    std::replace(options.begin(), options.end(), ',', ' ');
    branches += fmt::format("      {}) words='{}' ;;\n", command->get_name(), options);
  }
  return fmt::format(R"(# Completion of radconv for bash, and for zsh after bashcompinit.
_radconv() {{
  local typed=${{COMP_WORDS[COMP_CWORD]}} words=
  if ((COMP_CWORD == 1)); then
    words='{}--help --version'
  elif [[ $typed == -* ]]; then
    case ${{COMP_WORDS[1]}} in
{}    esac
  elif [[ ${{COMP_WORDS[1]}} == new || ${{COMP_WORDS[1]}} == theory ]] && ((COMP_CWORD == 2)); then
    words=$("${{COMP_WORDS[0]}}" "${{COMP_WORDS[1]}}" 2>/dev/null | awk '/^  [a-z]/ {{ print $1 }}')
  fi
  COMPREPLY=($(compgen -W "$words" -- "$typed"))
}}
complete -o default -F _radconv radconv
)",
                     names, branches);
}

}  // namespace radconv
