#pragma once

#include <optional>

#include "flow/flow.hpp"
#include "output/results_folder.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// history.csv. All members are collective.
class History {
 public:
  History(const Flow& flow, const ResultFiles& folder) : flow_(flow), folder_(folder) {}

  /// Starts the file, or once restored, cuts off the rows that came after.
  void open();
  /// Does nothing if this step has its row.
  void record(std::int64_t step, double time, double time_step);
  /// Waits until the rows are on the disk.
  void sync() const;

  void keep(Archive& archive) { archive.number("output/last_history_step", last_step_); }

 private:
  const Flow& flow_;
  const ResultFiles& folder_;
  std::optional<GrowingFile> file_;  // on the root
  std::int64_t last_step_ = -1;
};

}  // namespace radconv::inline RADCONV_PRECISION
