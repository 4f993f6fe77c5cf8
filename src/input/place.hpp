#pragma once

#include <filesystem>
#include <memory>
#include <string>

namespace radconv {

/// Where the user wrote something, so that a message can point there.
struct Place {
  std::shared_ptr<const std::string> origin;  ///< a file, or the --set argument
  int line = 0;                               ///< from 1; 0 outside a file
  std::string key;                            ///< the dotted path

  static Place in(const std::string& origin, int line = 0) { return {std::make_shared<std::string>(origin), line, ""}; }

  /// "file:line: key: text"
  [[nodiscard]] std::string remark(const std::string& text) const;
  /// Throws an Error for bad input.
  [[noreturn]] void refuse(const std::string& text) const;
  /// A path named here: relative to this file, or to the working directory for --set.
  [[nodiscard]] std::filesystem::path resolve(const std::string& path) const;
};

/// The user's text in quotes, cut short and without control characters, for a message.
std::string in_quotes(const std::string& text);

}  // namespace radconv
