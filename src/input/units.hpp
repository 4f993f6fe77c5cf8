#pragma once

#include <optional>

#include "input/document.hpp"

/// Units on numbers, through UDUNITS-2.
namespace radconv {

/// A unit, and how it relates to the SI one.
struct Unit {
  std::string name;
  double factor = 1;
  double offset = 0;

  [[nodiscard]] double to_si(double value) const { return factor * value + offset; }
  [[nodiscard]] double from_si(double value) const { return (value - offset) / factor; }
};

/// The unit of a key that is a difference of temperatures, in which 5 degC is 5 K.
inline constexpr const char* kelvin_difference = "K, as a difference";

/// None if the name is unknown, or is of another dimension than `si`. That may list several, apart by " or ".
std::optional<Unit> find_unit(const std::string& name, const std::string& si);

/// Whether this is a unit of any dimension, as an engineer spells it.
bool is_unit(const std::string& name);

/// What to write in place of a word in this unit that has several meanings, as a sentence. Empty if it has none.
std::string doubt_about_unit(const std::string& name);

/// Converts each value in the entry that reads "NUMBER unit" or "(FORMULA) unit", and notes the unit. Refuses one of
/// the wrong dimension. Other text is left as it is.
Entry in_si(Entry entry, const std::string& si);

}  // namespace radconv
