#pragma once

#include "run/modes.hpp"
#include "run/plan.hpp"

namespace radconv {

struct RunOptions {
  std::filesystem::path folder;
  bool overwrite = false;
  bool resume = false;
  double wall_time = infinity;  ///< in seconds since the program started
};

/// One run of a case, from its initial state or its checkpoint to its result files. All members are collective.
class Simulation {
 public:
  /// What it takes over from the runs that have led up to it, in the same folder.
  struct Lead {
    Stopwatch clock;
    PhaseSeconds phases = seconds_by_phase();
    bool hands_over_state = false;
  };
  /// Shown the outcome before its summary is written. Returns whether that is final.
  using Review = std::function<bool(Outcome&)>;

  /// Sets up the flow, and refuses what it can before any result is touched. The plan must outlive it.
  Simulation(const Plan& plan, const RunOptions& options, const Communicator& ranks, const Lead& lead);

  /// The checkpoint that it goes on from, if any.
  [[nodiscard]] std::optional<std::filesystem::path> resumes_from() const;
  /// Of setting up.
  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

  /// A run that diverges or does not converge still writes its summary, and returns.
  Outcome run(const ProgressReport& report, const Review& review);

 private:
  /// No run reports success before its result has been checked.
  void judge(Outcome& outcome) const;
  void take_start();
  void write_results(Outcome& outcome, Statistics& statistics);

  Lead lead_;
  const Case& case_;
  std::string reason_;
  double wall_time_;
  ResultsFolder folder_;
  std::vector<std::string> warnings_;
  Resumption resumption_;
  Mesh mesh_;
  Flow flow_;
};

}  // namespace radconv
