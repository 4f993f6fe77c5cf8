#include <gmock/gmock.h>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using Settings = std::vector<std::string>;

const Settings unsteady{transient,
                        "solver.end_time=100",
                        "initial.noise=0.1",
                        "statistics={from: 0.5, fields: true}",
                        "boundaries.hot.temperature=0.5 + 0.1 * sin(t)",
                        "output.fields_every=2",
                        "output.probes.p=[0.2, 0.3]"};
const Settings layer{"mesh.z={from: 0, to: 1, cells: 6}", "mesh.periodic=[z]", "gravity=[0, -1, 0]",
                     "output.probes.p=[0.2, 0.3, 0]"};

Settings until_step(int step) { return {"solver.max_steps=" + std::to_string(step)}; }

/// Every number that a run has written to a table.
std::vector<double> results_of(const Job& job) {
  std::vector<double> all{job.nusselt("hot"), job.nusselt("hot", "uncertainty"), job.number("entropy/total"),
                          job.number("energy_imbalance")};
  for (const char* name : {"history.csv", "profiles.csv", "walls/hot.csv", "spectrum_z.csv"}) {
    const Table table = job.table(name);
    for (const std::string& column : table.header()) {
      for (const double value : table.column(column)) all.push_back(value);
    }
  }
  return all;
}

class EachRadiation : public testing::TestWithParam<Settings> {};
INSTANTIATE_TEST_SUITE_P(Resume, EachRadiation, testing::ValuesIn(each_model));

TEST_P(EachRadiation, GivesTheUnbrokenRunOnAnyRanks) {
  CavityJob job;
  const Settings settings = unsteady + layer + GetParam() + Settings{without_lag};
  job.solve(job.file, settings + until_step(40), 2);
  const std::vector<double> unbroken = results_of(job);
  const std::string frames = text_of(job.path("out/fields.pvd"));
  for (const int ranks : {2, 3}) {
    job.solve(job.file, settings + until_step(17), 2);
    job.solve(job.file, settings + until_step(40), ranks, "--resume");
    EXPECT_THAT(job.output(), HasSubstr("Resuming"));
    const std::vector<double> resumed = results_of(job);
    ASSERT_EQ(resumed.size(), unbroken.size());
    double largest = 0;
    for (std::size_t n = 0; n < resumed.size(); ++n)
      largest = std::max(largest, std::abs(resumed[n] - unbroken[n]) / (1 + std::abs(unbroken[n])));
    EXPECT_LE(largest, ranks == 2 ? 0 : 1e-7);
    EXPECT_EQ(occurrences(text_of(job.path("out/fields.pvd")), "timestep"), occurrences(frames, "timestep"));
  }
}

TEST(Resume, FinishesASteadyRun) {
  CavityJob job;
  job.solve(job.file, each_model[2]);
  const double nusselt = job.nusselt("hot");
  EXPECT_EQ(job.run(job.file, each_model[2] + Settings{"solver.max_iterations=2"}), 3);
  for (const int ranks : {2, 1}) {
    job.solve(job.file, each_model[2], ranks, "--resume");
    EXPECT_EQ(job.json("status"), "converged");
    EXPECT_CLOSE(job.nusselt("hot"), nusselt, 1e-7);
  }
}

TEST(Resume, RefusesAnotherCaseAndNamesTheDifference) {
  CavityJob job;
  job.solve(job.file, unsteady + Settings{"solver.end_time=1"});
  const std::string history = text_of(job.path("out/history.csv"));
  for (const std::string setting :
       {"fluid.rayleigh=2e4", "mesh.x.cells=18", "radiation.model=slab", "boundaries.cold.temperature=0",
        "solver.end_time=0.6", "statistics.from=0.2", "output.probes.q=[0, 0]"}) {
    EXPECT_EQ(job.run(job.file, unsteady + Settings{setting}, 2, "--resume"), 2) << setting;
    EXPECT_THAT(job.output(), HasSubstr(": " + setting.substr(0, setting.find('.'))));
    EXPECT_EQ(text_of(job.path("out/history.csv")), history);
  }
}

TEST(Resume, FallsBackFromADamagedCheckpoint) {
  CavityJob job;
  const Settings settings = unsteady + Settings{"solver.end_time=6", "output.checkpoint_every=2"};
  job.solve(job.file, settings);
  const std::string history = text_of(job.path("out/history.csv"));
  const std::string sound = text_of(job.path("out/checkpoint.h5"));
  std::string spoilt = sound;
  spoilt.replace(sound.size() / 2, 4096, 4096, 'x');
  for (const std::string& damaged : {sound.substr(0, sound.size() / 2), spoilt, std::string()}) {
    job.write("out/checkpoint.h5", damaged);
    job.solve(job.file, settings, 1, "--resume");
    EXPECT_THAT(job.json("warnings"), HasSubstr("the previous one is used"));
    EXPECT_EQ(text_of(job.path("out/history.csv")), history);
  }
  for (const char* name : {"out/checkpoint.h5", "out/checkpoint.previous.h5"}) job.write(name, spoilt);
  EXPECT_EQ(job.run(job.file, settings, 3, "--resume"), 4);
  EXPECT_EQ(text_of(job.path("out/history.csv")), history);
}

TEST(Resume, OpensEveryReleasedFormat) {
  for (const auto& format : std::filesystem::directory_iterator(in_source("tests/formats"))) {
    Job job;
    job.solve(format.path() / "case.yaml", {"solver.end_time=4"});
    const double nusselt = job.nusselt("hot");
    const double variance = job.table("profiles.csv").column("temperature_variance").at(3);
    std::filesystem::remove_all(job.path("out"));
    std::filesystem::copy(format.path(), job.path("out"));
    std::filesystem::remove(job.path("out/case.yaml"));
    job.solve(format.path() / "case.yaml", {"solver.end_time=4"}, 2, "--resume");
    EXPECT_THAT(job.output(), HasSubstr("Resuming"));
    // The stored part of the run is by the time stepping of its own release.
    EXPECT_CLOSE(job.nusselt("hot"), nusselt, 1e-3);
    EXPECT_CLOSE(job.table("profiles.csv").column("temperature_variance").at(3), variance, 1e-2);
  }
}

/// That run has a chosen mesh, `ordinates`, an ideal gas and openings of two temperatures, all with its own defaults.
TEST(Resume, GoesOnWithTheDefaultsOfAnEarlierRelease) {
  const Path stored = in_source("tests/earlier-defaults");
  Job job;
  std::filesystem::copy(stored / "results", job.path("out"));
  EXPECT_EQ(job.run(stored / "flue.yaml", {"surroundings.temperature=300", "solver.max_steps=20"}, 1, "--resume"), 2);
  job.solve(stored / "flue.yaml", {"surroundings.temperature=290", "solver.max_steps=20"}, 2, "--resume");
  EXPECT_THAT(job.output(), HasSubstr("Resuming"));
  EXPECT_THAT(text_of(job.path("out/case.yaml")),
              testing::AllOf(HasSubstr("advection: central"), HasSubstr("wall_to_wall: directions")));
  EXPECT_LT(job.number("energy_imbalance"), 1e-10);
}

TEST(InitialFrom, CarriesAFlowToAnotherMeshFreeOfDivergence) {
  CavityJob job;
  job.solve(job.file, {}, 2, "--refine 3");
  const double energy = job.number("kinetic_energy");
  const double nusselt = job.nusselt("hot");
  std::filesystem::rename(job.path("out"), job.path("first run"));
  const Settings start{transient,
                       "solver.end_time=0",
                       "initial={from: first run}",
                       "fluid.rayleigh=2e4",
                       "mesh.x={from: 0, to: 1, cells: 37}",
                       "mesh.y.cells=61"};
  for (const Settings& more :
       {Settings(), Settings{"mesh.z={from: 0, to: 1, cells: 4}", "mesh.periodic=[z]", "gravity=[0, -1, 0]"}}) {
    job.solve(job.file, start + more, 3);
    EXPECT_LT(job.number("max_divergence"), 1e-11);
    EXPECT_CLOSE(job.number("kinetic_energy"), energy, 0.02);
    EXPECT_CLOSE(job.nusselt("hot"), nusselt, 0.02);
  }
  EXPECT_EQ(job.run(job.file, {"initial={from: absent}"}, 2), 4);
  EXPECT_THAT(job.output(), AllOf(HasSubstr("initial.from"), HasSubstr("no checkpoint")));
}

}  // namespace
}  // namespace radconv
