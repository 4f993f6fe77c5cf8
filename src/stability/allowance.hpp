#pragma once

#include <cstdint>

#include "base/error.hpp"

namespace radconv {

/// Work is counted and not timed, so that a verdict does not depend on the machine's load. Its unit is one cell in a
/// usual iteration of Newton's method, and the weights were measured against that.
inline double work_of_linear_solve(std::int64_t cells, int iterations) {
  return static_cast<double>(cells) * iterations / 20;
}
inline double work_of_newton_step(std::int64_t cells, int linear_iterations) {
  return 0.4 * static_cast<double>(cells) + work_of_linear_solve(cells, linear_iterations);
}

/// Starting the program, and writing the results.
inline double work_around_solve(std::int64_t cells) { return 4e4 + 0.5 * static_cast<double>(cells); }

/// The work that a check of stability may still do.
class Allowance {
 public:
  explicit Allowance(double work) : left_(work) {}

  [[nodiscard]] double left() const { return left_; }

  /// Breaks off the work in hand, as not solved, once none is left.
  void spend(double work) {
    left_ -= work;
    if (left_ < 0) throw Error(ExitCode::not_solved, "the check of stability has used up its time.");
  }

 private:
  double left_;
};

}  // namespace radconv
