#pragma once

#include <string>
#include <vector>

/// The small commands, each of which returns what to print.
namespace radconv {

struct CommandHelp {
  struct Option {
    std::string names;  ///< apart by commas; that of a positional argument starts without a dash
    std::string value;
    std::string text;
  };

  std::string name;
  std::string text;
  std::vector<Option> options;
};

std::string manual_page(const std::vector<CommandHelp>& commands);
std::string completion_script(const std::vector<CommandHelp>& commands);
std::string version_text();
/// `words` are a law's name, and then NAME=VALUE,VALUE... for each of its parameters.
std::string theory_text(const std::vector<std::string>& words);
std::string list_of_shipped_cases();

/// Writes a shipped case into the working folder, with its mesh inline. Returns what to tell the user.
std::string write_shipped_case(const std::string& name);

}  // namespace radconv
