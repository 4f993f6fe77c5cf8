#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "run/simulation.hpp"

namespace radconv {

struct Arguments {
  /// From `plot` on, they need only one rank.
  enum class Command { run, check, converge, sweep, validate, plot, new_case, print };

  Command command = Command::print;
  std::string text{};             ///< to print
  std::filesystem::path input{};  ///< a case, a study, a folder of results, or the name of a shipped case
  std::vector<std::string> names{};
  Overrides overrides{};
  RunOptions options{};
  double ratio = 2;
  bool full = false;
};

/// Takes radconv's own arguments: those before any "--". Throws an Error if they are wrong. Needs no MPI.
Arguments parse_arguments(std::vector<std::string> words);

}  // namespace radconv
