#pragma once

#include <string>
#include <vector>

#include "case/case.hpp"
#include "output/results_folder.hpp"

/// A run's main results for a reader, drawn from its summary, so that the terminal and the report show the same.
namespace radconv {

struct TextTable {
  std::vector<std::vector<std::string>> heading;
  std::vector<std::vector<std::string>> rows{};

  /// In aligned columns.
  [[nodiscard]] std::string plain() const;
};

struct MainResults {
  std::string status;
  std::string failure;
  /// In SI units, heat flows and temperatures in the user's own units come first; then the Nusselt numbers.
  std::vector<TextTable> tables;
  /// Whole sentences: on the source, the fluid's temperature, and the laws that apply.
  std::vector<std::string> remarks;
  std::vector<std::string> warnings;
};

MainResults main_results(const Case& c, const ResultFiles& folder);

}  // namespace radconv
