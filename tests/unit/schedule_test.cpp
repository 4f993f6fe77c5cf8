#include "run/schedule.hpp"

#include <gtest/gtest.h>
#include <rapidcheck.h>

namespace radconv {
namespace {

Case timed(double end_time, double fields_every) {
  Case c;
  c.solver.end_time = end_time;
  c.output.fields_every = fields_every;
  return c;
}

TEST(Schedule, LandsOnEveryOutputTimeWithoutASliver) {
  EXPECT_TRUE(rc::check([] {
    const int frames = *rc::gen::inRange(1, 40);
    const double interval = *rc::gen::inRange(1, 100) / 70.0;
    const double longest = *rc::gen::inRange(1, 100) / 90.0;
    Case c = timed(frames * interval, interval);
    c.output.history_every = interval / 3;
    Schedule schedule(c);
    int written = 0;
    while (!schedule.is_finished()) {
      const double step = schedule.advance(longest);
      RC_ASSERT(step <= longest * (1 + 1e-5) && step > std::min(longest, interval / 3) / 2.01);
      if (schedule.fields_are_due()) RC_ASSERT(std::abs(schedule.time() - ++written * interval) < 1e-12);
    }
    RC_ASSERT(written == frames);
  }));
}

TEST(Schedule, TakesRoundedIntervalsWithoutASliver) {
  Case c = timed(2, 1);
  c.output.history_every = 0.3333333;
  Schedule schedule(c);
  int frames = 0;
  while (!schedule.is_finished()) {
    ASSERT_GT(schedule.advance(0.01), 0.005);
    frames += schedule.fields_are_due() ? 1 : 0;
  }
  EXPECT_EQ(frames, 2);
  EXPECT_EQ(schedule.time(), 2);
}

TEST(Schedule, KeepsAFixedStepOverALongRun) {
  Case c = timed(1e5, 0.3);
  c.solver.time_step = 0.1;
  Schedule schedule(c);
  while (!schedule.is_finished()) {
    ASSERT_NEAR(schedule.advance(0.1), 0.1, 1e-9);
    ASSERT_EQ(schedule.fields_are_due(), schedule.steps() % 3 == 0 || schedule.is_finished());
  }
  EXPECT_EQ(schedule.steps(), 1'000'000);
}

}  // namespace
}  // namespace radconv
