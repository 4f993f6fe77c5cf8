#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "case/case.hpp"
#include "input/document.hpp"

namespace radconv {

/// What the command line or a study changes in a case.
struct Overrides {
  std::vector<std::string> settings{};  ///< each "dotted.key=YAML value"
  double refinement = 1;
  std::vector<Entry> entries{};  ///< as the settings, but from a file, each named by its dotted key. They come first.
  Choices choices{};
};

/// Reads and validates a case file; throws an Error that names the file, line, key and cure.
Case read_case(const std::filesystem::path& path, const Overrides& overrides = {});

/// The same for text, as if it stood in the file `path`.
Case parse_case(const std::string& yaml, const Overrides& overrides = {},
                const std::filesystem::path& path = "case.yaml");

/// What a run recorded as its resolved case, to compare with or to start from. It needs no other file, and is not
/// judged again, so it cannot be run.
Case parse_record(const std::string& yaml, const std::filesystem::path& path);

/// The value of a dotted key, as the resolved case has it; empty unless it is a single one.
std::string resolved_text(const Case& c, const std::string& key);

/// The value of a dotted key in SI, if it is a plain number.
std::optional<double> resolved_number(const Case& c, const std::string& key);

}  // namespace radconv
