#include "input/units.hpp"

#include <fmt/format.h>

#include <regex>

#include "input/measure.hpp"
#include "input/text.hpp"
#include "input/time_table.hpp"

namespace radconv {
namespace {

/// The number with which a text starts, and the rest.
struct Amount {
  double value;
  std::string rest;
  bool is_fraction = false;
};

std::optional<Amount> unsigned_amount(const std::string& text) {
  if (text.size() > 2 * limits::name_length) return std::nullopt;
  static const std::regex fraction(R"((?:(\d+)[ -]+)?(\d+)/(\d+)(?![\d.]))");
  static const std::regex glyph(R"((\d*) ?(?:(¼)|(½)|(¾)))");
  // In 1d6h the d is a day, and not Fortran's exponent.
  static const std::regex decimal(
      R"(\d{1,3}(?: \d{3})+(?:\.\d+)?(?!\d)|(?:\d+\.\d*|\.\d+)(?:[eEdD][-+]?\d+)?|\d+(?:[eED][-+]?\d+|d[-+]\d+)?)");
  static const std::regex power_of_ten(R"(( *[*x] *10| *· *10)?(\^[-+]?\d+|(?:⁻|⁰|¹|²|³|⁴|⁵|⁶|⁷|⁸|⁹)+))");
  std::smatch found;
  const auto starts = [&found](const std::string& part, const std::regex& form) {
    return std::regex_search(part, found, form, std::regex_constants::match_continuous);
  };
  const auto number = [&found](int group) { return parse_number(found[group]).value_or(0); };

  if (starts(text, fraction)) {
    if (number(3) == 0 || (found[1].matched && number(2) >= number(3))) return std::nullopt;
    return Amount{number(1) + number(2) / number(3), trimmed(found.suffix()), true};
  }
  if (starts(text, glyph))
    return Amount{number(1) + (found[2].matched ? 0.25 : (found[3].matched ? 0.5 : 0.75)), trimmed(found.suffix())};
  if (!starts(text, decimal)) return std::nullopt;
  std::string digits = found.str();
  std::erase(digits, ' ');
  std::string rest = found.suffix();
  if (starts(rest, power_of_ten) && (found[1].matched || digits == "10")) {
    digits = (found[1].matched ? digits : "1") + "e" + with_plain_superscripts(found[2]).substr(1);
    rest = found.suffix().str();
  }
  const std::optional<double> value = parse_number(digits);
  return value ? std::optional(Amount{*value, trimmed(rest)}) : std::nullopt;
}

std::optional<Amount> leading_amount(const std::string& text) {
  std::optional<Amount> amount = unsigned_amount(text.substr(text.starts_with('-') || text.starts_with('+') ? 1 : 0));
  if (amount && text.starts_with('-')) amount->value = -amount->value;
  return amount;
}

/// The unit that may be left out after a larger one, as in 2 h 30.
std::string customary_part_of(const Unit& whole, const std::string& si) {
  for (const auto& [larger, smaller] : {std::pair{"h", "min"}, {"min", "s"}, {"ft", "in"}}) {
    if (const std::optional<Unit> unit = find_unit(larger, si); unit && unit->factor == whole.factor) return smaller;
  }
  return "";
}

/// As in 5 ft 3 in: each unit goes a whole number of times into the one before, and each part is less than that one.
std::optional<Measure> sum_of_parts(const Amount& first, const std::string& si, const Unit* before = nullptr) {
  const std::size_t end = std::min(first.rest.find_first_of("0123456789"), first.rest.size());
  std::string name = trimmed(first.rest.substr(0, end));
  if (name == "'-") name.pop_back();
  if (before != nullptr && (name.empty() || (name == "m" && customary_part_of(*before, si) == "min")))
    name = customary_part_of(*before, si);
  const std::optional<Unit> unit = find_unit(name, si);
  if (!unit) return std::nullopt;
  if (before != nullptr) {
    const double times = before->factor / unit->factor;
    if (times < 1.5 || std::abs(std::remainder(times, 1)) > 1e-9 || first.value >= std::round(times))
      return std::nullopt;
  }
  if (end == first.rest.size()) return Measure{first.value, *unit};
  // As in 5 ft2.
  if (end > 0 && end + 1 == first.rest.size() && std::isalpha(static_cast<unsigned char>(first.rest[end - 1])) != 0)
    return std::nullopt;
  const std::optional<Amount> next = unsigned_amount(first.rest.substr(end));
  const std::optional<Measure> lesser = next ? sum_of_parts(*next, si, &*unit) : std::nullopt;
  if (!lesser) return std::nullopt;
  return Measure{first.value + std::copysign(lesser->in_si() / unit->factor, first.value), *unit};
}

/// The length of the bracketed formula with which the text starts, or 0.
std::size_t length_of_formula(const std::string& text) {
  int depth = 0;
  for (std::size_t n = 0; n < text.size() && text[0] == '('; ++n) {
    depth += static_cast<int>(text[n] == '(') - static_cast<int>(text[n] == ')');
    if (depth == 0) return n + 1;
  }
  return 0;
}

/// Text that is no unit at all may yet be the rest of a formula, or of a file's name.
void refuse_if_unit(const std::string& name, const Entry& entry, const std::string& si) {
  // As in 2/t.
  if (name.starts_with('/')) return;
  if (const std::string doubt = doubt_about_unit(name); !doubt.empty())
    entry.place.refuse(fmt::format("the unit of {} has more than one meaning. {}", in_quotes(entry.text), doubt));
  if (!is_unit(name)) return;
  entry.place.refuse(fmt::format("{} has the wrong dimension. Give it in {}, or in a unit that converts to that{}.",
                                 in_quotes(entry.text), si == "1" ? "%" : si,
                                 si.starts_with('K') ? ", such as degC or degF" : ""));
}

void convert(Entry& entry, const std::string& si) {
  const std::string text = trimmed(with_plain_signs(entry.text));
  if (text.empty() || parse_number(text)) return;
  if (const std::size_t length = length_of_formula(text); length > 0) {
    const std::string name = trimmed(text.substr(length));
    if (name.empty() || name.find_first_of("+-*^?<>=&|!") == 0) return;
    const std::optional<Unit> unit = find_unit(name, si);
    if (!unit) return refuse_if_unit(name, entry, si);
    entry.unit = name;
    entry.text = fmt::format("{:.15g}*{} + {:.15g}", unit->factor, text.substr(0, length), unit->offset);
  } else if (const std::optional<Measure> measure = read_measure(text, si)) {
    entry.unit = measure->unit.name;
    // Fifteen digits, so that 16 mm is just what 0.016 is.
    entry.text = fmt::format("{:.15g}", measure->in_si());
  } else if (const std::optional<Amount> amount = leading_amount(text); amount && !find_unit(amount->rest, si)) {
    refuse_if_unit(amount->rest, entry, si);
  }
}

}  // namespace

std::optional<Measure> read_measure(const std::string& text, const std::string& si) {
  const std::optional<Amount> amount = leading_amount(text);
  // 70/50 °C is a pair of temperatures.
  if (!amount || amount->rest.empty() || (amount->is_fraction && si.starts_with('K'))) return std::nullopt;
  if (const std::optional<Unit> unit = find_unit(amount->rest, si)) return Measure{amount->value, *unit};
  return si == "m" || si == "s" ? sum_of_parts(*amount, si) : std::nullopt;
}

bool is_measure(const std::string& text) {
  const std::optional<Amount> amount = leading_amount(text);
  return amount && is_unit(amount->rest);
}

Entry in_si(Entry entry, const std::string& si) {
  if (names_time_table(entry)) return read_time_table(entry, si);
  if (si.empty()) return entry;
  convert(entry, si);
  for (Entry& item : entry.items) {
    item = in_si(std::move(item), si);
    if (entry.unit.empty()) entry.unit = item.unit;
  }
  return entry;
}

}  // namespace radconv
