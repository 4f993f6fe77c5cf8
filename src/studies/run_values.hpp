#pragma once

#include <span>

#include "input/document.hpp"
#include "input/table.hpp"
#include "output/results_folder.hpp"

namespace radconv {

/// A name as a formula spells it, with '_' for all but letters, digits and dots.
std::string spelt_for_formulas(std::string name);
/// The same for one of several names. Of those that would be spelt alike, all but the first end in _2, _3, … The first
/// is the one that needs no change, and the others follow in alphabetical order.
std::string spelt_for_formulas(const std::string& name, const std::vector<std::string>& among);

/// The numbers of a finished run, by dotted names:
///
///     boundaries.hot.nusselt.total    from the summary, or else the case
///     walls.hot.total_flux(0.5)       from a table, interpolated in its coordinates
///     history.kinetic_energy          its last row; with .min or .max, its extreme
class RunValues {
 public:
  explicit RunValues(const ResultFiles& folder);

  /// Refuses, at `place`, a wrong number of coordinates.
  [[nodiscard]] std::optional<double> find(const std::string& name, std::span<const double> at = {},
                                           const Place& place = {}) const;
  /// Those of the summary and the case.
  [[nodiscard]] std::vector<std::string> names() const;
  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

 private:
  void add_numbers(const Entry& entry, const std::string& name);

  std::map<std::string, double> numbers_;
  std::map<std::string, std::filesystem::path> table_files_;  // by the start of their names
  mutable std::map<std::string, Table> tables_;
  std::vector<std::string> warnings_;
};

}  // namespace radconv
