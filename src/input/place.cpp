#include "input/place.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "input/text.hpp"

namespace radconv {
namespace {

std::string printable(std::string text, std::size_t longest) {
  if (count_characters(text) > longest) text = first_characters(text, longest) + "...";
  std::replace_if(
      text.begin(), text.end(), [](unsigned char letter) { return letter < ' ' || letter == 0x7f; }, '?');
  return text;
}

}  // namespace

std::string Place::remark(const std::string& text) const {
  std::string prefix = origin ? printable(*origin, 1000) : "case";
  if (line > 0) prefix += ':' + std::to_string(line);
  if (!key.empty()) prefix += ": " + printable(key, 200);
  return prefix + ": " + text;
}

void Place::refuse(const std::string& text) const {
  std::string message = remark(text);
  if (message.find(unreadable_mark) != std::string::npos)
    message +=
        std::string(" The mark ") + unreadable_mark + " stands for a byte that is not UTF-8: save the file as UTF-8.";
  throw Error(ExitCode::bad_input, message);
}

std::filesystem::path Place::resolve(const std::string& path) const {
  return line > 0 ? std::filesystem::path(*origin).parent_path() / path : std::filesystem::path(path);
}

std::string in_quotes(const std::string& text) { return '\'' + printable(text, 80) + "'"; }

}  // namespace radconv
