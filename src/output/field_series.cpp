#include "output/field_series.hpp"

#include <fmt/format.h>

#include "base/files.hpp"
#include "base/phase.hpp"
#include "output/frame_files.hpp"

namespace radconv {
namespace {

constexpr std::string_view series_ending = "  </Collection>\n</VTKFile>\n";

std::string series_entry(const std::string& index_file, double time, const char* folder = "fields") {
  return fmt::format("    <DataSet timestep=\"{:.15g}\" file=\"{}/{}\"/>\n", time, folder, index_file);
}

void write_series(const std::filesystem::path& path, const std::string& entries) {
  write_file(path, fmt::format(R"(<?xml version="1.0"?>
<VTKFile type="Collection" version="1.0">
  <Collection>
{}{})",
                               entries, series_ending));
}

}  // namespace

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

void write_mode_fields(const Equations& equations, const std::vector<Mode>& modes, const ResultFiles& folder) {
  const Mesh& mesh = equations.flow().mesh();
  if (!equations.flow().description().output.fields) return;
  mesh.ranks().on_root([&] { make_folder(folder.modes()); });
  std::string entries;
  for (std::size_t number = 1; number <= modes.size(); ++number) {
    const std::array<State, 2> parts{equations.fields_of(modes[number - 1].shape[0]),
                                     equations.fields_of(modes[number - 1].shape[1])};
    std::vector<CellArray> arrays;
    for (const int part : {0, 1}) {
      const std::string suffix = part == 0 ? "" : "_imaginary";
      arrays.push_back(scalar_array("temperature" + suffix, mesh, parts[part][variable::temperature], 1, 0));
      arrays.push_back(velocity_array("velocity" + suffix, mesh, parts[part]));
    }
    write_cell_frame(folder.modes() / mode_name(number), mesh, arrays, static_cast<double>(number));
    entries += series_entry(mode_name(number) + cell_index_extension, static_cast<double>(number), "modes");
  }
  mesh.ranks().on_root([&] { write_series(folder.mode_series(), entries); });
}

void write_mean_fields(const Mesh& mesh, const std::vector<CellArray>& arrays, double time, const ResultFiles& folder) {
  if (arrays.empty()) return;
  write_cell_frame(folder.fields() / mean_frame_name, mesh, arrays, time);
  mesh.ranks().on_root([&] {
    write_series(folder.mean_fields(), series_entry(std::string(mean_frame_name) + cell_index_extension, time));
  });
}

}  // namespace radconv
