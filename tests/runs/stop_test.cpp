#include <gmock/gmock.h>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using testing::HasSubstr;

const std::string endless =
    " run cavity.yaml -o out --resume --set solver.mode=transient --set solver.end_time=1e6 --set "
    "output.checkpoint_every=50";
const std::string once_under_way = "\nawait '[ -e out/checkpoint.previous.h5 ]'\n";

TEST(Stop, OnASignalToAnyRankOrOnAFile) {
  for (const std::string request :
       {"kill -TERM $(cat pid.*)", "kill -INT $(cat pid.1)", "kill -USR1 $!", "touch out/STOP"}) {
    CavityJob job;
    std::string script = "start 3" + endless;
    ASSERT_EQ(job.shell(script.append(once_under_way).append(request).append("; wait $!")), 0)
        << request << job.output();
    EXPECT_EQ(job.json("status"), "stopped");
    EXPECT_EQ(job.json("stopped_by"), request.starts_with("kill") ? "signal" : "stop_file");
    const double steps = job.number("steps");
    ASSERT_EQ(job.call(endless + " --set solver.max_steps=" + std::to_string(steps + 3)), 0) << job.output();
    EXPECT_EQ(job.json("status"), "finished");
    EXPECT_EQ(job.table("history.csv").size(), steps + 4);
  }
}

TEST(Stop, OnTheWallTimeWithAllRanksTogether) {
  CavityJob job;
  double steps = 0;
  for (int attempt = 0; attempt < 20; ++attempt) {
    ASSERT_EQ(job.call(endless + " --wall-time 1", 4), 0) << job.output();
    EXPECT_EQ(job.json("stopped_by"), "wall_time");
    EXPECT_GT(job.number("steps"), steps);
    steps = job.number("steps");
  }
  EXPECT_EQ(job.table("history.csv").size(), steps + 1);
}

TEST(Lock, KeepsASecondJobOutUntilTheFirstIsDead) {
  CavityJob job;
  EXPECT_EQ(job.shell("start 1" + endless + once_under_way + "\"$radconv\"" + endless +
                      "; code=$?; kill -KILL $(cat pid.0); wait; exit $code"),
            4);
  EXPECT_THAT(job.output(), HasSubstr("another"));
  EXPECT_EQ(job.call(endless + " --wall-time 1", 2), 0) << job.output();
}

TEST(FullDisk, OnOneRankEndsAllAndLeavesTheLastCheckpoint) {
  // Past a limit of size, writing fails as it does on a full disk.
  for (const std::string fault : {"pid.0) --fsize=20000", "pid.1) --fsize=100"}) {
    for (const std::string output : {" --set output.fields=false", " --set output.fields_every=10"}) {
      CavityJob job;
      std::string script = "start 2" + endless;
      script.append(" --set output.history_every=1e3").append(output).append(once_under_way);
      EXPECT_EQ(job.shell(script.append("prlimit --pid $(cat ").append(fault).append("; wait $!")), 4)
          << fault << job.output();
      EXPECT_EQ(occurrences(job.output(), "error: cannot"), 1) << job.output();
      EXPECT_EQ(job.call(endless + " --wall-time 1"), 0) << job.output();
      EXPECT_THAT(job.output(), testing::AllOf(HasSubstr("Resuming"), testing::Not(HasSubstr("damaged"))));
    }
  }
}

TEST(Divergence, LeavesTheLastGoodCheckpoint) {
  CavityJob job;
  const std::vector<std::string> settings{transient, "fluid.rayleigh=1e7", "solver.end_time=30"};
  job.solve(job.file, settings + std::vector<std::string>{"solver.end_time=10"});
  const std::string good = text_of(job.path("out/checkpoint.h5"));
  EXPECT_EQ(job.run(job.file, settings + std::vector<std::string>{"solver.end_time=1e4", "solver.time_step=5"}, 2,
                    "--resume"),
            3);
  EXPECT_EQ(text_of(job.path("out/checkpoint.h5")), good);
  job.solve(job.file, settings, 1, "--resume");
  EXPECT_EQ(job.number("time"), 30);
}

TEST(SlurmScript, RequeuesUntilTheRunEnds) {
  CavityJob job;
  job.write("bin/srun", "#!/bin/sh\nshift; exec \"$radconv\" \"$@\"\n");
  job.write("bin/squeue", "#!/bin/sh\necho 0:01\n");
  job.write("bin/scontrol", "#!/bin/sh\necho \"$@\" >> requeued\n");
  const std::string submit = "chmod +x bin/*; PATH=$PWD/bin:$PATH SLURM_JOB_ID=7 SLURM_NTASKS=1 bash '" +
                             in_source("scripts/job.slurm").string() +
                             "' cavity.yaml out --set solver.mode=transient --set solver.end_time=1e9 ";
  ASSERT_EQ(job.shell(submit), 0) << job.output();
  ASSERT_EQ(job.shell(submit + "--set solver.max_steps=" + std::to_string(job.number("steps") + 1)), 0) << job.output();
  EXPECT_EQ(text_of(job.path("requeued")), "requeue 7\n");
}

}  // namespace
}  // namespace radconv
