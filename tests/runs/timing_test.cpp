#include <gmock/gmock.h>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using testing::HasSubstr;

TEST(Timing, NamesThePhasesThatRanHereAndInPetscsLog) {
  CavityJob job;
  job.solve(job.file, {transient, thin_gas}, 1, "-- -log_view");
  EXPECT_THAT(job.output(), HasSubstr("Time by phase: "));
  for (const std::string phase : {"terms", "diffusion", "pressure", "radiation", "fields", "checkpoints"}) {
    EXPECT_GT(job.number("timing/phase_seconds/" + phase), 0) << phase;
    EXPECT_THAT(job.output(), testing::ContainsRegex("Event Stage [0-9]+: " + phase));
  }
  EXPECT_EQ(job.number("timing/phase_seconds/newton"), 0);
  EXPECT_EQ(job.number("timing/sent_per_step/messages"), 0);
}

TEST(Timing, CountsWhatCrossesTheCutBetweenRanks) {
  CavityJob job;
  const auto sent = [&](const std::string& what, const std::string& cells) {
    job.solve(job.file, {transient, "solver.time_step=1e-4", "solver.max_steps=4", "ranks=[1, 2]", cells}, 2);
    return job.number("timing/sent_per_step/" + what);
  };
  const double bytes = sent("bytes", "mesh.y.cells=16");
  EXPECT_GT(bytes, sizeof(double) * 3 * 4 * 16) << "three stages of four fields";
  EXPECT_EQ(sent("bytes", "mesh.y.cells=32"), bytes);
  EXPECT_GT(sent("bytes", "mesh.x.cells=32"), 1.5 * bytes);
  EXPECT_EQ(sent("messages", "mesh.x.cells=32"), sent("messages", "mesh.x.cells=16"));
}

}  // namespace
}  // namespace radconv
