#include "input/formula.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "input/formula_syntax.hpp"
#include "input/text.hpp"

namespace radconv {

struct Formula::Compiled {
  mu::Parser parser;
  std::array<double, 4> variables{};
};

Formula::Formula(const std::string& text, Place place, std::string_view names) : place_(std::move(place)) {
  if (const auto number = parse_number(text)) {
    constant_ = *number;
    return;
  }
  const FormulaText translated = translate_formula(text, place_);
  try {
    if (compile(translated.text, names) != 1) place_.refuse(in_quotes(text) + " has a comma. Write a decimal point.");
    for (const std::string& part : translated.switches) switches_.emplace_back().compile(part, names);
    for (const std::string& part : translated.exponents) exponents_.emplace_back().compile(part, names);
  } catch (const mu::ParserError& error) {
    place_.refuse(
        fmt::format("{} is neither a number nor a formula in {} and pi: {}. Quote a formula that holds commas; "
                    "write powers with ^, and no units inside a formula.",
                    in_quotes(text), fmt::join(names.begin(), names.end(), ", "), in_quotes(error.GetMsg())));
  }
  if (is_constant() && !std::isfinite(constant_)) place_.refuse(in_quotes(text) + " is not finite. Correct it.");
}

Formula::Formula(Curve in_time, Place place)
    : table_(std::make_shared<Curve>(std::move(in_time))), variables_("t"), place_(std::move(place)) {}

int Formula::compile(const std::string& text, std::string_view names) {
  compiled_ = std::make_shared<Compiled>();
  mu::Parser& parser = compiled_->parser;
  define_functions(parser);
  for (std::size_t i = 0; i < names.size(); ++i) parser.DefineVar({names[i]}, &compiled_->variables.at(i));
  parser.SetExpr(text);
  constant_ = parser.Eval();
  const int values = parser.GetNumResults();
  for (const auto& variable : parser.GetUsedVar()) variables_ += variable.first;
  return values;
}

double Formula::unchecked(const Vector& point, double time) const {
  if (is_constant()) return constant_;
  if (table_) return (*table_)(std::clamp(time, table_->arguments.front(), table_->arguments.back()));
  compiled_->variables = {point[0], point[1], point[2], time};
  return compiled_->parser.Eval();
}

double Formula::operator()(const Vector& point, double time) const {
  const double value = unchecked(point, time);
  if (!std::isfinite(value)) {
    place_.refuse(fmt::format("the formula is not finite at x = {:g}, y = {:g}, z = {:g}, t = {:g}. Correct it.",
                              point[0], point[1], point[2], time));
  }
  return value;
}

}  // namespace radconv
