#include "input/names.hpp"

#include <fmt/format.h>

#include "input/text.hpp"

namespace radconv {
namespace {

/// The letters to add, drop, change or swap with their neighbour.
std::size_t edit_distance(const std::string& a, const std::string& b) {
  std::vector edits(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      std::size_t& least = edits[i][j] = i + j;
      if (i == 0 || j == 0) continue;
      least =
          std::min({edits[i - 1][j] + 1, edits[i][j - 1] + 1, edits[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        least = std::min(least, edits[i - 2][j - 2] + 1);
    }
  }
  return edits.back().back();
}

/// As temp is of temperature, and viscosity of kinematic_viscosity.
bool is_part_of(const std::string& part, const std::string& whole) {
  const auto parted = [](std::string text) {
    std::ranges::replace_if(
        text, [](char letter) { return letter == '-' || letter == '.' || letter == ' '; }, '_');
    return '_' + text;
  };
  const char* end = part.size() < 4 ? "_" : "";
  return part.size() > 2 && (parted(whole) + '_').find(parted(part) + end) != std::string::npos;
}

/// In the Latin, Greek and Cyrillic alphabets, whose capitals lie 32 before their small letters.
std::string in_small_letters(const std::string& name) {
  std::string text = lower_case(name);
  for (std::size_t n = 0; n + 1 < text.size(); ++n) {
    if ((text[n] & 0xe0) != 0xc0) continue;
    char32_t code = (text[n] & 0x1f) << 6 | (text[n + 1] & 0x3f);
    if ((code >= U'À' && code <= U'Þ') || (code >= U'Α' && code <= U'Ω') || (code >= U'А' && code <= U'Я')) code += 32;
    text[n] = static_cast<char>(0xc0 | code >> 6);
    text[n + 1] = static_cast<char>(0x80 | (code & 0x3f));
  }
  return text;
}

}  // namespace

std::string did_you_mean(const std::string& text, const std::vector<std::string>& words) {
  const std::string typed = lower_case(first_characters(text, limits::name_length));
  std::string question;
  std::size_t least = std::string::npos;
  for (const std::string& word : words) {
    const std::string known = lower_case(word);
    const std::size_t edits = edit_distance(typed, known);
    const bool is_slip = 7 * edits <= 2 * std::max(typed.size(), known.size()) + 1;
    if (edits >= least || !(is_slip || is_part_of(typed, known) || is_part_of(known, typed))) continue;
    least = edits;
    question = fmt::format(" Did you mean {}?", in_quotes(word));
  }
  return question;
}

std::string FileNames::take(const std::string& name) {
  std::string stem = name;
  for (int n = 2; !taken_.insert(in_small_letters(stem)).second; ++n) stem = fmt::format("{}.{}", name, n);
  return stem;
}

}  // namespace radconv
