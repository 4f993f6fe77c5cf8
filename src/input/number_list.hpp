#pragma once

#include "input/document.hpp"

namespace radconv {

/// Reads the file that `name` names as a list of at most `most` words, each with its line. They stand apart by blanks
/// or line ends, perhaps below some lines of title; '#' starts a comment. They are lengths, and are
/// converted if a title ends with their unit.
Entry load_number_list(const Entry& name, std::size_t most);

}  // namespace radconv
