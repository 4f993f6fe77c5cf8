#include <fmt/format.h>

#include <sstream>

#include "cli/texts.hpp"
#include "input/limits.hpp"
#include "input/names.hpp"
#include "input/text.hpp"
#include "theory/correlations.hpp"

namespace radconv {
namespace {

using theory::Correlation;

std::string described(const Correlation& law) {
  std::vector<std::string> parameters;
  for (const auto& [name, valid, defined] : law.parameters) {
    std::string text = name;
    if (valid.low > 1e-30 || valid.high < 1e30) text += fmt::format(" from {:g}", valid.low);
    if (valid.high < 1e30) text += fmt::format(" to {:g}", valid.high);
    parameters.push_back(text);
  }
  return fmt::format("  {}\n      {}\n      {}. Give {}.\n", law.name, law.result, law.source, join(parameters));
}

/// Every combination of the values given for each parameter.
std::vector<std::vector<double>> combinations(const Correlation& law, std::vector<std::string> words,
                                              const Place& place) {
  std::vector<std::vector<double>> rows(1);
  for (const theory::Parameter& parameter : law.parameters) {
    const std::string start = lower_case(parameter.name) + "=";
    const auto word =
        std::ranges::find_if(words, [&](const std::string& w) { return lower_case(w).starts_with(start); });
    if (word == words.end()) place.refuse(fmt::format("{} is missing. Add {}=VALUE.", parameter.name, parameter.name));
    std::vector<std::vector<double>> product;
    std::istringstream list(word->substr(start.size()) + ",");
    for (std::string text; std::getline(list, text, ',');) {
      const double value = require_number(text, place);
      if (!parameter.defined.contains(value))
        place.refuse(
            fmt::format("give {} from {:g} to {:g}.", parameter.name, parameter.defined.low, parameter.defined.high));
      for (const std::vector<double>& row : rows) product.emplace_back(row).push_back(value);
      if (product.size() > limits::study_points)
        place.refuse(fmt::format("more rows than the limit of {}. Give fewer values.", limits::study_points));
    }
    rows = product;
    words.erase(word);
  }
  if (!words.empty()) place.refuse(in_quotes(words.front()) + " is none of its parameters, or repeats one. Remove it.");
  return rows;
}

}  // namespace

std::string theory_text(const std::vector<std::string>& words) {
  std::string text = "The laws, with the ranges in which they are claimed:\n\n";
  std::vector<std::string> names;
  for (const Correlation& law : theory::correlations()) {
    text += described(law);
    names.emplace_back(law.name);
  }
  if (words.empty()) return text;
  const Place place = Place::in("theory " + words[0]);
  const Correlation* law = theory::find_correlation(words[0]);
  if (law == nullptr)
    place.refuse(fmt::format("there is no such law.{} radconv theory lists them.", did_you_mean(words[0], names)));
  if (words.size() == 1) return described(*law);

  text.clear();
  for (const theory::Parameter& parameter : law->parameters) text += std::string(parameter.name) + ",";
  text += words[0] + ",outside_range\n";
  for (const std::vector<double>& row : combinations(*law, {words.begin() + 1, words.end()}, place)) {
    for (const double value : row) text += fmt::format("{:.10g},", value);
    std::string outside = law->outside_range(row);
    std::replace(outside.begin(), outside.end(), ',', ';');
    text += fmt::format("{:.6g},{}\n", (*law)(row), outside);
  }
  return text;
}

}  // namespace radconv
