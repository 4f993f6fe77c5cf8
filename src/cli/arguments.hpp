#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "case/reader.hpp"

namespace radconv {

struct Arguments {
  enum class Command { run, check, reference, print };

  Command command = Command::print;
  std::string text;  ///< to print: the help or the version
  std::filesystem::path case_file;
  std::filesystem::path output;
  Overrides overrides;
  bool overwrite = false;
};

/// Takes radconv's own arguments: those before any "--". Throws an Error if they are wrong.
Arguments parse_arguments(std::vector<std::string> words);

}  // namespace radconv
