#include "input/formula_syntax.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numbers>
#include <utility>

#include "input/text.hpp"

namespace radconv {
namespace {

/// Goes through a formula once, from left to right.
class Translator {
 public:
  Translator(const std::string& text, const Place& place) : text_(with_plain_signs(text)), place_(place) {}

  FormulaText translate() {
    found_.text = up_to_closing_bracket(0);
    found_.text += text_.substr(next_);  // after a stray bracket, of which muParser will complain
    return found_;
  }

 private:
  /// Comparisons, and the sums that stand between them.
  struct Chain {
    std::vector<std::string> operands{""};
    std::vector<std::string> comparisons;
  };

  std::string up_to_closing_bracket(std::size_t depth) {
    if (depth > limits::formula_nesting)
      place_.refuse(fmt::format("has brackets nested deeper than the limit of {}.", limits::formula_nesting));
    std::string result;
    Chain chain;
    const auto end_chain = [&](char next) {
      const bool is_condition = next == '&' || next == '|' || result.ends_with('&') || result.ends_with('|');
      result += spelt_out(std::exchange(chain, {}), is_condition);
    };
    while (next_ < text_.size() && text_[next_] != ')') {
      const char letter = text_[next_++];
      if (letter == '(') {
        add_bracket(chain.operands.back(), depth);
      } else if (std::string_view("<>=!").find(letter) != std::string_view::npos) {
        chain.comparisons.push_back(comparison_that_starts_with(letter));
        chain.operands.emplace_back();
      } else if (std::string_view("&|?:,").find(letter) != std::string_view::npos) {
        end_chain(letter);
        result += letter;
      } else {
        chain.operands.back() += letter;
      }
    }
    end_chain(')');
    if (result.size() > 2 * limits::formula_length)
      place_.refuse("has too many chains of comparisons. Use && instead.");
    return result;
  }

  void add_bracket(std::string& operand, std::size_t depth) {
    const std::string inside = up_to_closing_bracket(depth + 1);
    if (operand.ends_with("exp")) found_.exponents.insert(inside);
    if (operand.ends_with("sign")) found_.switches.insert(inside);
    if (operand.ends_with("rint")) found_.switches.insert("cos(pi*(" + inside + "))");
    operand += "(" + inside;
    if (next_ < text_.size()) operand += text_[next_++];
  }

  std::string comparison_that_starts_with(char letter) {
    if (text_[next_] == '=') return {letter, text_[next_++]};
    // muParser would assign to a variable.
    if (letter == '=') place_.refuse(in_quotes(text_) + " has a single '='. Give the value alone; compare with '=='.");
    return {letter};
  }

  std::string spelt_out(const Chain& chain, bool is_condition) {
    std::vector<std::string> pairs;
    for (std::size_t n = 0; n < chain.comparisons.size(); ++n) {
      const bool orders = chain.comparisons[n].find_first_of("<>") == 0;
      if (orders != (chain.comparisons[0].find_first_of("<>") == 0))
        place_.refuse(in_quotes(text_) + " chains == or != with another kind of comparison. Add brackets.");
      if (orders) found_.switches.insert(fmt::format("({})-({})", chain.operands[n], chain.operands[n + 1]));
      pairs.push_back(chain.operands[n] + chain.comparisons[n] + chain.operands[n + 1]);
    }
    // muParser's optimiser cuts the constant operands of && and || down to whole numbers, so that 0.5 is false.
    if (pairs.empty()) return chain.operands[0] + (is_condition && !trimmed(chain.operands[0]).empty() ? "!=0" : "");
    return pairs.size() == 1 ? pairs[0] : '(' + join(pairs, "&&") + ")";
  }

  std::string text_;
  const Place& place_;
  std::size_t next_ = 0;
  FormulaText found_;
};

}  // namespace

FormulaText translate_formula(const std::string& text, const Place& place) {
  if (text.size() > limits::formula_length)
    place.refuse(fmt::format("the formula is longer than the limit of {} characters.", limits::formula_length));
  return Translator(text, place).translate();
}

void define_functions(mu::Parser& parser) {
  parser.DefineConst("pi", std::numbers::pi);
  parser.DefineFun(
      "erf", +[](double x) { return std::erf(x); });
  parser.DefineFun(
      "erfc", +[](double x) { return std::erfc(x); });
}

}  // namespace radconv
