#pragma once

#include <memory>
#include <optional>

#include "checkpoint/hdf5.hpp"
#include "checkpoint/migration.hpp"
#include "mesh/archive.hpp"

namespace radconv::checkpoint {

/// Checking reads the whole file, which only the use of its fields is worth.
enum class Trust { checked, unchecked };

/// A file whose every checksum holds, seen in the present format. All members are collective, and throw an Error with
/// exit code 4 if it is damaged.
class Checkpoint {
 public:
  Checkpoint(std::filesystem::path path, Communicator ranks, Trust trust = Trust::checked);

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  /// The record of the case that it was made from.
  [[nodiscard]] Case description() const;
  /// Of what another run would start from.
  [[nodiscard]] std::string checksum_of_state() const;
  [[nodiscard]] bool has(const std::string& name) const;
  /// Whether the file's release did not store it, so that it stays as in a new run.
  [[nodiscard]] bool leaves_out(const std::string& name) const;
  [[nodiscard]] std::vector<double> list(const std::string& name) const;
  /// A block of an array that must have the shape `whole`.
  [[nodiscard]] std::vector<double> read(const std::string& name, const hdf5::Shape& whole,
                                         const hdf5::Block& block) const;
  void require_fit(const std::string& name, bool fits) const;

  /// Restores onto a mesh of the same grid. This object must outlive the archive.
  [[nodiscard]] std::unique_ptr<Archive> archive_for(const Mesh& mesh) const;

 private:
  [[nodiscard]] const std::string& stored_name(const std::string& name) const;
  void verify() const;
  [[nodiscard]] std::uint64_t own_part_of_checksum(const std::string& name) const;

  std::filesystem::path path_;
  Communicator ranks_;
  std::optional<hdf5::File> file_;
  std::vector<std::string> names_;
  Migration migration_;
};

/// The newer of the two that is sound, if either exists. `warnings` hears of one that was passed over.
std::unique_ptr<Checkpoint> newest_sound(const std::filesystem::path& latest, const std::filesystem::path& previous,
                                         const Communicator& ranks, std::vector<std::string>& warnings,
                                         Trust trust = Trust::checked);

}  // namespace radconv::checkpoint
