#include "run/schedule.hpp"

namespace radconv {

Schedule::Schedule(const Case& c)
    : end_time_(c.solver.end_time.value_or(infinity)),
      max_steps_(c.solver.max_steps.value_or(std::numeric_limits<std::int64_t>::max())),
      fixed_step_(c.solver.time_step.has_value()),
      fields_{c.output.fields ? c.output.fields_every : std::nullopt},
      history_{c.output.history_every},
      checkpoints_{c.output.checkpoint_every} {}

void Schedule::Recurrence::pass(double time, double slack) {
  due = interval && time + slack >= next;
  if (interval && due) next = (std::floor((time + slack) / *interval) + 1) * *interval;
}

double Schedule::advance(double longest) {
  const double start = time_;
  const double target = fixed_step_ ? end_time_ : std::min({end_time_, fields_.next, history_.next});
  // Users round the fixed steps that they give, so those get more slack.
  const double slack = (fixed_step_ ? 1e-6 : 1e-9) * std::min(longest, target - start) + 1e-14 * start;
  // They round intervals too. Events this near are taken together, as a sliver of a step would spoil the pressure.
  const double near = fixed_step_ ? slack : slack + 1e-3 * std::min(longest, target - start);
  const double steps_left = std::ceil((target - start - slack) / longest);
  const auto counted = [&] { return origin_time_ + static_cast<double>(steps_ - origin_steps_) * longest; };
  if (fixed_step_ && std::abs(counted() - start) > slack) {
    origin_time_ = start;
    origin_steps_ = steps_;
  }
  ++steps_;
  if (steps_left <= 1) {
    time_ = target + near >= end_time_ ? end_time_ : target;
  } else if (fixed_step_) {
    time_ = counted();
  } else {
    time_ += std::isfinite(target) ? (target - start) / steps_left : longest;
  }
  fields_.pass(time_, near);
  history_.pass(time_, near);
  checkpoints_.pass(time_, near);
  return last_step_ = time_ - start;
}

void Schedule::Recurrence::keep(Archive& archive, const std::string& name, double time) {
  double saved_interval = interval.value_or(0);
  archive.number("schedule/" + name + "_every", saved_interval);
  archive.number("schedule/next_" + name, next);
  if (saved_interval != interval.value_or(0))
    next = interval ? (std::floor(time / *interval + 1e-9) + 1) * *interval : infinity;
}

void Schedule::keep(Archive& archive) {
  archive.number("schedule/time", time_);
  archive.number("schedule/steps", steps_);
  archive.number("schedule/last_step", last_step_);
  archive.number("schedule/origin_time", origin_time_);
  archive.number("schedule/origin_steps", origin_steps_);
  fields_.keep(archive, "fields", time_);
  history_.keep(archive, "history", time_);
  checkpoints_.keep(archive, "checkpoint", time_);
}

double Schedule::fraction_done() const {
  return is_finished() ? 1 : std::max(time_ / end_time_, static_cast<double>(steps_) / static_cast<double>(max_steps_));
}

}  // namespace radconv
