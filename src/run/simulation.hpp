#pragma once

#include "base/stopwatch.hpp"
#include "output/summary.hpp"
#include "run/plan.hpp"

namespace radconv {

/// Told how a run is getting on: the fraction done, and a line of text.
using ProgressReport = std::function<void(double fraction, const std::string& text)>;

/// One run of a case, from its initial state to its result files. All members are collective.
class Simulation {
 public:
  /// Sets up the flow; writes nothing. The plan must outlive it.
  Simulation(const Plan& plan, const Communicator& ranks);

  /// A run that diverges or does not converge still writes its summary, and returns.
  Outcome run(const ResultsFolder& folder, const ProgressReport& report);

 private:
  Statistics& statistics();
  Outcome run_steady(const ResultsFolder& folder, const ProgressReport& report);
  Outcome run_transient(const ResultsFolder& folder, const ProgressReport& report);

  Stopwatch since_start_;
  const Case& case_;
  Mesh mesh_;
  Flow flow_;
  std::optional<Statistics> statistics_;  // takes memory only once averaging has begun
};

}  // namespace radconv
