#pragma once

#include <string>

#include "base/stopwatch.hpp"

namespace radconv {

/// Whether a person is watching the output. Ask before MPI starts.
bool output_is_a_terminal();

/// A bar with the time left on a terminal; in a log, plain lines, ever fewer as the run goes on.
class Progress {
 public:
  explicit Progress(bool on_terminal) : on_terminal_(on_terminal) {}

  void show(double fraction, const std::string& text);
  /// Clears the bar, to make way for other output.
  void end();
  void pass_over_short_runs() { quiet_seconds_ = on_terminal_ ? 1 : 30; }

 private:
  bool on_terminal_;
  bool bar_is_showing_ = false;
  Stopwatch elapsed_;
  double next_showing_ = 0;
  double quiet_seconds_ = 0;
  double first_fraction_ = 0;  // of this job, which may have resumed
  double last_fraction_ = 2;
};

}  // namespace radconv
