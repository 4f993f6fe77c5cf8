#include "base/files.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <thread>

#include "base/error.hpp"
#include "base/stopwatch.hpp"

namespace radconv {
namespace {

namespace fs = std::filesystem;

void check_call(bool succeeded, std::string_view action, const fs::path& path) {
  if (!succeeded) check_file({errno != 0 ? errno : EIO, std::generic_category()}, action, path);
}

/// The mode "e" keeps the file from the programs that this one starts.
Stream opened(const fs::path& path, const std::string& mode) {
  Stream file(std::fopen(path.c_str(), (mode + "be").c_str()), std::fclose);
  check_call(file != nullptr, mode == "r" ? "read" : "write", path);
  return file;
}

}  // namespace

void check_file(const std::error_code& status, std::string_view action, const fs::path& path) {
  if (status) throw Error(ExitCode::file, fmt::format("cannot {} {}: {}.", action, path.string(), status.message()));
}

bool is_there(const fs::path& path) {
  std::error_code missing;
  return fs::exists(path, missing);
}

std::vector<fs::path> files_in(const fs::path& folder) {
  std::vector<fs::path> files;
  if (!is_there(folder)) return files;
  std::error_code status;
  for (fs::directory_iterator next(folder, status); !status && next != fs::directory_iterator();
       next.increment(status)) {
    files.push_back(next->path());
  }
  check_file(status, "read", folder);
  std::sort(files.begin(), files.end());
  return files;
}

void make_folder(const fs::path& folder) {
  std::error_code status;
  fs::create_directories(folder, status);
  check_file(status, "create the folder", folder);
}

void remove_file(const fs::path& path) { check_call(unlink(path.c_str()) == 0 || errno == ENOENT, "remove", path); }

void move_file(const fs::path& from, const fs::path& to) {
  check_call(std::rename(from.c_str(), to.c_str()) == 0, "write", to);
}

void sync_file(const fs::path& path) {
  const Stream file = opened(path, "r");
  check_call(fsync(fileno(file.get())) == 0 || errno == EINVAL, "write", path);
}

void require_room(const fs::path& path, std::uint64_t bytes) {
  remove_file(path);
  const Stream file = opened(path, "w");
  if (fallocate(fileno(file.get()), 0, 0, static_cast<off_t>(bytes)) != 0) {
    check_call(errno == EOPNOTSUPP || errno == ENOSYS || errno == EINTR, "write", path);
    std::error_code unknown;
    if (fs::space(path, unknown).available < bytes)
      check_file(std::make_error_code(std::errc::no_space_on_device), "write", path);
  }
  remove_file(path);
}

std::string read_file(const fs::path& path, std::size_t limit) {
  const Stream file = opened(path, "r");
  std::string text;
  std::array<char, 65536> chunk{};
  while (text.size() < limit && std::feof(file.get()) == 0) {
    const std::size_t count = std::fread(chunk.data(), 1, std::min(chunk.size(), limit - text.size()), file.get());
    check_call(std::ferror(file.get()) == 0, "read", path);
    text.append(chunk.data(), count);
  }
  return text;
}

void write_file(const fs::path& path, std::string_view text) {
  NewFile file(path);
  file.write(text);
  file.finish();
}

bool replace_ending(const fs::path& path, std::string_view ending, std::string_view text) {
  if (!is_there(path)) return false;
  const Stream file = opened(path, "r+");
  const off_t start = lseek(fileno(file.get()), -std::ssize(ending), SEEK_END);
  std::string found(ending.size(), ' ');
  if (start < 0 || pread(fileno(file.get()), found.data(), found.size(), start) != std::ssize(found) || found != ending)
    return false;
  // In one call, so that a job that is killed leaves the file whole.
  check_call(pwrite(fileno(file.get()), text.data(), text.size(), start) == std::ssize(text), "write", path);
  return true;
}

void NewFile::finish() {
  sync_file(unfinished_.path());
  move_file(unfinished_.path(), path_);
}

GrowingFile::GrowingFile(fs::path path, std::uint64_t kept)
    : path_(std::move(path)), file_(opened(path_, kept > 0 ? "a" : "w")) {
  if (kept > 0) check_call(ftruncate(fileno(file_.get()), static_cast<off_t>(kept)) == 0, "write", path_);
}

void GrowingFile::write(std::string_view text) {
  check_call(std::fwrite(text.data(), 1, text.size(), file_.get()) == text.size() && std::fflush(file_.get()) == 0,
             "write", path_);
}

UnfinishedFile::~UnfinishedFile() {
  // Mostly it is gone already, and otherwise the failure that matters is on its way.
  if (removes_) static_cast<void>(unlink(path_.c_str()));
}

InFolder::InFolder(const fs::path& folder) : before_(fs::current_path()) {
  check_call(chdir(folder.c_str()) == 0, "enter", folder);
}

InFolder::~InFolder() {
  // In any other folder, the user's relative paths would lead astray.
  if (chdir(before_.c_str()) != 0) std::terminate();
}

FolderLock::FolderLock(const fs::path& folder) : file_(opened(folder / ".radconv.lock", "a")) {
  // The ranks of a job that has been killed can outlive their launcher for a moment.
  constexpr double patience = 4;
  const Stopwatch waiting;
  // Any other failure is of a file system without locks, where a run must still work.
  while (flock(fileno(file_.get()), LOCK_EX | LOCK_NB) != 0 && (errno == EWOULDBLOCK || errno == EINTR)) {
    if (waiting.seconds() > patience) {
      throw Error(ExitCode::file,
                  fmt::format("cannot write {}: it is in use by another running job. Wait for that one, or "
                              "choose another folder with -o.",
                              folder.string()));
    }
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
  }
}

}  // namespace radconv
