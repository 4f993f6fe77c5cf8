#include "input/place.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace radconv {
namespace {

std::string printable(std::string text, std::size_t longest) {
  if (text.size() > longest) text = text.substr(0, longest) + "...";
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

void Place::refuse(const std::string& text) const { throw Error(ExitCode::bad_input, remark(text)); }

std::filesystem::path Place::resolve(const std::string& path) const {
  return line > 0 ? std::filesystem::path(*origin).parent_path() / path : std::filesystem::path(path);
}

std::string in_quotes(const std::string& text) { return '\'' + printable(text, 80) + "'"; }

}  // namespace radconv
