#include "run/schedule.hpp"

namespace radconv {

Schedule::Schedule(const Case& c)
    : end_time_(c.solver.end_time.value_or(infinity)),
      max_steps_(c.solver.max_steps.value_or(std::numeric_limits<std::int64_t>::max())),
      fixed_step_(c.solver.time_step.has_value()),
      fields_{c.output.fields ? c.output.fields_every : std::nullopt},
      history_{c.output.history_every} {}

void Schedule::Recurrence::pass(double time, double slack) {
  due = interval && time + slack >= next;
  if (interval && due) next = (std::floor((time + slack) / *interval) + 1) * *interval;
}

double Schedule::advance(double longest) {
  const double start = time_;
  const double target = fixed_step_ ? end_time_ : std::min({end_time_, fields_.next, history_.next});
  // Users round the fixed steps that they give, so those get more slack.
  const double slack = (fixed_step_ ? 1e-6 : 1e-9) * std::min(longest, target - start) + 1e-14 * start;
  const double steps_left = std::ceil((target - start - slack) / longest);
  ++steps_;
  if (steps_left <= 1) {
    time_ = target + slack >= end_time_ ? end_time_ : target;
  } else if (fixed_step_) {
    time_ = static_cast<double>(steps_) * longest;
  } else {
    time_ += std::isfinite(target) ? (target - start) / steps_left : longest;
  }
  fields_.pass(time_, slack);
  history_.pass(time_, slack);
  return time_ - start;
}

double Schedule::fraction_done() const {
  return is_finished() ? 1 : std::max(time_ / end_time_, static_cast<double>(steps_) / static_cast<double>(max_steps_));
}

}  // namespace radconv
