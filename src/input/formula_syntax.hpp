#pragma once

#include <muParser.h>

#include <set>

#include "input/place.hpp"

namespace radconv {

/// A formula as muParser must see it, and the parts of it that tell where its value changes abruptly.
struct FormulaText {
  std::string text;
  std::set<std::string> switches;   ///< the formula may jump where one of these changes sign
  std::set<std::string> exponents;  ///< the arguments of exp, which may make narrow peaks
};

/// Makes signs plain, and spells out chains of comparisons: muParser reads a < x < b as C does, and people do not.
/// Refuses other text that muParser would misread.
FormulaText translate_formula(const std::string& text, const Place& place);

/// Gives a parser the constants and functions that all of radconv's formulas have.
void define_functions(mu::Parser& parser);

}  // namespace radconv
