#include "studies/expression.hpp"

#include <fmt/format.h>

#include <numbers>
#include <utility>

#include "input/formula_syntax.hpp"
#include "input/limits.hpp"
#include "input/names.hpp"
#include "input/text.hpp"
#include "input/values.hpp"
#include "theory/correlations.hpp"

namespace radconv {
namespace {

struct Evaluation {
  const std::vector<std::string>& names;
  const Scope& scope;
  const Place& place;
};

/// Innermost last: muParser hands its callbacks no context.
std::vector<const Evaluation*> under_way;

double correlation_at(const theory::Correlation& law, std::span<const double> arguments, const Evaluation& now) {
  if (arguments.size() != law.parameters.size())
    now.place.refuse(fmt::format("{0} takes {1} arguments. See radconv theory {0}.", law.name, law.parameters.size()));
  if (const std::string outside = law.outside_range(arguments); now.scope.outside_range && !outside.empty())
    *now.scope.outside_range = outside;
  return law(arguments);
}

/// The first value is the number of the name.
double look_up(const double* values, int count) {
  const Evaluation& now = *under_way.back();
  const Scope& scope = now.scope;
  const std::string& name = now.names.at(static_cast<std::size_t>(values[0]));
  const std::span<const double> arguments(values + 1, count - 1);
  if (arguments.empty() && scope.words.contains(name)) return parse_number(scope.words.at(name)).value_or(not_a_number);
  if (arguments.empty() && scope.definitions.contains(name)) return scope.definitions.at(name)(scope);
  if (arguments.empty() && name == "pi") return std::numbers::pi;
  if (const auto value = scope.run ? scope.run->find(name, arguments, now.place) : std::nullopt) return *value;
  if (const theory::Correlation* law = theory::find_correlation(name)) return correlation_at(*law, arguments, now);

  std::vector<std::string> known = scope.run ? scope.run->names() : std::vector<std::string>();
  for (const auto& word : scope.words) known.push_back(word.first);
  for (const auto& definition : scope.definitions) known.push_back(definition.first);
  for (const theory::Correlation& law : theory::correlations()) known.emplace_back(law.name);
  now.place.refuse(fmt::format("{} has no value here.{}", in_quotes(name), did_you_mean(name, known)));
}

/// Turns each name into a call of `look_up`, but for the parser's functions. The user's own may be `max` or `pi`.
std::string with_look_ups(const std::string& text, const mu::Parser& parser, std::vector<std::string>& names) {
  const auto is_in_word = [](unsigned char letter) {
    return std::isalnum(letter) != 0 || letter == '_' || letter == '.' || letter >= 0x80;
  };
  std::string result;
  for (auto next = text.begin(); next != text.end();) {
    const auto end = is_in_word(*next) ? std::find_if_not(next, text.end(), is_in_word) : next + 1;
    const std::string word(std::exchange(next, end), end);
    const bool is_name = is_in_word(word[0]) && word.find_first_of("0123456789.") != 0;
    const bool has_arguments = next != text.end() && *next == '(';
    const bool is_parsers = has_arguments ? parser.GetFunDef().contains(word) : word == "_pi" || word == "_e";
    if (!is_name || is_parsers) {
      result += word;
      continue;
    }
    if (has_arguments) ++next;
    result += fmt::format("look_up({}{}", names.size(), has_arguments ? "," : ")");
    names.push_back(word);
  }
  return result;
}

}  // namespace

struct Expression::Compiled {
  mu::Parser parser;
  std::vector<std::string> names;
};

Expression::Expression(std::string text, Place place)
    : text_(std::move(text)), place_(std::move(place)), compiled_(std::make_shared<Compiled>()) {
  mu::Parser& parser = compiled_->parser;
  define_functions(parser);
  try {
    const std::string translated = with_look_ups(translate_formula(text_, place_).text, parser, compiled_->names);
    parser.DefineFun("look_up", look_up, false);
    parser.SetExpr(translated);
    parser.GetUsedVar();  // parses without evaluating
    if (parser.GetNumResults() != 1) place_.refuse(in_quotes(text_) + " has a stray comma. Write a decimal point.");
  } catch (const mu::ParserError&) {
    place_.refuse(in_quotes(text_) +
                  " is not a formula. Check its brackets and operators, and quote it if it holds a comma.");
  }
}

double Expression::operator()(const Scope& scope) const {
  if (under_way.size() > limits::nesting) place_.refuse("is defined in terms of itself. Break the circle.");
  const Evaluation evaluation{compiled_->names, scope, place_};
  under_way.push_back(&evaluation);
  const auto pop = [](const Evaluation*) { under_way.pop_back(); };
  const std::unique_ptr<const Evaluation, decltype(pop)> popped(&evaluation, pop);
  return compiled_->parser.Eval();
}

Entry Scope::fill_in(Entry entry) const {
  for (Entry& item : entry.items) item = fill_in(item);
  std::string& text = entry.text;
  for (std::size_t start = text.find("$("); start != std::string::npos; start = text.find("$(", start)) {
    std::size_t end = start + 2;
    for (int depth = 1; depth > 0; ++end) {
      if (end == text.size()) entry.place.refuse("a '$(' is not closed. Quote the value if it holds a comma.");
      depth += static_cast<int>(text[end] == '(') - static_cast<int>(text[end] == ')');
    }
    const std::string inside = text.substr(start + 2, end - start - 3);
    const std::string value =
        words.contains(inside) ? words.at(inside) : fmt::format("{:.12g}", Expression(inside, entry.place)(*this));
    text.replace(start, end - start, value);
    start += value.size();
    if (text == "null") entry.kind = Entry::Kind::nothing;
  }
  return entry;
}

void Scope::assign(const Named& constants, const std::vector<double>& values) {
  for (std::size_t n = 0; n < values.size(); ++n) words[constants[n].first] = fmt::format("{}", values[n]);
}

theory::Fit fit_law(const Expression& law, const Named& constants, const Expression& value, std::vector<Scope> rows,
                    const Expression& condition) {
  const auto gaps_at = [&](const std::vector<double>& values) {
    std::vector<double> gaps;
    for (Scope& row : rows) {
      row.assign(constants, values);
      if (condition.holds(row)) gaps.push_back(std::log(law(row) / value(row)));
    }
    return gaps;
  };
  std::vector<double> guess;
  for (const auto& constant : constants) guess.push_back(constant.second({}));
  return theory::least_squares(gaps_at, guess);
}

std::vector<Entry> one_or_all(const Entry& entry) {
  return entry.kind == Entry::Kind::list ? entry.items : std::vector{entry};
}

bool is_among(const std::string& cell, const Entry& wanted) {
  return std::ranges::any_of(one_or_all(wanted), [&](const Entry& value) {
    return value.text == cell || (parse_number(cell) && parse_number(cell) == parse_number(value.text));
  });
}

namespace values {

Value expression(Expression& target) {
  return {"a formula", "{}", [&target](const Entry& entry) {
            target = Expression(scalar_text(entry, "a formula"), entry.place);
            return entry;
          }};
}

Value definitions(Named& target) {
  const auto entries = std::make_shared<std::vector<Entry>>();
  return then(free_map(*entries), [entries, &target](const Entry&) {
    for (const Entry& entry : *entries)
      target.emplace_back(entry.name, Expression(scalar_text(entry, "a formula"), entry.place));
  });
}

}  // namespace values
}  // namespace radconv
