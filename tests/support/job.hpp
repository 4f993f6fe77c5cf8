#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace radconv {

using Path = std::filesystem::path;

inline Path in_source(const std::string& relative) { return Path(SOURCE_DIR) / relative; }

std::string text_of(const Path& file);
std::size_t occurrences(const std::string& text, const std::string& part);

/// A CSV file with a header line; lines that start with '#' are skipped.
class Table {
 public:
  explicit Table(const Path& file);

  [[nodiscard]] std::size_t size() const { return rows_.size(); }
  [[nodiscard]] const std::vector<std::string>& header() const { return header_; }
  [[nodiscard]] std::vector<double> column(const std::string& name) const;

 private:
  [[nodiscard]] std::size_t index_of(const std::string& name) const;

  std::vector<std::string> header_;
  std::vector<std::vector<std::string>> rows_;
};

/// Runs the program in a temporary folder of its own.
class Job {
 public:
  Job();
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;
  ~Job();

  [[nodiscard]] Path path(const std::string& relative) const { return folder_ / relative; }
  Path write(const std::string& name, const std::string& text) const;  // NOLINT(modernize-use-nodiscard)

  /// `radconv arguments`, as a shell reads them; `prefix` may set the environment. Returns the exit code.
  int call(const std::string& arguments, int ranks = 1, const std::string& prefix = "");
  /// Runs a bash script that knows $radconv and $launch, and `await CONDITION`. `start RANKS ARGUMENTS` starts radconv
  /// in the background, with the process id of rank N in the file pid.N.
  int shell(const std::string& script);
  /// `radconv run` into the folder `out`, with a --set for each setting.
  int run(const Path& case_file, const std::vector<std::string>& settings = {}, int ranks = 1,
          const std::string& more = "");
  /// The same, for a run that must succeed.
  void solve(const Path& case_file, const std::vector<std::string>& settings = {}, int ranks = 1,
             const std::string& more = "");

  /// Of the last call, errors included.
  [[nodiscard]] std::string output() const { return text_of(path("log")); }
  /// From a JSON file in `out`, by a path such as "boundaries/hot/area".
  [[nodiscard]] double number(const std::string& key, const std::string& file = "summary.json") const;
  [[nodiscard]] std::string json(const std::string& key, const std::string& file = "summary.json") const;
  [[nodiscard]] double nusselt(const std::string& boundary, const std::string& part = "total") const {
    return number("boundaries/" + boundary + "/nusselt/" + part);
  }
  [[nodiscard]] Table table(const std::string& name) const { return Table(path("out") / name); }

 private:
  Path folder_;
  Path mpi_folder_;  // Open MPI jobs that share one may remove it under each other
};

}  // namespace radconv

/// Within a share of the expected value.
#define EXPECT_CLOSE(value, expected, share) \
  EXPECT_NEAR((value) / (expected), 1, share) << (value) << " against " << (expected)
