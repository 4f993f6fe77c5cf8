#include "input/text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unicode/ucnv.h>
#include <unicode/unistr.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "base/error.hpp"
#include "base/files.hpp"

namespace radconv {
namespace {

bool starts_character(char byte) { return (byte & 0xc0) != 0x80; }

/// ICU goes by the byte-order mark. It marks what it cannot read, which may stand in a mere comment.
std::string decoded(const std::string& bytes) {
  static_assert(U_CHARSET_IS_UTF8, "A file without a mark must be UTF-8 in every locale.");
  const auto size = static_cast<std::int32_t>(bytes.size());
  std::int32_t mark = 0;
  UErrorCode status = U_ZERO_ERROR;
  const char* encoding = ucnv_detectUnicodeSignature(bytes.data(), size, &mark, &status);
  const icu::UnicodeString characters(bytes.data() + mark, size - mark, encoding);
  if (U_FAILURE(status) != 0 || characters.isBogus() != 0) throw std::runtime_error("ICU could not decode a text");
  std::string text;
  characters.toUTF8String(text);
  return text;
}

std::string replaced(const std::string& text, const std::string& part, const std::string& replacement) {
  std::string result;
  std::size_t start = 0;
  for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, start)) {
    result.append(text, start, at - start).append(replacement);
    start = at + part.size();
  }
  return result.append(text, start);
}

}  // namespace

std::string read_text(const std::filesystem::path& path, const Place& place, std::size_t limit) {
  std::string bytes;
  try {
    bytes = read_file(path, limit + 1);
  } catch (const Error& error) {
    throw place.origin ? Error(error.code(), place.remark(error.what())) : error;
  }
  const Place file = Place::in(path.string());
  if (bytes.size() > limit) {
    file.refuse(fmt::format("is larger than the limit of {} MiB. Is it the right file?", limit >> 20));
  }
  const std::string text = decoded(bytes);
  if (text.find('\0') != std::string::npos)
    file.refuse("is UTF-16 without a byte-order mark, or not text at all. Save it as UTF-8.");
  return replaced(replaced(text, "\r\n", "\n"), "\r", "\n");
}

std::string with_plain_signs(std::string text) {
  if (std::ranges::all_of(text, [](unsigned char letter) { return letter < 0x80; })) return text;
  static const std::vector<std::pair<std::string, std::vector<std::string>>> typeset_forms{
      {"-", {"\u2010", "\u2011", "\u2012", "\u2013", "\u2014", "\u2015", "\u2212", "\ufe63", "\uff0d"}},
      {" ", {"\u00a0", "\u2002", "\u2003", "\u2007", "\u2009", "\u200a", "\u202f", "\u3000"}},
      {"", {"\u200b", "\u2060", "\ufeff"}},
      {"+", {"\uff0b"}},
      {".", {"\uff0e"}},
      {"*", {"\u00d7"}},
      {"<=", {"\u2264"}},
      {">=", {"\u2265"}}};
  for (const auto& [plain, forms] : typeset_forms) {
    for (const std::string& form : forms) {
      if (text.find(form) != std::string::npos) text = replaced(text, form, plain);
    }
  }
  // The full-width digits of East Asian keyboards.
  for (char digit = 0; digit < 10; ++digit)
    text = replaced(text, {'\xef', '\xbc', static_cast<char>(0x90 + digit)}, {static_cast<char>('0' + digit)});
  return text;
}

std::string with_plain_superscripts(std::string text) {
  constexpr std::array raised{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹", "⁻"};
  // Each is put between two marks, which cancel between neighbours.
  for (std::size_t n = 0; n < raised.size(); ++n) text = replaced(text, raised[n], {'^', "0123456789-"[n], '\r'});
  return replaced(replaced(text, "\r^", ""), "\r", "");
}

std::size_t count_characters(const std::string& text) { return std::ranges::count_if(text, starts_character); }

std::string first_characters(const std::string& text, std::size_t count) {
  return {text.begin(),
          std::ranges::find_if(text, [&count](char byte) { return starts_character(byte) && count-- == 0; })};
}

std::string trimmed(const std::string& text, const char* blanks) {
  const std::size_t first = text.find_first_not_of(blanks);
  return first == std::string::npos ? "" : text.substr(first, text.find_last_not_of(blanks) + 1 - first);
}

double rounded(double value) { return parse_number(fmt::format("{:.3g}", value)).value_or(value); }

std::optional<double> parse_number(std::string text) {
  text = trimmed(with_plain_signs(std::move(text)));
  if (text.starts_with('+') && !text.starts_with("+-")) text.erase(0, 1);
  std::replace_if(
      text.begin(), text.end(), [](char letter) { return letter == 'd' || letter == 'D'; }, 'e');
  double value = 0;
  const char* end = text.data() + text.size();
  const auto [stop, status] = std::from_chars(text.data(), end, value);
  if (status != std::errc() || stop != end || !std::isfinite(value)) return std::nullopt;
  return value;
}

double require_number(const std::string& text, const Place& place) {
  if (const auto value = parse_number(text)) return *value;
  if (text.find(',') != std::string::npos) {
    place.refuse(in_quotes(text) + " has a comma. Write numbers with a decimal point and no separators.");
  }
  place.refuse(in_quotes(text) +
               " is not a finite number, or has a unit that is unknown or out of place. Write one such as 0.71 or 1e6; "
               "an SI key also takes a unit, as in 16 mm.");
}

bool starts_with_failed_cell(const std::string& text) {
  constexpr std::array failures{"#N/A", "#REF!", "#NAME?", "#NUM!", "#VALUE!", "#DIV/0!"};
  return std::ranges::any_of(failures, [&](const char* failure) { return text.starts_with(failure); });
}

std::string lower_case(std::string text) {
  for (char& letter : text) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return text;
}

std::string join(const std::vector<std::string>& words, const std::string& separator) {
  return fmt::format("{}", fmt::join(words, separator));
}

}  // namespace radconv
