#include "cli/wall_time.hpp"

#include <sstream>

#include "base/numbers.hpp"
#include "input/measure.hpp"
#include "input/text.hpp"

namespace radconv {

double seconds_of_wall_time(const std::string& text) {
  const std::string word = lower_case(trimmed(with_plain_signs(text)));
  if (word == "unlimited" || word == "infinite" || word == "not_set") return infinity;
  // As to sleep and timeout, m is minutes.
  const bool ends_in_m = word.ends_with('m') && parse_number(word.substr(0, word.size() - 1));
  if (const auto time = read_measure(ends_in_m ? word + "in" : word, "s"); time && time->amount > 0)
    return time->in_si();
  const auto count_in = [](const std::string& part) {
    return part.starts_with('-') ? not_a_number : parse_number(part).value_or(not_a_number);
  };
  const std::size_t dash = parse_number(word) ? std::string::npos : word.find('-');
  double seconds = 0;
  int parts = 0;
  std::istringstream clock(word.substr(dash + 1) + ":");
  for (std::string part; std::getline(clock, part, ':'); ++parts) seconds = 60 * seconds + count_in(part);
  // After days, the clock starts with hours, however many parts it has.
  if (dash != std::string::npos) seconds = seconds * std::pow(60, 3 - parts) + 86400 * count_in(word.substr(0, dash));
  if (parts > 3 || !(seconds > 0)) {
    Place::in("--wall-time")
        .refuse(in_quotes(text) +
                " is not a time above 0. Give seconds, or a time such as 90min, 1:30:00, 2-12 or UNLIMITED.");
  }
  return seconds;
}

}  // namespace radconv
