#pragma once

#include "base/curve.hpp"
#include "input/document.hpp"

/// A value that is tabulated in time.
namespace radconv {

/// A map of the user's own names may have a `table` and a `column` too, but never as plain words.
bool names_time_table(const Entry& entry);

/// Turns {table, column, unit} into {times, values}, in the unit `si`. So a resolved case holds the numbers themselves,
/// and outlives the file.
Entry read_time_table(const Entry& reference, const std::string& si);

/// Of such a map.
Curve curve_in_time(const Entry& points);

}  // namespace radconv
