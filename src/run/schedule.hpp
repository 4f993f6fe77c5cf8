#pragma once

#include <cstdint>
#include <optional>

#include "case/case.hpp"

namespace radconv {

/// The clock of a transient run. It shortens steps evenly, to land on output times without a sliver of a step.
/// A fixed step is kept: output then comes at the first step on or after its time.
class Schedule {
 public:
  explicit Schedule(const Case& c);

  /// Moves the clock on by a step of at most `longest`, and returns its length.
  double advance(double longest);

  [[nodiscard]] double time() const { return time_; }
  [[nodiscard]] std::int64_t steps() const { return steps_; }
  [[nodiscard]] bool is_finished() const { return time_ >= end_time_ || steps_ >= max_steps_; }
  [[nodiscard]] double fraction_done() const;
  /// Whether the present state is to be written.
  [[nodiscard]] bool fields_are_due() const { return fields_.due || is_finished(); }
  [[nodiscard]] bool history_is_due() const { return history_.due || !history_.interval || is_finished(); }

 private:
  struct Recurrence {
    std::optional<double> interval;
    double next = interval.value_or(infinity);
    bool due = interval.has_value();

    void pass(double time, double slack);
  };

  double end_time_;
  std::int64_t max_steps_;
  bool fixed_step_;
  Recurrence fields_;
  Recurrence history_;
  double time_ = 0;
  std::int64_t steps_ = 0;
};

}  // namespace radconv
