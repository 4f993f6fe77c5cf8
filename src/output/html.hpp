#pragma once

#include <string>
#include <vector>

/// The pieces of a page that needs no other file.
namespace radconv::html {

/// Text as it must stand in a page.
std::string escaped(const std::string& text);

/// Of a table. The cells are HTML already.
std::string row(const std::vector<std::string>& cells, const char* tag = "td");

std::string page(const std::string& title, const std::string& body);

}  // namespace radconv::html
