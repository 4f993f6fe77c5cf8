#pragma once

#include <cstdio>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <system_error>

namespace radconv {

/// Throws an Error with exit code 4 if `status` is a failure, as in "cannot `action` `path`".
void check_file(const std::error_code& status, std::string_view action, const std::filesystem::path& path);

/// The first `limit` bytes of a file.
std::string read_file(const std::filesystem::path& path, std::size_t limit);

/// Replaces a file in one step, so that a reader never finds half of it.
void write_file(const std::filesystem::path& path, std::string_view text);

/// A file that grows while a run goes on; each write is flushed and checked.
class GrowingFile {
 public:
  explicit GrowingFile(std::filesystem::path path);
  void write(std::string_view text);

 private:
  std::filesystem::path path_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
};

}  // namespace radconv
