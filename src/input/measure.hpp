#pragma once

#include <optional>
#include <string>

#include "input/units.hpp"

namespace radconv {

/// A number with its unit.
struct Measure {
  double amount;
  Unit unit;

  [[nodiscard]] double in_si() const { return unit.to_si(amount); }
};

/// Such as 16 mm, 1 1/2 in, 101 325 Pa, 1.5 × 10⁻⁵ m²/s, 5 ft 3 in or 2 h 30. None if the text is anything else, or is
/// of another dimension than `si`.
std::optional<Measure> read_measure(const std::string& text, const std::string& si);

/// Whether the text is one number, and a unit of any dimension.
bool is_measure(const std::string& text);

}  // namespace radconv
