#pragma once

#include <optional>
#include <string>
#include <vector>

#include "input/limits.hpp"
#include "input/place.hpp"

namespace radconv {

inline constexpr const char* unreadable_mark = "\ufffd";

/// Reads the file `path`, named at `place`, as UTF-8 text with plain line ends and no byte-order mark. The
/// file is in UTF-8, or in UTF-16 if its mark says so. Any other byte becomes `unreadable_mark`.
std::string read_text(const std::filesystem::path& path, const Place& place = {},
                      std::size_t limit = limits::file_bytes);

/// With plain signs, blanks and digits in place of the dashes, no-break spaces and the like of typeset pages.
std::string with_plain_signs(std::string text);

/// As in m^2 and 10^-5.
std::string with_plain_superscripts(std::string text);

/// Of UTF-8 text.
std::size_t count_characters(const std::string& text);
std::string first_characters(const std::string& text, std::size_t count);

/// Without these characters at either end.
std::string trimmed(const std::string& text, const char* blanks = " \t");

/// A finite decimal number in any locale, with plain or typeset signs, Fortran's 1.0D6 included.
std::optional<double> parse_number(std::string text);
/// To three digits, for a choice that is written into a case.
double rounded(double value);

/// The same, refusing anything else with its likely cause.
double require_number(const std::string& text, const Place& place);

/// Such as #N/A. It looks like a comment, but to pass over it would quietly drop a number.
bool starts_with_failed_cell(const std::string& text);

std::string lower_case(std::string text);

std::string join(const std::vector<std::string>& words, const std::string& separator = ", ");

}  // namespace radconv
