#pragma once

#include <optional>

#include "analysis/statistics.hpp"
#include "base/files.hpp"
#include "flow/flow.hpp"
#include "output/results_folder.hpp"

/// The CSV files. All functions are collective.
namespace radconv {

/// history.csv
class History {
 public:
  History(const Flow& flow, const ResultsFolder& folder);
  void record(std::int64_t step, double time, double time_step);

 private:
  const Flow& flow_;
  std::optional<GrowingFile> file_;  // on the root
};

/// walls/NAME.csv
void write_wall_tables(const Flow& flow, const Means& means, const ResultsFolder& folder);

/// profiles.csv
void write_profile_table(const Flow& flow, const Means& means, const ResultsFolder& folder);

}  // namespace radconv
