#include <gmock/gmock.h>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using testing::AllOf;
using testing::HasSubstr;

TEST(Failure, TooFewIterationsGiveExit3AndAdvice) {
  CavityJob job;
  EXPECT_EQ(job.run(job.file, {"fluid.rayleigh=1e9", "solver.max_iterations=5"}, 2, "--refine 4"), 3);
  EXPECT_EQ(job.json("status"), "not_converged");
  EXPECT_EQ(job.number("steps"), 5);
  EXPECT_THAT(job.output(), AllOf(HasSubstr("solver.max_iterations"), HasSubstr("transient")));
  EXPECT_EQ(occurrences(job.output(), "error: "), 1);
}

TEST(Failure, AFixedStepFarTooLargeEndsPromptly) {
  for (const char* step : {"solver.time_step=3", "solver.time_step=1000"}) {
    CavityJob job;
    EXPECT_EQ(job.run(job.file, {transient, step, "fluid.rayleigh=1e7", "solver.end_time=1e6"}, 3), 3);
    EXPECT_EQ(job.json("status"), "diverged");
    EXPECT_LT(job.number("steps"), 20);
    EXPECT_THAT(job.output(), HasSubstr("solver.time_step"));
  }
}

TEST(Failure, TheStepNeverShrinksForEver) {
  CavityJob job;
  EXPECT_EQ(job.run(job.file, {transient, "boundaries.hot.velocity=[0, 1/(1 - t)^2]"}), 3);
  EXPECT_THAT(job.output(), HasSubstr("has shrunk"));
}

TEST(Failure, ACappedLinearSolverIsNamedWithItsStepAndReason) {
  CavityJob job;
  EXPECT_EQ(job.run(job.file, {transient, "solver.pressure=multigrid"}, 2, "-- -ksp_max_it 1"), 3);
  EXPECT_THAT(job.output(), AllOf(HasSubstr("pressure solver"), HasSubstr("at step"), HasSubstr("DIVERGED_ITS")));
  EXPECT_EQ(job.run(job.file, {}, 2, "-- -ksp_max_it 1 -ksp_rtol 1e-14"), 3);
  EXPECT_THAT(job.output(), AllOf(HasSubstr("Newton"), HasSubstr("at iteration"), HasSubstr("DIVERGED_ITS")));
  EXPECT_EQ(job.run(job.file, {}, 2, "-- -ksp_type nonsense"), 2);
}

TEST(Failure, BadInputIsToldOnceAndWritesNothing) {
  CavityJob job;
  // The second is not finite in one corner cell only, which one rank alone finds.
  for (const char* setting : {"fluid.prandl=1", "initial.temperature=sqrt(1.95 - x - y)"}) {
    EXPECT_EQ(job.run(job.file, {setting}, 3), 2);
    EXPECT_EQ(occurrences(job.output(), "error: "), 1);
    EXPECT_FALSE(std::filesystem::exists(job.path("out")));
  }
  for (const char* arguments :
       {"", "fly", "run", "run cavity.yaml --refine 0", "run cavity.yaml --set x", "check cavity.yaml --wrong"}) {
    EXPECT_EQ(job.call(arguments), 2) << arguments;
  }
}

TEST(Failure, MoreRanksThanCellsIsOneClearError) {
  CavityJob job;
  EXPECT_EQ(job.run(job.file, {"mesh.x.cells=2", "mesh.y.cells=2"}, 5), 2);
  EXPECT_EQ(occurrences(job.output(), "too few cells for 5 ranks"), 1);
  for (const char* mode : both_modes)
    EXPECT_EQ(job.run(job.file, {mode, "mesh.x.cells=2", "mesh.y.cells=2"}, 2), 0) << job.output();
}

TEST(Failure, FilesThatCannotBeReadOrWrittenGiveExit4) {
  CavityJob job;
  EXPECT_EQ(job.call("run absent.yaml", 2), 4);
  EXPECT_EQ(job.run(job.file, {"mesh=absent.yaml"}), 4);
  EXPECT_EQ(job.call("run cavity.yaml -o cavity.yaml/below", 2), 4);
}

}  // namespace
}  // namespace radconv
