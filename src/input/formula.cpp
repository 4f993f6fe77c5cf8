#include "input/formula.hpp"

#include <fmt/format.h>

#include <numbers>

#include "input/formula_syntax.hpp"
#include "input/limits.hpp"
#include "input/text.hpp"

namespace radconv {
namespace {

constexpr std::string_view variable_names = "xyzt";

/// muParser would assign to a variable, where the user meant to compare.
bool assigns(const std::string& text) {
  for (std::size_t at = text.find('='); at != std::string::npos; at = text.find('=', at + 1)) {
    const bool ends_comparison = at > 0 && std::string_view("<>!=").find(text[at - 1]) != std::string_view::npos;
    if (!ends_comparison && text[at + 1] != '=') return true;
  }
  return false;
}

}  // namespace

void prepare_for(const std::string& text, const Place& place, mu::Parser& parser) {
  if (text.size() > limits::formula_length) {
    place.refuse(fmt::format("the formula is longer than the limit of {} characters.", limits::formula_length));
  }
  if (assigns(text)) place.refuse(in_quotes(text) + " has a single '='. Give the value alone; compare with '=='.");
  parser.DefineConst("pi", std::numbers::pi);
  parser.DefineFun(
      "erf", +[](double x) { return std::erf(x); });
  parser.DefineFun(
      "erfc", +[](double x) { return std::erfc(x); });
}

struct Formula::Compiled {
  mu::Parser parser;
  std::array<double, 4> variables{};
};

Formula::Formula(const std::string& text, Place place) : place_(std::move(place)) {
  if (const auto number = parse_number(text)) {
    constant_ = *number;
    return;
  }
  compiled_ = std::make_shared<Compiled>();
  mu::Parser& parser = compiled_->parser;
  prepare_for(text, place_, parser);
  try {
    for (std::size_t i = 0; i < variable_names.size(); ++i) {
      parser.DefineVar(std::string(1, variable_names[i]), &compiled_->variables.at(i));
    }
    parser.SetExpr(text);
    constant_ = parser.Eval();
    if (parser.GetNumResults() != 1) place_.refuse(in_quotes(text) + " has a comma. Write a decimal point.");
    for (const auto& variable : parser.GetUsedVar()) variables_ += variable.first;
  } catch (const mu::ParserError& error) {
    place_.refuse(
        fmt::format("{} is neither a number nor a formula in x, y, z, t and pi: {}. Quote a formula that holds commas; "
                    "write powers with ^.",
                    in_quotes(text), in_quotes(error.GetMsg())));
  }
  if (is_constant() && !std::isfinite(constant_)) place_.refuse(in_quotes(text) + " is not finite. Correct it.");
}

double Formula::operator()(const Vector& point, double time) const {
  if (is_constant()) return constant_;
  compiled_->variables = {point[0], point[1], point[2], time};
  const double value = compiled_->parser.Eval();
  if (!std::isfinite(value)) {
    place_.refuse(fmt::format("the formula is not finite at x = {:g}, y = {:g}, z = {:g}, t = {:g}. Correct it.",
                              point[0], point[1], point[2], time));
  }
  return value;
}

}  // namespace radconv
