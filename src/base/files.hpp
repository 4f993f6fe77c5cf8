#pragma once

#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

/// Each of these throws an Error with exit code 4 if it fails.
namespace radconv {

/// As in "cannot `action` `path`".
void check_file(const std::error_code& status, std::string_view action, const std::filesystem::path& path);

bool is_there(const std::filesystem::path& path);
/// Sorted by name; none if there is no such folder.
std::vector<std::filesystem::path> files_in(const std::filesystem::path& folder);
void make_folder(const std::filesystem::path& folder);
void remove_file(const std::filesystem::path& path);
void move_file(const std::filesystem::path& from, const std::filesystem::path& to);
/// Waits until a file or a folder is on the disk.
void sync_file(const std::filesystem::path& path);
/// Tries whether a new file of this size fits, and leaves none.
void require_room(const std::filesystem::path& path, std::uint64_t bytes);

/// The first `limit` bytes of a file.
std::string read_file(const std::filesystem::path& path, std::size_t limit);

/// Replaces a file in one step, so that a reader never finds half of it.
void write_file(const std::filesystem::path& path, std::string_view text);

/// Puts `text` in place of a file's last characters, which it must be longer than. Returns false, and changes nothing,
/// if there is no such file or it does not end so.
bool replace_ending(const std::filesystem::path& path, std::string_view ending, std::string_view text);

using Stream = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

/// A file that grows while a run goes on; each write is flushed and checked.
class GrowingFile {
 public:
  /// Goes on after the first `kept` bytes.
  explicit GrowingFile(std::filesystem::path path, std::uint64_t kept = 0);
  void write(std::string_view text);

 private:
  std::filesystem::path path_;
  Stream file_;
};

/// The name under which a file is written. What is left there after a failure is removed.
class UnfinishedFile {
 public:
  static constexpr std::string_view suffix = ".part";

  explicit UnfinishedFile(const std::filesystem::path& finished, bool removes = true)
      : path_(finished.string().append(suffix)), removes_(removes) {}
  UnfinishedFile& operator=(UnfinishedFile&&) = delete;
  ~UnfinishedFile();

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
  bool removes_;
};

/// A file that is written in parts, and takes the place of the old one when it is whole.
class NewFile {
 public:
  explicit NewFile(std::filesystem::path path)
      : path_(std::move(path)), unfinished_(path_), file_(unfinished_.path()) {}
  void write(std::string_view text) { file_.write(text); }
  void finish();

 private:
  std::filesystem::path path_;
  UnfinishedFile unfinished_;
  GrowingFile file_;
};

/// Makes a folder the working one while it lives.
class InFolder {
 public:
  explicit InFolder(const std::filesystem::path& folder);
  InFolder& operator=(InFolder&&) = delete;
  ~InFolder();

 private:
  std::filesystem::path before_;
};

/// Keeps other jobs out of a folder. The system lifts it when the process ends, however it ends.
class FolderLock {
 public:
  explicit FolderLock(const std::filesystem::path& folder);

 private:
  Stream file_;
};

}  // namespace radconv
