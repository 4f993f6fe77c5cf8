#pragma once

#include "analysis/cell_arrays.hpp"
#include "output/results_folder.hpp"

/// Fields for ParaView, as a series of frames. All is collective.
namespace radconv::inline RADCONV_PRECISION {

class FieldSeries {
 public:
  FieldSeries(const Flow& flow, const ResultFiles& folder);

  /// Does nothing if the case wants no fields, or if this time has its frame.
  void write_frame(double time);
  /// Makes the series list the frames so far, and no later ones.
  void list_frames();
  [[nodiscard]] std::size_t frames() const { return times_.size(); }

  void keep(Archive& archive) { archive.shared("output/frame_times", times_); }

 private:
  struct List {
    std::filesystem::path file;
    std::string extension;  // of a frame's index
    std::string entries;    // on the root
  };

  const Flow& flow_;
  const ResultFiles& folder_;
  std::vector<double> times_;
  std::vector<List> lists_;  // of the fields, and of any flame sheet
};

/// Does nothing without any arrays.
void write_mean_fields(const Mesh& mesh, const std::vector<CellArray>& arrays, double time, const ResultFiles& folder);

}  // namespace radconv::inline RADCONV_PRECISION
