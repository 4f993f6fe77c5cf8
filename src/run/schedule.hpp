#pragma once

#include <cstdint>
#include <optional>

#include "mesh/archive.hpp"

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
  [[nodiscard]] double last_step() const { return last_step_; }
  [[nodiscard]] bool is_finished() const { return time_ >= end_time_ || steps_ >= max_steps_; }
  [[nodiscard]] double fraction_done() const;
  /// Whether the present state is to be written.
  [[nodiscard]] bool fields_are_due() const { return fields_.due || time_ >= end_time_; }
  [[nodiscard]] bool history_is_due() const { return history_.due || !history_.interval || time_ >= end_time_; }
  /// At the first step on or after its time, so that checkpoints change no result.
  [[nodiscard]] bool checkpoint_is_due() const { return checkpoints_.due; }

  /// The case that it is restored into may have other times and steps.
  void keep(Archive& archive);

 private:
  struct Recurrence {
    std::optional<double> interval;
    double next = interval.value_or(infinity);
    bool due = interval.has_value();

    void pass(double time, double slack);
    void keep(Archive& archive, const std::string& name, double time);
  };

  double end_time_;
  std::int64_t max_steps_;
  bool fixed_step_;
  Recurrence fields_;
  Recurrence history_;
  Recurrence checkpoints_;
  double time_ = 0;
  std::int64_t steps_ = 0;
  double last_step_ = 0;
  // Fixed steps are counted from here, and not summed, which would gather rounding.
  double origin_time_ = 0;
  std::int64_t origin_steps_ = 0;
};

}  // namespace radconv
