#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "base/communicator.hpp"
#include "base/files.hpp"

namespace radconv::hdf5 {

/// Sizes or positions in an array, the slowest index first.
using Shape = std::vector<std::uint64_t>;

std::uint64_t size_of(const Shape& shape);

/// A part of an array.
struct Block {
  Shape start;
  Shape count;
};

/// RAII over an identifier.
class Handle {
 public:
  Handle(std::int64_t id, int (*closer)(std::int64_t)) : id_(id), close_(closer) {}
  Handle(const Handle&) = delete;
  Handle& operator=(const Handle&) = delete;
  Handle(Handle&& other) noexcept;
  Handle& operator=(Handle&&) = delete;
  /// Only reading, or writing that has already failed, ends here; neither has more to lose.
  ~Handle() { static_cast<void>(close()); }

  operator std::int64_t() const { return id_; }
  [[nodiscard]] int close();

 private:
  std::int64_t id_;
  int (*close_)(std::int64_t);
};

/// Named arrays of numbers, with whole numbers as their attributes. A failure throws an Error with exit code 4; if
/// several ranks write, it removes the file and ends the job with that code.
class File {
 public:
  enum class Stored { doubles, bytes };

  /// To read, on this rank alone.
  explicit File(std::filesystem::path path);
  /// To write. All members are then collective.
  File(std::filesystem::path path, Communicator ranks);

  /// Each rank gives a block of the array.
  void write(const std::string& name, const Shape& whole, const Block& block, const double* values, Stored stored);
  void set_attribute(const std::string& owner, const char* name, std::uint64_t value);
  /// Ends writing, with everything handed to the file system.
  void close();

  [[nodiscard]] std::vector<std::string> arrays() const;
  [[nodiscard]] Shape shape(const std::string& name) const;
  [[nodiscard]] std::vector<double> read(const std::string& name, const Block& block) const;
  [[nodiscard]] std::uint64_t attribute(const std::string& owner, const char* name) const;

 private:
  [[nodiscard]] Handle opened();
  std::int64_t check(std::int64_t result) const;  // NOLINT(modernize-use-nodiscard)
  struct Selection {
    Handle in_file;
    Handle in_memory;
  };
  [[nodiscard]] Selection select(const Handle& array, const Block& block) const;

  std::filesystem::path path_;
  Communicator ranks_;
  bool writes_;
  std::optional<InFolder> in_its_folder_;
  Handle file_;
};

}  // namespace radconv::hdf5
