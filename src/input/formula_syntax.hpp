#pragma once

#include <muParser.h>

#include "input/place.hpp"

namespace radconv {

/// Gives a parser the constants and functions that all of radconv's formulas have. Refuses text that it would misread.
void prepare_for(const std::string& text, const Place& place, mu::Parser& parser);

}  // namespace radconv
