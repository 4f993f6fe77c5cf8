#pragma once

#include <filesystem>
#include <string>

#include "base/communicator.hpp"
#include "base/files.hpp"
#include "case/case.hpp"

namespace radconv {

/// The names of the files that radconv puts in the folder of one run.
struct ResultFiles {
  using Path = std::filesystem::path;

  [[nodiscard]] Path resolved_case() const { return path / "case.yaml"; }
  [[nodiscard]] Path summary() const { return path / "summary.json"; }
  /// What radconv has chosen, if it took more than one run to answer the case.
  [[nodiscard]] Path ladder() const { return path / "ladder.json"; }
  [[nodiscard]] Path history() const { return path / "history.csv"; }
  [[nodiscard]] Path profiles() const { return path / "profiles.csv"; }
  [[nodiscard]] Path spectrum(int direction) const {
    return path / (std::string("spectrum_") + direction_names[direction] + ".csv");
  }
  [[nodiscard]] Path field_series() const { return path / "fields.pvd"; }
  [[nodiscard]] Path flame_series() const { return path / "flame.pvd"; }
  [[nodiscard]] Path mean_fields() const { return path / "mean.pvd"; }
  [[nodiscard]] Path stability() const { return path / "stability.json"; }
  [[nodiscard]] Path mode_series() const { return path / "modes.pvd"; }
  [[nodiscard]] Path modes() const { return path / "modes"; }
  [[nodiscard]] Path fields() const { return path / "fields"; }
  [[nodiscard]] Path solids() const { return path / "solids"; }
  [[nodiscard]] Path walls() const { return path / "walls"; }
  [[nodiscard]] Path wall(const std::string& name) const { return walls() / (name + ".csv"); }
  [[nodiscard]] Path geometry() const { return path / "geometry"; }
  /// The copy of a solid's STL file.
  [[nodiscard]] Path stl(const Solid& solid) const { return geometry() / (solid.checksum + ".stl"); }
  [[nodiscard]] Path checkpoint() const { return path / "checkpoint.h5"; }
  [[nodiscard]] Path previous_checkpoint() const { return path / "checkpoint.previous.h5"; }
  [[nodiscard]] Path stop_request() const { return path / "STOP"; }
  [[nodiscard]] Path plots() const { return path / "plots"; }

  Path path;
};

/// What the run in a folder recorded of its case.
Case read_record(const ResultFiles& files);

/// The stems of the files in `fields`.
std::string frame_name(std::size_t frame);
inline constexpr const char* mean_frame_name = "mean";
/// And of those in `modes`, which count from 1.
std::string mode_name(std::size_t number);

/// Such a folder, held by one job. All members are collective.
class ResultsFolder : public ResultFiles {
 public:
  /// Refuses a folder that is in use, or that holds results unless they may be touched. Creates no folder.
  ResultsFolder(Path where, bool may_hold_results, Communicator ranks);

  /// Removes radconv's earlier files, and no others, and writes the resolved case.
  void start_afresh(const Case& c);
  /// The same, but the checkpoints, the history and so many frames stay.
  void go_on(const Case& c, std::size_t frames);

 private:
  void claim();
  [[nodiscard]] bool holds_own_case() const;
  void remove_final_results() const;
  void remove_frames_from(std::size_t frame) const;
  void keep_stl_files(const Case& c) const;
  void set_up(const Case& c, std::size_t frames_kept) const;

  bool may_hold_results_;
  Communicator ranks_;
  std::optional<FolderLock> lock_;  // on the root
};

}  // namespace radconv
