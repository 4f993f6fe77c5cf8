#pragma once

#include <filesystem>
#include <string>

#include "base/communicator.hpp"
#include "case/case.hpp"

namespace radconv {

/// The folder of one run, and the names of the files that radconv puts there.
class ResultsFolder {
 public:
  /// Refuses a folder that holds results, unless they may be replaced. Writes nothing. Collective.
  ResultsFolder(std::filesystem::path path, bool overwrite, Communicator ranks);

  /// Removes radconv's earlier files, and no others, and writes the resolved case. Collective.
  void prepare(const Case& c) const;

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  [[nodiscard]] std::filesystem::path resolved_case() const { return path_ / "case.yaml"; }
  [[nodiscard]] std::filesystem::path summary() const { return path_ / "summary.json"; }
  [[nodiscard]] std::filesystem::path history() const { return path_ / "history.csv"; }
  [[nodiscard]] std::filesystem::path profiles() const { return path_ / "profiles.csv"; }
  [[nodiscard]] std::filesystem::path field_series() const { return path_ / "fields.pvd"; }
  [[nodiscard]] std::filesystem::path fields() const { return path_ / "fields"; }
  [[nodiscard]] std::filesystem::path walls() const { return path_ / "walls"; }
  [[nodiscard]] std::filesystem::path wall(const std::string& name) const { return walls() / (name + ".csv"); }

 private:
  [[nodiscard]] bool holds_own_case() const;
  void remove_earlier_results() const;

  std::filesystem::path path_;
  Communicator ranks_;
};

/// Of a frame's index file in `fields`, or with `rank`, of one piece.
std::string frame_file(std::size_t frame, std::optional<int> rank = std::nullopt);

}  // namespace radconv
