#pragma once

#include <string>

#include "base/stopwatch.hpp"
#include "output/results_folder.hpp"

namespace radconv {

/// From now on SIGTERM, SIGINT and SIGUSR1 ask a run to stop, and its wall time counts. A second SIGINT kills.
void start_supervision();

/// Watches the clock, the signals and the STOP file, and gives all ranks the same orders.
class Supervisor {
 public:
  struct Orders {
    bool checkpoint;
    std::string stop;  ///< what asked for it, as the summary names it; empty to go on
  };

  Supervisor(const Case& c, double wall_time, const ResultFiles& folder, Communicator ranks);

  /// Call after each step. Collective.
  Orders orders();
  void checkpoint_written() { since_checkpoint_ = {}; }

 private:
  double wall_time_;
  double checkpoint_seconds_;
  double seconds_to_finish_;
  std::filesystem::path stop_file_;
  Communicator ranks_;
  Stopwatch since_checkpoint_;
  Stopwatch since_step_;
  Stopwatch since_look_;
  double longest_step_ = 0;
};

}  // namespace radconv
