#include "base/files.hpp"

#include <fmt/core.h>

#include <array>
#include <cerrno>

#include "base/error.hpp"

namespace radconv {
namespace {

std::error_code last_system_error() { return {errno != 0 ? errno : EIO, std::generic_category()}; }

}  // namespace

void check_file(const std::error_code& status, std::string_view action, const std::filesystem::path& path) {
  if (status) throw Error(ExitCode::file, fmt::format("cannot {} {}: {}.", action, path.string(), status.message()));
}

std::string read_file(const std::filesystem::path& path, std::size_t limit) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rb"), std::fclose);
  if (!file) check_file(last_system_error(), "read", path);
  std::string text;
  std::array<char, 65536> chunk{};
  while (text.size() < limit && std::feof(file.get()) == 0) {
    const std::size_t count = std::fread(chunk.data(), 1, std::min(chunk.size(), limit - text.size()), file.get());
    if (std::ferror(file.get()) != 0) check_file(last_system_error(), "read", path);
    text.append(chunk.data(), count);
  }
  return text;
}

void write_file(const std::filesystem::path& path, std::string_view text) {
  const std::filesystem::path unfinished = path.string() + ".part";
  GrowingFile(unfinished).write(text);
  std::error_code status;
  std::filesystem::rename(unfinished, path, status);
  check_file(status, "write", path);
}

GrowingFile::GrowingFile(std::filesystem::path path)
    : path_(std::move(path)), file_(std::fopen(path_.c_str(), "wb"), std::fclose) {
  if (!file_) check_file(last_system_error(), "write", path_);
}

void GrowingFile::write(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), file_.get()) != text.size() || std::fflush(file_.get()) != 0) {
    check_file(last_system_error(), "write", path_);
  }
}

}  // namespace radconv
