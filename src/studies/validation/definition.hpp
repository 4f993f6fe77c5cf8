#pragma once

#include "studies/expression.hpp"

/// One folder of the validation suite, as its validation.yaml describes it. docs/validation.md explains the keys.
namespace radconv::validation {

/// Which values of some names to go through.
struct Rows {
  std::string table;
  std::vector<Entry> where;
  std::vector<Entry> over;
  std::vector<std::pair<std::string, Expression>> definitions;
  Expression condition;

  /// Each row's names, added to those of `outer`.
  [[nodiscard]] std::vector<Scope> within(const Scope& outer) const;
};

struct Check {
  enum class Kind { verification, comparison };
  enum class Fit { none, exponent, root, factor };
  enum class Measure { relative, absolute, above };

  std::string quantity;
  Kind kind = Kind::verification;
  Rows rows;
  Expression computed;
  Expression reference;
  Expression uncertainty;
  bool extrapolates = false;
  Expression against;
  std::vector<std::string> series;
  std::vector<std::pair<std::string, Expression>> constants;  ///< of the reference, with a guess for each
  Expression fitted_where;
  Fit fit = Fit::none;
  Measure measure = Measure::relative;
  double tolerance = 0;
  std::string reason;
  std::string source;
  Place place;
};

/// Runs of one case file, one for each row, and what is checked on them.
struct Group {
  bool is_slow = false;
  std::string case_file;  ///< none if only theory is checked
  Rows rows;
  std::vector<Entry> settings;
  Expression refinement;
  std::vector<Check> checks;
};

struct Definition {
  std::string name;
  std::string title;
  std::string text;
  std::vector<Group> groups;
};

inline constexpr const char* definition_file = "validation.yaml";

Definition read_definition(const std::filesystem::path& folder);

}  // namespace radconv::validation
