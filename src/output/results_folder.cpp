#include "output/results_folder.hpp"

#include <fmt/core.h>

#include "base/error.hpp"
#include "base/files.hpp"
#include "case/document.hpp"

namespace radconv {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view case_heading = "# The case as radconv resolved it.\n";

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
  return files;
}

bool is_frame_file(const fs::path& file) {
  constexpr std::string_view prefix = "frame_";
  const std::string stem = file.stem().string();
  return (file.extension() == ".vtr" || file.extension() == ".pvtr") && stem.starts_with(prefix) &&
         stem.find_first_not_of("0123456789_", prefix.size()) == std::string::npos;
}

void make_folder(const fs::path& folder) {
  std::error_code status;
  fs::create_directories(folder, status);
  check_file(status, "create the folder", folder);
}

}  // namespace

std::string frame_file(std::size_t frame, std::optional<int> rank) {
  return rank ? fmt::format("frame_{:06}_{}.vtr", frame, *rank) : fmt::format("frame_{:06}.pvtr", frame);
}

ResultsFolder::ResultsFolder(fs::path path, bool overwrite, Communicator ranks)
    : path_(std::move(path)), ranks_(std::move(ranks)) {
  ranks_.on_root([&] {
    if (is_there(resolved_case()) && !holds_own_case()) {
      throw Error(
          ExitCode::bad_input,
          fmt::format(
              "{} is not a file that radconv wrote, and the run would replace it. Choose another folder with -o.",
              resolved_case().string()));
    }
    for (const fs::path& file : {resolved_case(), summary(), history(), profiles(), field_series()}) {
      if (overwrite || !is_there(file)) continue;
      throw Error(
          ExitCode::bad_input,
          fmt::format("{} already holds results. Pass --overwrite to replace them, or choose another folder with -o.",
                      path_.string()));
    }
  });
}

bool ResultsFolder::holds_own_case() const {
  return is_there(resolved_case()) && read_file(resolved_case(), case_heading.size()) == case_heading;
}

void ResultsFolder::remove_earlier_results() const {
  std::vector<fs::path> own{summary(), history(), profiles(), field_series()};
  for (const fs::path& file : files_in(fields())) {
    if (is_frame_file(file)) own.push_back(file);
  }
  const Entry earlier = holds_own_case() ? load_yaml(resolved_case()) : Entry{};
  if (const Entry* boundaries = earlier.find("boundaries")) {
    for (const fs::path& file : files_in(walls())) {
      if (file.extension() == ".csv" && boundaries->find(file.stem().string()) != nullptr) own.push_back(file);
    }
  }
  for (const fs::path& file : own) {
    std::error_code status;
    fs::remove(file, status);
    check_file(status, "remove", file);
  }
}

void ResultsFolder::prepare(const Case& c) const {
  ranks_.on_root([&] {
    make_folder(path_);
    remove_earlier_results();
    if (c.has(Boundary::Type::wall)) make_folder(walls());
    if (c.output.fields) make_folder(fields());
    write_file(resolved_case(), std::string(case_heading) + c.resolved_yaml);
  });
}

}  // namespace radconv
