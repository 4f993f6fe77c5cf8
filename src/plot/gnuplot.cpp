#include "plot/gnuplot.hpp"

#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <optional>

#include "base/error.hpp"
#include "base/files.hpp"
#include "output/vtk_encoding.hpp"

namespace radconv::plot {
namespace {

constexpr std::size_t most_bytes = 1 << 28;

/// Its exit status; none if it cannot be started.
std::optional<int> run_gnuplot(std::string script, const std::filesystem::path& folder) {
  posix_spawn_file_actions_t actions;
  if (posix_spawn_file_actions_init(&actions) != 0) throw std::bad_alloc();
  const std::unique_ptr<posix_spawn_file_actions_t, int (*)(posix_spawn_file_actions_t*)> held(
      &actions, posix_spawn_file_actions_destroy);
  if (posix_spawn_file_actions_addchdir_np(&actions, folder.c_str()) != 0) throw std::bad_alloc();
  std::string program = "gnuplot";
  std::string without_own_settings = "--default-settings";  // such as those in ~/.gnuplot
  const std::array<char*, 4> words{program.data(), without_own_settings.data(), script.data(), nullptr};
  // The scripts are in UTF-8, of which gnuplot complains in the plain locale of a batch job.
  std::string locale = "LC_ALL=C.UTF-8";
  std::vector<char*> environment{locale.data()};
  for (char** entry = environ; *entry != nullptr; ++entry) environment.push_back(*entry);
  environment.push_back(nullptr);
  pid_t child = 0;
  if (posix_spawnp(&child, program.c_str(), &actions, nullptr, words.data(), environment.data()) != 0)
    return std::nullopt;
  int status = 0;
  return waitpid(child, &status, 0) == child ? status : -1;
}

}  // namespace

bool draw(const Figure& figure, const std::filesystem::path& folder, const char* kinds) {
  const std::string script = figure.name + ".gp";
  write_file(folder / script, script_of(figure, kinds));
  const std::optional<int> status = run_gnuplot(script, folder);
  if (status.value_or(0) != 0)
    throw Error(ExitCode::file,
                fmt::format("gnuplot could not draw {}, as it says above. It needs version 5, with cairo.",
                            (folder / script).string()));
  return status.has_value();
}

std::string try_to_draw(const Figure& figure, const std::filesystem::path& folder) {
  try {
    return draw(figure, folder, "svg") ? "" : without_gnuplot(folder);
  } catch (const Error& error) {
    return error.what();
  }
}

std::string without_gnuplot(const std::filesystem::path& folder) {
  return fmt::format(
      "gnuplot is not on the PATH. Install it, or take the scripts in {} to a machine that has it; they hold their "
      "data.",
      folder.string());
}

std::string inline_svg(const Figure& figure, const std::filesystem::path& folder) {
  std::string svg = read_file(folder / (figure.name + ".svg"), most_bytes);
  svg.erase(0, svg.find("<svg"));
  // These would be tool tips, and some versions of gnuplot put the user's text in them as it is.
  for (std::size_t start = 0; (start = svg.find("<title>", start)) != std::string::npos;)
    svg.erase(start, svg.find('\n', start) - start);
  return svg;
}

std::string inline_png(const Figure& figure, const std::filesystem::path& folder) {
  const std::string file = read_file(folder / (figure.name + ".png"), most_bytes);
  return fmt::format(R"(<img alt="{}" width="{}" src="data:image/png;base64,{}">)", figure.name,
                     figure.panels.size() > 1 ? 1040 : 520, base64(std::as_bytes(std::span(file))));
}

}  // namespace radconv::plot
