#include "output/field_series.hpp"

#include "base/files.hpp"
#include "base/phase.hpp"
#include "output/frame_files.hpp"
#include "output/series_file.hpp"

namespace radconv::inline RADCONV_PRECISION {

FieldSeries::FieldSeries(const Flow& flow, const ResultFiles& folder)
    : flow_(flow), folder_(folder), lists_{{folder.field_series(), cell_index_extension, ""}} {
  if (picture_of(flow).level) lists_.push_back({folder.flame_series(), surface_index_extension, ""});
}

void FieldSeries::write_frame(double time) {
  const InPhase phase(Phase::fields);
  if (!flow_.description().output.fields || (!times_.empty() && times_.back() == time)) return;
  const std::string frame = frame_name(times_.size());
  const Picture picture = picture_of(flow_, true);
  write_cell_frame(folder_.fields() / frame, flow_.mesh(), cell_arrays(flow_, picture), time);
  if (picture.level)
    write_surface_frame(folder_.fields() / frame, flow_.mesh(), *picture.level->field, picture.level->value);
  times_.push_back(time);
  flow_.mesh().ranks().on_root([&] {
    for (List& list : lists_) {
      const std::string entry = series_entry(frame + list.extension, time);
      list.entries += entry;
      if (!replace_ending(list.file, series_ending, entry + std::string(series_ending)))
        write_series(list.file, list.entries);
    }
  });
}

void FieldSeries::list_frames() {
  flow_.mesh().ranks().on_root([&] {
    for (List& list : lists_) {
      for (std::size_t n = 0; n < times_.size(); ++n) {
        // Users delete old frames to make room.
        const std::string index_file = frame_name(n) + list.extension;
        if (is_there(folder_.fields() / index_file)) list.entries += series_entry(index_file, times_[n]);
      }
      list.entries.empty() ? remove_file(list.file) : write_series(list.file, list.entries);
    }
  });
}

void write_mean_fields(const Mesh& mesh, const std::vector<CellArray>& arrays, double time, const ResultFiles& folder) {
  if (arrays.empty()) return;
  write_cell_frame(folder.fields() / mean_frame_name, mesh, arrays, time);
  mesh.ranks().on_root([&] {
    write_series(folder.mean_fields(), series_entry(std::string(mean_frame_name) + cell_index_extension, time));
  });
}

}  // namespace radconv::inline RADCONV_PRECISION
