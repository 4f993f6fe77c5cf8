#include "input/units.hpp"

#include <fmt/format.h>
#include <udunits2.h>

#include "base/error.hpp"
#include "input/text.hpp"

namespace radconv {
namespace {

using UnitHandle = std::unique_ptr<ut_unit, decltype(&ut_free)>;

/// Read when the first unit is met, as that takes longer than many a small case.
ut_system* database() {
  static const std::unique_ptr<ut_system, decltype(&ut_free_system)> system = [] {
    ut_set_error_message_handler(ut_ignore);
    return std::unique_ptr<ut_system, decltype(&ut_free_system)>(ut_read_xml(nullptr), ut_free_system);
  }();
  if (!system)
    throw Error(ExitCode::file, "cannot read the database of UDUNITS-2. Set UDUNITS2_XML_PATH to its udunits2.xml.");
  return system.get();
}

UnitHandle parsed(std::string name) {
  for (const auto& [typed, known] :
       {std::pair{"deg C", "degC"}, {"deg F", "degF"}, {"° C", "degC"}, {"ºC", "degC"}, {"oC", "degC"}}) {
    if (name == typed) name = known;
  }
  // UDUNITS would take what follows these for an origin, or a base of logarithms.
  if (name.size() > limits::name_length || name.find_first_of("@:") != std::string::npos) return {nullptr, ut_free};
  return {ut_parse(database(), name.c_str(), UT_UTF8), ut_free};
}

std::optional<Unit> related(const std::string& name, const UnitHandle& unit, const std::string& si) {
  const bool is_difference = si == kelvin_difference;
  const UnitHandle wanted = parsed(is_difference ? "K" : si);
  if (!unit || !wanted) return std::nullopt;
  // Dividing drops any offset. It also keeps apart a unit and its reciprocal, which UDUNITS would convert.
  const UnitHandle quotient(ut_divide(unit.get(), wanted.get()), ut_free);
  if (!quotient || ut_is_dimensionless(quotient.get()) == 0) return std::nullopt;
  const std::unique_ptr<cv_converter, decltype(&cv_free)> converter(ut_get_converter(unit.get(), wanted.get()),
                                                                    cv_free);
  if (!converter) return std::nullopt;
  const double offset = cv_convert_double(converter.get(), 0);
  constexpr double large = 0x1p40;  // so that an offset costs the factor no digits
  return Unit{name, (cv_convert_double(converter.get(), large) - offset) / large, is_difference ? 0 : offset};
}

/// The length of the number, or the bracketed formula, with which the text starts.
std::size_t length_of_value(const std::string& text) {
  if (text.starts_with('(')) {
    int depth = 0;
    for (std::size_t n = 0; n < text.size(); ++n) {
      depth += static_cast<int>(text[n] == '(') - static_cast<int>(text[n] == ')');
      if (depth == 0) return n + 1;
    }
    return 0;
  }
  std::size_t length = std::min(text.find_first_not_of("+-.0123456789eEdD"), limits::name_length);
  while (length > 0 && !parse_number(text.substr(0, length))) --length;
  return std::min(length, text.size());
}

void convert(Entry& entry, const std::string& si) {
  const std::string text = with_plain_signs(entry.text);
  const std::string value = text.substr(0, length_of_value(text));
  std::string name = trimmed(text.substr(value.size()));
  if (value.empty() || name.empty()) return;
  const auto first = static_cast<unsigned char>(name[0]);
  const bool is_unit = std::isalpha(first) != 0 || first >= 0x80 || first == '%' || name.starts_with("1/");
  // As in 0.5/m; but 1/3 and 2/x are formulas.
  const bool may_be_unit = first == '/' && si.starts_with("1/");
  if (may_be_unit) name.insert(0, 1, '1');
  if (!is_unit && !may_be_unit) return;

  const std::optional<Unit> unit = find_unit(name, si);
  if (!unit && is_unit && parsed(name)) {
    entry.place.refuse(fmt::format("{} has the wrong dimension. Give it in {}, or in a unit that converts to that{}.",
                                   in_quotes(entry.text), si, si.starts_with('K') ? ", such as degC or degF" : ""));
  }
  if (!unit) return;
  const std::optional<double> number = parse_number(value);
  entry.unit = name;
  // Fifteen digits, so that 16 mm is just what 0.016 is.
  entry.text = number ? fmt::format("{:.15g}", unit->to_si(*number))
                      : fmt::format("{:.15g}*{} + {:.15g}", unit->factor, value, unit->offset);
}

}  // namespace

std::optional<Unit> find_unit(const std::string& name, const std::string& si) {
  if (const std::size_t other = si.find(" or "); other != std::string::npos) {
    const std::optional<Unit> unit = find_unit(name, si.substr(0, other));
    return unit ? unit : find_unit(name, si.substr(other + 4));
  }
  if (name == si) return Unit{name};
  if (auto unit = related(name, parsed(name), si)) return unit;
  // Engineers write W/m2K for W/(m2 K), and W/mK for W/(m K).
  const std::size_t stroke = name.find('/');
  if (stroke == std::string::npos || !name.ends_with('K')) return std::nullopt;
  return related(name, parsed(name.substr(0, name.size() - 1) + "/K"), si);
}

Entry in_si(Entry entry, const std::string& si) {
  if (si.empty()) return entry;
  convert(entry, si);
  for (Entry& item : entry.items) {
    item = in_si(std::move(item), si);
    if (entry.unit.empty()) entry.unit = item.unit;
  }
  return entry;
}

}  // namespace radconv
