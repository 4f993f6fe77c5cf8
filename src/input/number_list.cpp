#include "input/number_list.hpp"

#include <fmt/format.h>

#include <set>
#include <sstream>

#include "input/text.hpp"
#include "input/units.hpp"

namespace radconv {
namespace {

std::vector<std::string> words_in(std::string line) {
  std::erase(line, '"');
  const std::size_t comment = std::min(line.find('#'), line.size());
  if (!starts_with_failed_cell(line.substr(comment))) line.erase(comment);
  std::istringstream stream(with_plain_signs(line));
  std::vector<std::string> words;
  for (std::string word; stream >> word;) {
    word.erase(word.find_last_not_of(",;") + 1);
    if (!word.empty()) words.push_back(word);
  }
  return words;
}

/// Anything that could be a mistyped or missing first number is none, so that it is refused and not dropped.
bool is_title(const std::vector<std::string>& words) {
  const std::string first = lower_case(words.front());
  for (const char* missing : {"nan", "inf", "null", "na", "n/a", "none", "zero", "o"}) {
    if (first == missing) return false;
  }
  const bool ends_in_coordinate = parse_number(words.back()) && words.back().find_first_of("-.0") < 2;
  if (words.size() == 2 && ends_in_coordinate) return false;
  const std::size_t digit = first.find_first_of("0123456789");
  if (digit == std::string::npos) return first.find_first_of("+-.#") != 0;
  return std::isalpha(static_cast<unsigned char>(first[0])) != 0 && first.find_first_of(".=:") > digit;
}

/// Below a title, a lone word in another script may be a number in it.
bool is_second_title(const std::vector<std::string>& words) {
  return words.size() > 1 ||
         std::ranges::any_of(words[0], [](unsigned char letter) { return std::isalpha(letter) != 0; });
}

/// The unit with which a heading's first cell ends, as in x (mm), x/mm, x_mm or x in mm. Metres count as none.
std::optional<Unit> unit_in(const std::string& heading) {
  const std::string cell = trimmed(heading.substr(0, heading.find_first_of(",;\t#")), " \")]");
  const auto after = [&](const std::string& mark) {
    const std::size_t at = cell.rfind(mark);
    return at == std::string::npos ? "" : trimmed(cell.substr(at + mark.size()));
  };
  for (const std::string& name : {after("("), after("["), after(" in ")}) {
    if (std::optional<Unit> unit = find_unit(name, "m"); unit && unit->factor != 1) return unit;
  }
  // Elsewhere a rarer unit is more likely a name, as in x/L or x_in.
  for (const std::string& name : {after("/"), after("_"), cell}) {
    if (std::set<std::string>{"mm", "cm", "um", "µm", "inch", "ft"}.contains(name) || (name == "in" && name == cell))
      return find_unit(name, "m");
  }
  return std::nullopt;
}

/// Under a heading of several columns, a row's first cell may be followed by remarks in words.
std::string without_remarks(const std::string& line, const std::string& heading) {
  const std::size_t column = heading.find_first_of(",;\t");
  const std::size_t end = column == std::string::npos ? column : line.find(heading[column]);
  const bool has_remark =
      end != std::string::npos && end > 0 && line.find_first_of("0123456789", end) == std::string::npos;
  return has_remark ? line.substr(0, end) : line;
}

}  // namespace

Entry load_number_list(const Entry& name, std::size_t most) {
  const std::filesystem::path path = name.place.resolve(name.text);
  Place place{std::make_shared<std::string>(path.string()), 1, name.place.key};
  Entry list{.kind = Entry::Kind::list, .place = place};
  std::istringstream lines(read_text(path, name.place));
  std::string heading;
  std::optional<Unit> unit;
  for (std::string line; std::getline(lines, line); ++place.line) {
    const std::vector<std::string> words = words_in(without_remarks(line, heading));
    if (words.empty()) continue;
    const bool labels_numbers = words.size() > 2 && parse_number(words[1]) && parse_number(words[2]);
    if (list.items.empty() && is_title(words) && !labels_numbers && (heading.empty() || is_second_title(words))) {
      heading = line;
      if (const std::optional<Unit> named = unit_in(heading)) unit = named;
      continue;
    }
    for (std::string word : words) {
      if (const auto number = parse_number(word); number && unit) word = fmt::format("{:.15g}", unit->to_si(*number));
      list.items.push_back({.kind = Entry::Kind::scalar, .text = word, .place = place});
    }
    if (list.items.size() > most) place.refuse(fmt::format("more numbers than the limit of {}. Use fewer.", most));
  }
  if (unit) list.unit = unit->name;
  return list;
}

}  // namespace radconv
