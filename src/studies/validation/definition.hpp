#pragma once

#include "studies/expression.hpp"

/// One folder of the validation suite, as its validation.yaml describes it. docs/validation.md explains the keys.
namespace radconv::validation {

/// Which values of some names to go through.
struct Rows {
  std::string table;
  std::vector<Entry> where;
  std::vector<Entry> over;
  Named definitions;
  Expression condition;

  /// Each row's names, added to those of `outer`.
  [[nodiscard]] std::vector<Scope> within(const Scope& outer) const;
};

/// What a source is, and so how the checks against it count: as a solution, a measurement or a paper's law. A control
/// is a check that is meant to miss, and counts as none of these.
enum class Kind { verification, validation, finding, control };

struct Check {
  enum class Fit { none, exponent, root, factor };
  enum class Measure { relative, absolute, above };

  std::string quantity;
  Kind kind_of_source = Kind::verification;
  std::string control;  ///< why it is meant to miss, if it is
  Rows rows;
  Expression computed;
  Expression reference;
  Expression uncertainty;
  bool extrapolates = false;
  Expression against;
  std::vector<std::string> series;
  Named constants;  ///< of the reference, with a guess for each
  Expression fitted_where;
  Expression decides;  ///< whether a point of a finding can
  Fit fit = Fit::none;
  Measure measure = Measure::relative;
  double tolerance = 0;
  std::string reason;
  std::string source;
  Place place;

  [[nodiscard]] Kind kind() const { return control.empty() ? kind_of_source : Kind::control; }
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

/// The gaps at which validations were last accepted, by quantity: one for each point, or one for all.
using Pins = std::map<std::string, std::vector<double>>;

struct Definition {
  std::string name;
  std::string title;
  std::string text;
  std::vector<Group> groups;
  Pins pins;
};

inline constexpr const char* definition_file = "validation.yaml";
inline constexpr const char* pins_file = "pinned.yaml";

Definition read_definition(const std::filesystem::path& folder);

/// Refuses a source that is of one kind here, and of another there.
void require_one_kind_for_each_source(const std::vector<Definition>& suite);

}  // namespace radconv::validation
