#pragma once

#include <string>
#include <vector>

namespace CLI {
class App;
}

/// The small commands, each of which returns what to print.
namespace radconv {

std::string manual_page(const CLI::App& program);
std::string completion_script(const CLI::App& program);
std::string version_text();
/// `words` are a law's name, and then NAME=VALUE,VALUE... for each of its parameters.
std::string theory_text(const std::vector<std::string>& words);
std::string list_of_shipped_cases();

/// Writes a shipped case into the working folder, with its mesh inline. Returns what to tell the user.
std::string write_shipped_case(const std::string& name);

}  // namespace radconv
