/// UDUNITS knows what each word means, and how units convert. Its grammar is not an engineer's, so it is given only
/// single words: it would read W/m K as W K/m, a degree as an angle, and a number among the words as a factor.

#include <udunits2.h>

#include <algorithm>
#include <regex>

#include "base/error.hpp"
#include "input/text.hpp"
#include "input/units.hpp"

namespace radconv {
namespace {

using UnitHandle = std::shared_ptr<ut_unit>;

struct Word {
  std::string spellings;
  std::string meaning;
};

/// Words that may be run together, as in kJ/kgK, and those that UDUNITS lacks or takes for something else. Their
/// letter case counts only to choose between two.
const std::vector<Word>& engineers_words() {
  static const std::vector<Word> words{{"K oK kelvin \u212a", "K"},
                                       {"C oC celsius centigrade ℃", "degC"},
                                       {"F oF fahrenheit ℉", "degF"},
                                       {"R rankine", "degR"},
                                       {"m", "m"},
                                       {"mm", "mm"},
                                       {"cm", "cm"},
                                       {"dm", "dm"},
                                       {"km", "km"},
                                       {"ft ' ′ ’", "ft"},
                                       {"in \" '' ″ ”", "in"},
                                       {"mil mils thou", "0.001 in"},
                                       {"s sec secs", "s"},
                                       {"min mins", "min"},
                                       {"h hr hrs", "h"},
                                       {"d", "d"},
                                       {"mph", "mile/h"},
                                       {"fpm", "ft/min"},
                                       {"fps", "ft/s"},
                                       {"g gm", "g"},
                                       {"kg", "kg"},
                                       {"lb lbs lbm", "lb"},
                                       {"oz", "avoirdupois_ounce"},
                                       {"J", "J"},
                                       {"mJ", "mJ"},
                                       {"kJ", "kJ"},
                                       {"MJ", "MJ"},
                                       {"cal", "cal"},
                                       {"kcal", "kcal"},
                                       {"Btu", "Btu"},
                                       {"kBtu", "kBtu"},
                                       {"Btuh", "Btu/h"},
                                       {"W", "W"},
                                       {"mW", "mW"},
                                       {"kW", "kW"},
                                       {"MW", "MW"},
                                       {"hp", "hp"},
                                       {"Pa", "Pa"},
                                       {"kPa", "kPa"},
                                       {"bar bara", "bar"},
                                       {"psi psia", "psi"},
                                       {"atm", "atm"},
                                       {"% percent", "0.01"},
                                       {"‰", "0.001"},
                                       {"ppm", "1e-6"},
                                       {"ppb", "1e-9"}};
  return words;
}

/// Words with several meanings, and what to write instead.
const std::vector<Word>& doubtful_words() {
  static const std::vector<Word> words{
      {"° º deg degree degrees", "Name the scale, as in degC, degF or K."},
      {"psig barg kPag", "That is a gauge pressure. Give the absolute one, in psi, bar or kPa."},
      {"MBtu mBtu MBTU MBH", "Its M may be a thousand or a million. Use kBtu."},
      {"Mm", "Write mm for millimetres."},
      {"Cal", "Write cal or kcal."},
      {"gr", "Write g for grams, or grain."},
      {"ton tons", "There are several tons. Write tonne, kg or kW."},
      {"gal gallon gallons", "There are several gallons. Use litres or cubic feet."}};
  return words;
}

std::vector<std::string> meanings_among(const std::vector<Word>& words, const std::string& typed, bool any_case) {
  std::vector<std::string> meanings;
  const std::string wanted = ' ' + typed + ' ';
  for (const auto& [spellings, meaning] : words) {
    const std::string all = ' ' + spellings + ' ';
    if ((any_case ? lower_case(all).find(lower_case(wanted)) : all.find(wanted)) != std::string::npos)
      meanings.push_back(meaning);
  }
  return meanings;
}

/// More than one for such as mw.
std::vector<std::string> meanings_of(const std::string& word) {
  const std::vector<std::string> exact = meanings_among(engineers_words(), word, false);
  return exact.empty() ? meanings_among(engineers_words(), word, true) : exact;
}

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

UnitHandle looked_up(const std::string& word) { return {ut_parse(database(), word.c_str(), UT_UTF8), ut_free}; }

struct Factor {
  UnitHandle unit;
  int exponent = 1;
};
using Factors = std::vector<Factor>;

/// As in kgK, with the longest word first. Empty if something is left over.
Factors run_together(const std::string& letters) {
  for (std::size_t length = letters.size(); length > 0; --length) {
    const std::vector<std::string> meanings = meanings_of(letters.substr(0, length));
    if (meanings.empty()) continue;
    Factors factors = run_together(letters.substr(length));
    if (meanings.size() > 1 || (factors.empty() && length < letters.size())) break;
    factors.insert(factors.begin(), {looked_up(meanings[0])});
    return factors;
  }
  return {};
}

/// Superscripts, degree signs and phrases in the few forms that the reader knows.
std::string in_plain_spelling(std::string name) {
  static const std::vector<std::pair<std::regex, std::string>> forms{
      {std::regex("(°|º|˚|[Dd]eg(ree)?s?|DEG)[ ._]*(?=[CFKRcfk]|r(?!ee))"), " "},
      {std::regex("([CFK])(°|º)(?![ CFK])"), "$1"},
      {std::regex("(vol|mol)[-. ]*%|% *(by )?(vol(ume)?|mol|v/v)"), "cmol/mol"},
      {std::regex("ppmv"), "umol/mol"},
      {std::regex("\\b(square|sq)[. ]*([a-z]+)"), "$2^2"},
      {std::regex("\\b(cubic|cu)[. ]+([a-z]+)"), "$2^3"},
      {std::regex("(^| )per "), "/"},
      {std::regex("(^|\\(|\\[)1 */"), "$1/"},
      {std::regex("H2O"), " conventional_water"},
      {std::regex("\\*\\*"), "^"},
      {std::regex(R"(\^\((-?\d)\))"), "^$1"},
      {std::regex("·|⋅|∙|•"), " "},
      {std::regex("\\["), "("},
      {std::regex("\\]"), ")"}};
  name = with_plain_superscripts(std::move(name));
  for (const auto& [form, plain] : forms) name = std::regex_replace(name, form, plain);
  return name;
}

/// Goes through a unit once. All that follows a stroke divides, up to the closing bracket.
class Reader {
 public:
  /// If it `prefers_products`, mK is m K and ms is m s.
  Reader(const std::string& name, bool prefers_products) : prefers_products_(prefers_products) {
    if (name.size() > limits::name_length) return;
    text_ = in_plain_spelling(name);
    factors_ = up_to_closing_bracket();
    if (has_failed_ || next_ < text_.size()) factors_.clear();
  }

  /// Empty if it is no unit.
  [[nodiscard]] const Factors& factors() const { return factors_; }
  [[nodiscard]] const std::string& doubt() const { return doubt_; }

 private:
  static bool is_letter(unsigned char letter) {
    return std::isalpha(letter) != 0 || letter >= 0x80 || std::string_view("_%'\"").find(letter) != std::string::npos;
  }

  bool take(char letter) {
    const bool is_next = text_[next_] == letter;
    if (is_next) ++next_;
    return is_next;
  }

  Factors up_to_closing_bracket() {
    Factors all;
    int side = 1;
    bool awaits_word = true;
    while (next_ < text_.size() && text_[next_] != ')' && !has_failed_) {
      if (take(' ') || (!awaits_word && take('.'))) continue;
      if (take('/')) {
        side = -1;
        awaits_word = true;
      } else if (!awaits_word && (take('*') || take('-'))) {
        awaits_word = true;
      } else {
        add_term(all, side);
        awaits_word = false;
      }
    }
    has_failed_ = has_failed_ || awaits_word;
    return all;
  }

  void add_term(Factors& all, int side) {
    const bool is_bracket = take('(');
    Factors term = is_bracket ? up_to_closing_bracket() : word();
    has_failed_ = has_failed_ || term.empty() || (is_bracket && !take(')'));
    const int power = exponent();
    for (Factor& factor : term) {
      // In kgm3 the exponent is the last word's. A negative one divides on either side of a stroke.
      const int own = is_bracket || &factor == &term.back() ? power : 1;
      all.push_back({factor.unit, factor.exponent * (own < 0 ? own : own * side)});
    }
  }

  Factors word() {
    const std::size_t start = next_;
    while (is_letter(text_[next_])) ++next_;
    const std::string letters = text_.substr(start, next_ - start);
    for (const std::string& doubt : meanings_among(doubtful_words(), letters, false)) doubt_ = doubt;
    if (letters.empty() || !doubt_.empty()) return {};
    Factors product = run_together(letters);
    if (!meanings_of(letters).empty() || (prefers_products_ && !product.empty())) return product;
    // Angles and counts have no dimension, so they would pass unseen as factors.
    const UnitHandle whole = looked_up(letters);
    return whole && ut_is_dimensionless(whole.get()) == 0 ? Factors{{whole}} : product;
  }

  /// As in m2, m^2 and m-1.
  int exponent() {
    const bool has_caret = take('^');
    const bool is_negative = text_[next_] == '-' && std::isdigit(static_cast<unsigned char>(text_[next_ + 1])) != 0;
    if (is_negative) ++next_;
    for (int power = has_caret || is_negative ? 1 : 2; power <= 4; ++power) {
      if (take(static_cast<char>('0' + power))) return is_negative ? -power : power;
    }
    has_failed_ = has_failed_ || has_caret;
    return 1;
  }

  bool prefers_products_;
  std::string text_;
  std::size_t next_ = 0;
  bool has_failed_ = false;
  std::string doubt_;
  Factors factors_;
};

/// Only a lone degC or degF keeps its offset. Null if UDUNITS cannot form the product, as with decibels.
UnitHandle product_of(const Factors& factors) {
  if (factors.size() == 1 && factors[0].exponent == 1) return factors[0].unit;
  UnitHandle product = looked_up("1");
  for (const auto& [unit, exponent] : factors) {
    const UnitHandle power(ut_raise(unit.get(), exponent), ut_free);
    product = {ut_multiply(product.get(), power.get()), ut_free};
  }
  return product;
}

/// Dividing drops any offset. It also keeps apart a unit and its reciprocal, which UDUNITS would convert.
bool have_one_dimension(const UnitHandle& a, const UnitHandle& b) {
  const UnitHandle quotient(ut_divide(a.get(), b.get()), ut_free);
  return quotient && ut_is_dimensionless(quotient.get()) != 0;
}

/// A share such as % stands alone above the stroke, and fits any ratio. But g/kg is not mol/mol.
bool is_same_kind(const Factors& given, const Factors& wanted) {
  if (!have_one_dimension(product_of(given), product_of(wanted))) return false;
  const auto is_share = [](const Factor& factor) { return ut_is_dimensionless(factor.unit.get()) != 0; };
  const auto above = std::ranges::count_if(given, [](const Factor& factor) { return factor.exponent > 0; });
  if (std::ranges::any_of(given, is_share))
    return above == 1 && given[0].exponent == 1 && std::ranges::none_of(given.begin() + 1, given.end(), is_share);
  if (ut_is_dimensionless(product_of(wanted).get()) == 0) return true;
  return !wanted.empty() && have_one_dimension(product_of({given[0]}), product_of({wanted[0]}));
}

}  // namespace

bool is_unit(const std::string& name) { return !Reader(name, false).factors().empty(); }

std::string doubt_about_unit(const std::string& name) { return Reader(name, false).doubt(); }

std::optional<Unit> find_unit(const std::string& name, const std::string& si) {
  if (const std::size_t other = si.find(" or "); other != std::string::npos) {
    const std::optional<Unit> unit = find_unit(name, si.substr(0, other));
    return unit ? unit : find_unit(name, si.substr(other + 4));
  }
  if (name == si && si != "1") return Unit{name};
  const bool is_difference = si == kelvin_difference;
  for (const bool prefers_products : {false, true}) {
    const Factors given = Reader(name == "g" && si == "m/s²" ? "standard_free_fall" : name, prefers_products).factors();
    if (given.empty()) continue;
    const Factors wanted = Reader(is_difference ? "K" : si, false).factors();
    if (!is_same_kind(given, wanted)) continue;
    const std::unique_ptr<cv_converter, decltype(&cv_free)> converter(
        ut_get_converter(product_of(given).get(), product_of(wanted).get()), cv_free);
    if (!converter) continue;
    const double offset = cv_convert_double(converter.get(), 0);
    constexpr double large = 0x1p40;  // so that an offset costs the factor no digits
    return Unit{name, (cv_convert_double(converter.get(), large) - offset) / large, is_difference ? 0 : offset};
  }
  return std::nullopt;
}

}  // namespace radconv
