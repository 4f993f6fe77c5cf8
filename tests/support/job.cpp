#include "support/job.hpp"

#include <fmt/format.h>
#include <sys/wait.h>

#include <algorithm>
#include <fstream>
#include <nlohmann/json.hpp>
#include <sstream>

namespace radconv {
namespace {

std::string for_shell(const std::string& text) {
  std::string quoted = "'";
  for (const char letter : text) quoted += letter == '\'' ? "'\\''" : std::string(1, letter);
  return quoted + "'";
}

Path temporary_folder(const std::string& pattern) {
  std::string name = std::filesystem::temp_directory_path() / pattern;
  if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make a temporary folder");
  return name;
}

nlohmann::json summary_entry(const Path& file, const std::string& key) {
  return nlohmann::json::parse(text_of(file)).at(nlohmann::json::json_pointer("/" + key));
}

}  // namespace

std::string text_of(const Path& file) {
  const std::ifstream stream(file, std::ios::binary);
  if (!stream) throw std::runtime_error("cannot read " + file.string());
  std::ostringstream text;
  text << stream.rdbuf();
  return text.str();
}

std::size_t occurrences(const std::string& text, const std::string& part) {
  std::size_t count = 0;
  for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) ++count;
  return count;
}

Table::Table(const Path& file) {
  std::istringstream lines(text_of(file));
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with('#')) continue;
    std::vector<std::string>& cells = header_.empty() ? header_ : rows_.emplace_back();
    std::istringstream parts(line);
    for (std::string cell; std::getline(parts, cell, ',');) cells.push_back(cell);
  }
}

std::size_t Table::index_of(const std::string& name) const {
  const auto found = std::find(header_.begin(), header_.end(), name);
  if (found == header_.end()) throw std::runtime_error("no column " + name);
  return found - header_.begin();
}

std::vector<double> Table::column(const std::string& name) const {
  std::vector<double> values;
  values.reserve(rows_.size());
  for (const auto& row : rows_) values.push_back(std::strtod(row.at(index_of(name)).c_str(), nullptr));
  return values;
}

Job::Job() : folder_(temporary_folder("radconv test XXXXXX")), mpi_folder_(temporary_folder("radconv-mpi-XXXXXX")) {}

Job::~Job() {
  std::error_code ignored;
  for (const Path& folder : {folder_, mpi_folder_}) std::filesystem::remove_all(folder, ignored);
}

Path Job::write(const std::string& name, const std::string& text) const {
  std::filesystem::create_directories(path(name).parent_path());
  std::ofstream(path(name), std::ios::binary) << text;
  return path(name);
}

int Job::call(const std::string& arguments, int ranks, const std::string& prefix) {
  return shell(fmt::format("exec env {} {} \"$radconv\" {}", prefix, ranks > 1 ? fmt::format("$launch {}", ranks) : "",
                           arguments));
}

int Job::shell(const std::string& script) {
  constexpr const char* helpers = R"bash(
await() { until eval "$1"; do kill -0 $! || exit 99; sleep 0.01; done; }
start() { $launch $1 sh -c 'echo $$ > pid.${OMPI_COMM_WORLD_RANK:-$PMI_RANK}; exec "$@"' sh "$radconv" "${@:2}" & }
)bash";
  // The time limit turns a hang into a failure.
  const std::string command = fmt::format(
      "cd {} && env {} OMPI_MCA_orte_tmpdir_base={} radconv={} launch={} timeout -k 5 600 bash -c {} >log 2>&1 "
      "</dev/null",
      for_shell(folder_), ENVIRONMENT, for_shell(mpi_folder_), for_shell(PROGRAM), for_shell(LAUNCHER),
      for_shell(helpers + script));
  const int status = std::system(command.c_str());
  return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

int Job::run(const Path& case_file, const std::vector<std::string>& settings, int ranks, const std::string& more) {
  std::string arguments = "run " + for_shell(case_file) + " -o out --overwrite";
  for (const std::string& setting : settings) arguments += " --set " + for_shell(setting);
  return call(arguments + " " + more, ranks);
}

void Job::solve(const Path& case_file, const std::vector<std::string>& settings, int ranks, const std::string& more) {
  if (const int code = run(case_file, settings, ranks, more); code != 0) {
    throw std::runtime_error(fmt::format("exit code {}:\n{}", code, output()));
  }
}

double Job::number(const std::string& key, const std::string& file) const {
  return summary_entry(path("out") / file, key).get<double>();
}

std::string Job::json(const std::string& key, const std::string& file) const {
  const nlohmann::json entry = summary_entry(path("out") / file, key);
  return entry.is_string() ? entry.get<std::string>() : entry.dump();
}

}  // namespace radconv
