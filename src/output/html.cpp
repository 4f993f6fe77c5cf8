#include "output/html.hpp"

#include <fmt/format.h>

namespace radconv::html {
namespace {

constexpr const char* style =
    R"(body { font: 16px/1.45 sans-serif; max-width: 68rem; margin: 2rem auto; padding: 0 1rem; color: #1a1a1a; background: white }
table { border-collapse: collapse; font-size: 14px; display: block; overflow-x: auto; margin-bottom: 1rem }
th, td { text-align: left; padding: .2rem .6rem; border-bottom: 1px solid #ddd }
td:nth-last-child(-n+3) { white-space: nowrap }
h2 { margin-top: 2.5rem; border-top: 2px solid #bbb; padding-top: 1rem }
svg, img { max-width: 100%; height: auto; vertical-align: top }
pre { background: #f5f5f5; padding: .7rem; font-size: 13px; white-space: pre-wrap; overflow-wrap: anywhere }
.good { color: #0a6b3d } .off { color: #8a5a00; font-weight: bold } .bad { color: #b00020; font-weight: bold })";

}  // namespace

std::string escaped(const std::string& text) {
  std::string result;
  for (const char letter : text) {
    const bool is_special = std::string_view("<>&\"'").find(letter) != std::string_view::npos;
    const bool is_control = static_cast<unsigned char>(letter) < ' ' && letter != '\n';
    result += is_special ? fmt::format("&#{};", static_cast<int>(letter)) : std::string(1, is_control ? ' ' : letter);
  }
  return result;
}

std::string row(const std::vector<std::string>& cells, const char* tag) {
  std::string text = "<tr>";
  for (const std::string& cell : cells) text += fmt::format("<{0}>{1}</{0}>", tag, cell);
  return text + "</tr>\n";
}

std::string page(const std::string& title, const std::string& body) {
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>{0}</title>
<style>
{1}
</style></head>
<body>
<h1>{0}</h1>
{2}</body>
</html>
)",
                     escaped(title), style, body);
}

}  // namespace radconv::html
