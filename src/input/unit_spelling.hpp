#pragma once

#include <string>

namespace radconv {

/// Whether this is a unit of any dimension, as an engineer spells it.
bool is_unit(const std::string& name);

/// What to write in place of a word in this unit that has several meanings, as a sentence. Empty if it has none.
std::string doubt_about_unit(const std::string& name);

}  // namespace radconv
