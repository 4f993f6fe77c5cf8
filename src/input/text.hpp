#pragma once

#include <optional>
#include <string>
#include <vector>

#include "input/limits.hpp"
#include "input/place.hpp"

namespace radconv {

/// Reads the file `path`, named at `place`, as UTF-8 text with plain line ends and no byte-order mark.
std::string read_text(const std::filesystem::path& path, const Place& place = {},
                      std::size_t limit = limits::file_bytes);

/// A finite decimal number in any locale, Fortran's 1.0D6 included.
std::optional<double> parse_number(std::string text);

/// The same, refusing anything else with its likely cause.
double require_number(const std::string& text, const Place& place);

std::string lower_case(std::string text);

/// The word that takes the fewest edits to reach from `text`.
std::string nearest_word(const std::string& text, const std::vector<std::string>& words);

std::string join(const std::vector<std::string>& words, const std::string& separator = ", ");

}  // namespace radconv
