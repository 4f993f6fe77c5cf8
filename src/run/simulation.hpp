#pragma once

#include "base/stopwatch.hpp"
#include "results/outcome.hpp"
#include "run/plan.hpp"

namespace radconv {

/// Told how a run is getting on: the fraction done, and a line of text.
using ProgressReport = std::function<void(double fraction, const std::string& text)>;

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

  Simulation& operator=(Simulation&&) = delete;
  virtual ~Simulation() = default;

  /// The checkpoint that it goes on from, if any.
  [[nodiscard]] virtual std::optional<std::filesystem::path> resumes_from() const = 0;
  /// Of setting up.
  [[nodiscard]] virtual const std::vector<std::string>& warnings() const = 0;

  /// A run that diverges or does not converge still writes its summary, and returns.
  virtual Outcome run(const ProgressReport& report, const Review& review) = 0;
};

/// Sets up a flow whose fields are of float or double, and refuses what it can before any result is touched. The plan
/// must outlive it.
template <class Number>
std::unique_ptr<Simulation> make_simulation(const Plan& plan, const RunOptions& options, const Communicator& ranks,
                                            const Simulation::Lead& lead);
template <>
std::unique_ptr<Simulation> make_simulation<float>(const Plan& plan, const RunOptions& options,
                                                   const Communicator& ranks, const Simulation::Lead& lead);
template <>
std::unique_ptr<Simulation> make_simulation<double>(const Plan& plan, const RunOptions& options,
                                                    const Communicator& ranks, const Simulation::Lead& lead);

}  // namespace radconv
