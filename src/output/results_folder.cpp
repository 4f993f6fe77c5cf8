#include "output/results_folder.hpp"

#include <fmt/format.h>

#include <set>

#include "base/error.hpp"
#include "case/reader.hpp"
#include "input/document.hpp"
#include "input/text.hpp"

namespace radconv {
namespace {

constexpr std::string_view case_heading = "# The case as radconv resolved it.\n";

/// Whether a file is a frame's index or piece, whole or not, whose stem is `prefix` and then numbers.
bool is_frame_file(std::filesystem::path file, std::string_view prefix) {
  if (file.extension() == UnfinishedFile::suffix) file = file.stem();
  const std::string stem = file.stem().string();
  return std::set<std::string>{".vtr", ".pvtr", ".vtp", ".pvtp"}.contains(file.extension()) &&
         stem.starts_with(prefix) && stem.find_first_not_of("0123456789_", prefix.size()) == std::string::npos;
}

}  // namespace

Case read_record(const ResultFiles& files) {
  return parse_record(read_text(files.resolved_case()), files.resolved_case());
}

std::string frame_name(std::size_t frame) { return fmt::format("frame_{:06}", frame); }

std::string mode_name(std::size_t number) { return fmt::format("mode_{:03}", number); }

ResultsFolder::ResultsFolder(Path where, bool may_hold_results, Communicator ranks)
    : ResultFiles{std::move(where)}, may_hold_results_(may_hold_results), ranks_(std::move(ranks)) {
  ranks_.on_root([&] {
    if (is_there(path)) claim();
  });
}

void ResultsFolder::claim() {
  if (is_there(resolved_case()) && !holds_own_case()) {
    throw Error(
        ExitCode::bad_input,
        fmt::format("{} is not a file that radconv wrote, and the run would replace it. Choose another folder with -o.",
                    resolved_case().string()));
  }
  lock_.emplace(path);
  for (const Path& file :
       {resolved_case(), summary(), history(), profiles(), field_series(), checkpoint(), previous_checkpoint()}) {
    if (may_hold_results_ || !is_there(file)) continue;
    throw Error(ExitCode::bad_input,
                fmt::format("{} already holds results. Pass --resume to go on, --overwrite to replace "
                            "them, or choose another folder with -o.",
                            path.string()));
  }
}

bool ResultsFolder::holds_own_case() const {
  return is_there(resolved_case()) && read_file(resolved_case(), case_heading.size()) == case_heading;
}

void ResultsFolder::remove_final_results() const {
  for (const Path& file :
       {summary(), profiles(), spectrum(0), spectrum(1), spectrum(2), mean_fields(), stability(), mode_series()})
    remove_file(file);
  for (const Path& file : files_in(modes())) {
    if (is_frame_file(file, "mode_")) remove_file(file);
  }
  const Entry earlier = holds_own_case() ? load_yaml(resolved_case()) : Entry{};
  for (const auto& [folder, key] : {std::pair{walls(), "boundaries"}, {solids(), "solids"}}) {
    const Entry* surfaces = earlier.find(key);
    for (const Path& file : files_in(folder)) {
      const std::filesystem::path number = file.stem().extension();
      const bool is_numbered = number.string().find_first_not_of(".0123456789") == std::string::npos;
      const std::string name = (is_numbered ? file.stem().stem() : file.stem()).string();
      const bool is_own_kind = file.extension() == ".csv" || (folder == solids() && file.extension() == ".vtp");
      if (surfaces != nullptr && is_own_kind && surfaces->find(name) != nullptr) remove_file(file);
    }
  }
}

void ResultsFolder::remove_frames_from(std::size_t frame) const {
  constexpr std::string_view prefix = "frame_";
  for (const Path& file : files_in(fields())) {
    const bool is_later =
        is_frame_file(file, prefix) && std::strtoull(file.filename().c_str() + prefix.size(), nullptr, 10) >= frame;
    if (is_later || is_frame_file(file, mean_frame_name)) remove_file(file);
  }
}

/// The user's files may move or change. A copy is named for its content, so it replaces nothing.
void ResultsFolder::keep_stl_files(const Case& c) const {
  std::set<Path> kept;
  for (const Solid& solid : c.solids) {
    if (solid.file.empty()) continue;
    kept.insert(stl(solid));
    if (is_there(stl(solid))) continue;
    make_folder(geometry());
    write_file(stl(solid), read_file(solid.file, std::string::npos));
  }
  for (const Path& file : files_in(geometry())) {
    const std::string stem = file.stem().string();
    const bool is_copy = stem.size() == 16 && stem.find_first_not_of("0123456789abcdef") == std::string::npos;
    if (is_copy && file.extension() == ".stl" && !kept.contains(file)) remove_file(file);
  }
}

void ResultsFolder::set_up(const Case& c, std::size_t frames_kept) const {
  remove_final_results();
  remove_frames_from(frames_kept);
  keep_stl_files(c);
  if (std::ranges::any_of(c.boundaries, &Boundary::is_wall_or_fuel)) make_folder(walls());
  if (c.output.fields || c.statistics.fields) make_folder(fields());
  write_file(resolved_case(), std::string(case_heading) + c.resolved_yaml);
}

void ResultsFolder::start_afresh(const Case& c) {
  ranks_.on_root([&] {
    make_folder(path);
    if (!lock_) claim();
    // The checkpoints go first, so that none outlives the history that it continues.
    for (const Path& file :
         {previous_checkpoint(), checkpoint(), history(), field_series(), flame_series(), stop_request()})
      remove_file(file);
    set_up(c, 0);
  });
}

void ResultsFolder::go_on(const Case& c, std::size_t frames) {
  ranks_.on_root([&] { set_up(c, frames); });
}

}  // namespace radconv
