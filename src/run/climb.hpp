#pragma once

#include "run/ladder/ladder.hpp"
#include "run/simulation.hpp"

namespace radconv {

/// The runs that it takes to answer a case, one after another in the same folder. What the user has named in full takes
/// one. All members are collective.
class Climb {
 public:
  struct Listener {
    /// Told of each run once it is set up.
    std::function<void(const Plan&, const Simulation&)> begins = [](const Plan&, const Simulation&) {};
    /// And of each that is not the last, with its results in the folder.
    std::function<void(const Case&, const Outcome&)> goes_on = [](const Case&, const Outcome&) {};
    ProgressReport progress;
  };

  /// Finds the rung on which to begin or resume. Changes no file.
  Climb(Case asked, RunOptions options, Communicator ranks);
  Climb(const Climb&) = delete;
  Climb& operator=(const Climb&) = delete;

  /// Of the present rung.
  [[nodiscard]] const Case& description() const { return case_; }
  [[nodiscard]] const Rung& rung() const { return rung_; }
  [[nodiscard]] Plan plan() const;

  /// Up to the answer, a failure or a stop.
  Outcome run(const Listener& listener);

 private:
  [[nodiscard]] bool can_run(const Rung& rung) const;
  [[nodiscard]] Case read(const Rung& rung) const;
  [[nodiscard]] std::vector<Rung> stored_rungs() const;
  void take_up();

  Case asked_;
  RunOptions options_;
  Communicator ranks_;
  Ladder ladder_;
  Rung rung_;
  Case case_;
};

}  // namespace radconv
