#include <gmock/gmock.h>

#include <cmath>
#include <numbers>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;
using Settings = std::vector<std::string>;

using std::numbers::pi;

/// Between free plates the modes are sines, and their rates are known exactly.
constexpr const char* free_layer = R"yaml(mesh:
  x: {from: 0, to: 1.41421356, cells: 20}
  y: {from: 0, to: 1, cells: 20}
fluid: {rayleigh: 1000, prandtl: 1, temperature_ratio: 10}
gravity: [0, -1]
boundaries:
  floor: {face: y-, type: wall, temperature: 0.5, slip: true}
  lid: {face: y+, type: wall, temperature: -0.5, slip: true}
  sides: {face: [x-, x+], type: symmetry}
)yaml";

class StabilityJob : public Job {
 public:
  int study(const Path& file, const std::string& options, const Settings& settings = {}, int ranks = 1) {
    std::string arguments = "stability '" + file.string() + "' -o out --overwrite " + options;
    for (const std::string& setting : settings) arguments += " --set '" + setting + "'";
    return call(arguments, ranks);
  }
  [[nodiscard]] double found(const std::string& key) const { return number(key, "stability.json"); }

  const Path layer = write("layer.yaml", free_layer);
  const Path cavity = write("cavity.yaml", small_cavity);
};

TEST(Stability, FindsTheExactModesOfRestAndTheirThreshold) {
  StabilityJob job;
  ASSERT_EQ(job.study(job.layer, "--rest --modes 3 --critical fluid.rayleigh"), 0) << job.output();
  const auto exact = [](int rolls) {
    const double along = std::pow(rolls * pi, 2) / 2;
    return std::sqrt(along / (along + pi * pi)) - (along + pi * pi) / std::sqrt(1000);
  };
  for (const int mode : {0, 1, 2})
    EXPECT_NEAR(job.found("modes/" + std::to_string(mode) + "/growth_rate"), exact(std::array{1, 2, 0}[mode]), 0.005);
  EXPECT_EQ(job.found("modes/0/angular_frequency"), 0);
  EXPECT_CLOSE(job.found("critical/value"), 27 * std::pow(pi, 4) / 4, 0.003);
  EXPECT_EQ(job.json("critical/key", "stability.json"), "fluid.rayleigh");
  EXPECT_EQ(job.json("stability/stable"), "false");
  EXPECT_THAT(job.output(),
              AllOf(HasSubstr("unstable"), HasSubstr("only 2-D disturbances"), HasSubstr("not mean unique")));
  EXPECT_EQ(occurrences(text_of(job.path("out/modes.pvd")), ".pvtr"), 3);
  ASSERT_EQ(job.call("plot out"), 0) << job.output();
  EXPECT_TRUE(exists(job.path("out/plots/modes.png")) && exists(job.path("out/plots/eigenvalues.png")));

  job.solve(job.layer);
  EXPECT_FALSE(exists(job.path("out/stability.json")) || exists(job.path("out/modes/mode_001.pvtr")));
}

TEST(Stability, FindsInternalWavesWithoutBeingToldTheirFrequency) {
  StabilityJob job;
  const Settings stratified{"boundaries.floor.temperature=-0.5", "boundaries.lid.temperature=0.5",
                            "fluid.rayleigh=1e6"};
  ASSERT_EQ(job.study(job.layer, "--rest --modes 2", stratified, 2), 0) << job.output();
  EXPECT_CLOSE(job.found("modes/1/angular_frequency"), std::sqrt(1. / 3), 0.005);
  EXPECT_CLOSE(job.found("modes/1/growth_rate"), -1.5 * pi * pi / 1000, 0.005);
}

TEST(Stability, VariesAnyKeyAndPassesOverNeutralModes) {
  StabilityJob job;
  const Settings periodic{"mesh.periodic=[x]", "boundaries.sides=null", "mesh.x.to=1.2", "mesh.x.cells=24"};
  ASSERT_EQ(job.study(job.layer, "--rest --modes 1 --critical mesh.x.to", periodic), 0) << job.output();
  EXPECT_EQ(job.json("modes/0/neutral", "stability.json"), "true");
  EXPECT_EQ(job.json("stability/stable"), "true");
  const double k = 2 * pi / job.found("critical/value");
  EXPECT_CLOSE(std::pow(k * k + pi * pi, 3) / (k * k), 1000, 0.015);
}

TEST(Stability, IsTheSameOnAnyRanksWithEachRadiationModel) {
  StabilityJob job;
  for (const Settings& model : each_model) {
    const Settings settings = model + Settings{"mesh.x.cells=8", "mesh.y.cells=8", "solver.end_time=null"};
    ASSERT_EQ(job.study(job.cavity, "--modes 1", settings), 0) << job.output();
    const double alone = job.found("modes/0/growth_rate");
    ASSERT_EQ(job.study(job.cavity, "--modes 1", settings, 2), 0) << job.output();
    EXPECT_CLOSE(job.found("modes/0/growth_rate"), alone, 1e-3) << model[0];
  }
}

TEST(Stability, FindsAThresholdIn3DOnAnyRanks) {
  StabilityJob job;
  // The first cell to grow is half a wave long along both x and z.
  const Settings box{"mesh.x={from: 0, to: 2, cells: 10}",
                     "mesh.z={from: 0, to: 2.5, cells: 12}",
                     "mesh.y.cells=10",
                     "gravity=[0, -1, 0]",
                     "boundaries.sides.face=[x-, x+, z-, z+]",
                     "solver.advection=central"};
  const double across = pi * pi * (1 / 4.0 + 1 / 6.25);
  std::vector<double> thresholds;
  for (const int ranks : {1, 2}) {
    ASSERT_EQ(job.study(job.layer, "--rest --modes 1 --critical fluid.rayleigh", box, ranks), 0) << job.output();
    thresholds.push_back(job.found("critical/value"));
  }
  EXPECT_CLOSE(thresholds[0], std::pow(across + pi * pi, 3) / across, 0.02);
  EXPECT_CLOSE(thresholds[1], thresholds[0], 1e-3);
}

TEST(Stability, GivesTheRateAtWhichATransientRunDecays) {
  StabilityJob job;
  const Settings settings = each_model[2] + Settings{"solver.advection=central", "output.probes.p=[0.2, 0.7]"};
  ASSERT_EQ(job.study(job.cavity, "--modes 1", settings), 0) << job.output();
  const double rate = job.found("modes/0/growth_rate");
  ASSERT_EQ(job.found("modes/0/angular_frequency"), 0);
  job.solve(job.cavity,
            settings + Settings{transient, "solver.end_time=30", "output.history_every=2", "initial.temperature=0.3"});
  const std::vector<double> probe = job.table("history.csv").column("p_temperature");
  const auto change = [&](std::size_t back) { return probe[probe.size() - 1 - back] - probe[probe.size() - 2 - back]; };
  EXPECT_CLOSE(std::log(change(0) / change(1)) / 2, rate, 0.005);
}

TEST(Stability, StopsOnRequestInASearchAndResumes) {
  StabilityJob job;
  const std::string command =
      "stability layer.yaml -o out --resume --rest --modes 1 --critical fluid.rayleigh --refine 2";
  ASSERT_EQ(job.shell("start 1 " + command + "; await '[ -f out/checkpoint.h5 ]'; touch out/STOP; wait $!"), 0)
      << job.output();
  EXPECT_EQ(job.json("status"), "stopped");
  EXPECT_FALSE(exists(job.path("out/stability.json")));
  ASSERT_EQ(job.call(command), 0) << job.output();
  EXPECT_CLOSE(job.found("critical/value"), 657.511, 0.001);
}

TEST(Stability, RefusesWhatItCannotStudy) {
  StabilityJob job;
  for (const auto& [options, cure] : {std::pair{"--rest", "rest is no solution"},
                                      {"--critical fluid.raleigh", "such as fluid.rayleigh"},
                                      {"--critical mesh.x.cells", "vary smoothly"},
                                      {"--modes 0", "--modes"}}) {
    EXPECT_EQ(job.study(job.cavity, options), 2) << options;
    EXPECT_THAT(job.output(), HasSubstr(cure));
  }
  EXPECT_EQ(job.run(job.cavity, {transient, "stability.modes=2"}), 2);
  const Settings never{"boundaries.floor.temperature=-1", "mesh.x.cells=4", "mesh.y.cells=4"};
  EXPECT_EQ(job.study(job.layer, "--rest --critical fluid.prandtl", never), 3);
  EXPECT_THAT(job.json("failure"), HasSubstr("no threshold"));
}

TEST(Stability, NamesThePeriodOfRollsThatOscillate) {
  Job job;
  job.solve(in_source("validation/studies/second-transition/rolls.yaml"),
            {"stability=null", "fluid={rayleigh: 2300, prandtl: 0.025}", "mesh.x.cells=20", "mesh.z.cells=14",
             "solver.mode=steady", "solver.stability=seek"});
  EXPECT_EQ(job.json("stability/stable"), "false");
  EXPECT_GT(job.number("stability/angular_frequency"), 0.1);
  EXPECT_THAT(job.json("warnings"), AllOf(HasSubstr("unstable"), HasSubstr("period"), HasSubstr("transient")));
}

TEST(Stability, FlagsTheCollector) {
  Job job;
  job.solve(in_source("tests/faults/unstable-collector.yaml"), {"solver.mode=steady"});
  EXPECT_EQ(job.json("stability/stable"), "false");
  EXPECT_THAT(job.json("warnings"), AllOf(HasSubstr("unstable"), HasSubstr("transient")));
}

// The threshold is at Ra 3.06e5, and this mesh raises it by a fifth.
TEST(Stability, JudgesTheTallCavityEitherSideOfItsThreshold) {
  Job job;
  const Path cavity = in_source("validation/tall-cavity/case.yaml");
  const Settings steady{"solver={mode: steady, advection: central}", "statistics=null", "output.history_every=null",
                        "mesh.x.cells=48", "mesh.y.cells=256"};
  job.solve(cavity, steady + Settings{"fluid.rayleigh=2.8e5"});
  EXPECT_EQ(job.json("stability/stable"), "true");
  EXPECT_EQ(job.json("warnings"), "[]");
  job.solve(cavity, steady + Settings{"fluid.rayleigh=3.4e5"});
  EXPECT_THAT(job.json("warnings"), HasSubstr("stable on this mesh, but probably unstable"));
  job.solve(cavity, steady + Settings{"fluid.rayleigh=4.2e5"}, 2);
  EXPECT_EQ(job.json("stability/stable"), "false");
  EXPECT_CLOSE(2 * pi / job.number("stability/angular_frequency"), 3.55, 0.06);
  EXPECT_THAT(job.json("warnings"), AllOf(HasSubstr("unstable"), HasSubstr("period"), HasSubstr("transient")));
}

// The block's own mode hardly decays, and is found long before the wave.
TEST(Stability, LetsNoSlowSolidHideAGrowingWave) {
  Job job;
  job.solve(in_source("validation/tall-cavity/case.yaml"),
            {"solver={mode: steady}", "statistics=null", "output.history_every=null", "mesh.x.cells=40",
             "mesh.y.cells=160", "fluid.rayleigh=6e5",
             "solids.block={box: {x: [0.4, 0.6], y: [3.9, 4.1]}, conductivity: 100, heat_capacity: 100}"});
  EXPECT_EQ(job.json("stability/stable"), "false");
}

TEST(Stability, JudgesRestWithinAThousandthOfItsThreshold) {
  StabilityJob job;
  ASSERT_EQ(job.study(job.layer, "--rest --modes 1 --critical fluid.rayleigh"), 0) << job.output();
  const double threshold = job.found("critical/value");
  for (const double share : {0.999, 1.001}) {
    job.solve(job.layer, {"fluid.rayleigh=" + std::to_string(share * threshold)});
    EXPECT_EQ(job.json("stability/stable"), "true") << share;
    // Just above it, the theory of weak convection gives Nu - 1 = 2 (1 - Ra_c/Ra).
    EXPECT_NEAR(job.nusselt("floor"), share < 1 ? 1 : 1.002, 3e-4) << share;
  }
}

TEST(Stability, LetsTheInitialPatternGrowFromRestThoughOthersAreFaster) {
  StabilityJob job;
  const Settings wide{"mesh.x={from: 0, to: 8, cells: 128}", "mesh.y.cells=16", "fluid.rayleigh=2500",
                      "solver.stability=skip"};
  const auto solve_for = [&](int rolls, const std::string& amplitude, int ranks) {
    const std::string pattern = amplitude + " * cos(" + std::to_string(rolls) + " * pi * x / 8) * sin(pi * y)";
    const std::string next_wall = std::to_string(8.0 / rolls);
    job.solve(job.layer,
              wide + Settings{"initial.temperature=0.5 - y + " + pattern,
                              "output.probes={first: [0, 0.5], next: [" + next_wall + ", 0.5]}"},
              ranks);
    EXPECT_CLOSE(job.number("probes/next/temperature"), -job.number("probes/first/temperature"), 0.01) << rolls;
    return job.number("probes/first/temperature");
  };
  EXPECT_GT(solve_for(4, "0.005", 1), 0.1);
  EXPECT_LT(solve_for(8, "-0.005", 2), -0.1);
}

TEST(Stability, AdmitsThatItCannotTellIfItsSearchFails) {
  StabilityJob job;
  ASSERT_EQ(job.call("run cavity.yaml -o out -- -eps_max_it 1 -eps_tol 1e-300"), 0) << job.output();
  EXPECT_EQ(job.json("stability/stable"), "null");
  EXPECT_THAT(job.json("warnings"), AllOf(HasSubstr("could not tell"), HasSubstr("radconv stability")));
}

// Gravity makes this a layer that is heated from below. Coarser meshes find other rolls.
TEST(Stability, FlagsRollsInARadiatingLayer) {
  Job job;
  job.solve(in_source("benchmarks/cavity.yaml"),
            {"mesh.x.cells=64", "mesh.y.cells=64", "mesh.y.to=4", "fluid.rayleigh=7.92e4", "fluid.prandtl=7",
             "gravity=[-1, 0]", "radiation={model: ordinates, absorption: 3, planck: 0.02, directions: 32}"});
  EXPECT_EQ(job.json("stability/stable"), "false");
}

// Its leading mode decays at 0.03 /s on this mesh, and grows at 0.34 /s on one that is twice as fine.
TEST(Stability, WarnsOfALargeOvenThatOnlyItsMeshKeepsSteady) {
  Job job;
  job.solve(in_source("cases/oven.yaml"), {"solver.mode=steady", "turbulence.model=none", "mesh.x.to=20 cm",
                                           "mesh.y.to=25 cm", "solids.tray.box={x: [0, 12 cm], y: [4 cm, 6 cm]}"});
  EXPECT_THAT(job.json("warnings"), HasSubstr("stable on this mesh, but probably unstable"));
}

// A transient run sways with this period.
TEST(Stability, SeesThePlumeSwayAboveTheChipOnAnyMesh) {
  Job job;
  for (const char* refinement : {"--refine 0.5", "--refine 0.75", ""}) {
    job.solve(in_source("cases/chip-on-a-board.yaml"), {"solver.mode=steady"}, 1, refinement);
    EXPECT_EQ(job.json("stability/stable"), "false") << refinement;
    EXPECT_CLOSE(2 * pi / job.number("stability/angular_frequency"), 5.9, 0.1);
  }
}

TEST(Stability, SeekTakesTwoRollsToTheOneThatIsStable) {
  Job job;
  const Path rolls = in_source("tests/faults/unstable-rolls.yaml");
  job.solve(rolls, {"solver.mode=steady"});
  EXPECT_CLOSE(job.nusselt("hot"), 1.401, 1e-3);
  EXPECT_THAT(job.json("warnings"), AllOf(HasSubstr("unstable"), HasSubstr("solver.stability: seek")));
  for (const int ranks : {1, 2}) {
    job.solve(rolls, {"solver.stability=seek"}, ranks);
    EXPECT_CLOSE(job.nusselt("hot"), 2.101, 1e-3);
    EXPECT_EQ(job.json("stability/stable"), "true");
    EXPECT_LT(job.number("boundaries/hot/nusselt/mesh_error"), 0.02);
    EXPECT_THAT(job.json("warnings"), Not(HasSubstr("unstable")));
  }
  job.solve(rolls, {"solver.stability=skip"});
  EXPECT_THAT(text_of(job.path("out/summary.json")), Not(HasSubstr("stable")));
}

}  // namespace
}  // namespace radconv
