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
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  void show(double fraction, const std::string& text);

 private:
  bool on_terminal_;
  bool bar_is_showing_ = false;
  Stopwatch elapsed_;
  double next_showing_ = 0;
};

}  // namespace radconv
