#include "support/job.hpp"

#include <fmt/core.h>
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
  for (const auto& row : rows_) values.push_back(std::stod(row.at(index_of(name))));
  return values;
}

Table Table::where(const std::string& name, const std::string& value) const {
  Table part = *this;
  std::erase_if(part.rows_, [&](const auto& row) { return row.at(index_of(name)) != value; });
  return part;
}

double Table::value(const std::string& name) const {
  if (size() != 1) throw std::runtime_error(fmt::format("{} rows, where one was expected", size()));
  return column(name).front();
}

double Table::interpolate(const std::string& x, double at, const std::string& y) const {
  const std::vector<double> xs = column(x);
  const std::vector<double> ys = column(y);
  const std::size_t above = std::upper_bound(xs.begin(), xs.end(), at) - xs.begin();
  return std::lerp(ys.at(above - 1), ys.at(above), (at - xs.at(above - 1)) / (xs.at(above) - xs.at(above - 1)));
}

Job::Job() {
  std::string name = std::filesystem::temp_directory_path() / "radconv test XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make a temporary folder");
  folder_ = name;
}

Job::~Job() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

Path Job::write(const std::string& name, const std::string& text) const {
  std::filesystem::create_directories(path(name).parent_path());
  std::ofstream(path(name), std::ios::binary) << text;
  return path(name);
}

int Job::call(const std::string& arguments, int ranks, const std::string& prefix) {
  // The time limit turns a hang into a failure.
  const std::string command =
      fmt::format("cd {} && env {} {} timeout -k 5 900 {} {} {} >log 2>&1 </dev/null", for_shell(folder_), ENVIRONMENT,
                  prefix, ranks > 1 ? fmt::format("{} {}", LAUNCHER, ranks) : "", for_shell(PROGRAM), arguments);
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

double Job::number(const std::string& key) const { return summary_entry(path("out/summary.json"), key).get<double>(); }

std::string Job::json(const std::string& key) const {
  const nlohmann::json entry = summary_entry(path("out/summary.json"), key);
  return entry.is_string() ? entry.get<std::string>() : entry.dump();
}

}  // namespace radconv
