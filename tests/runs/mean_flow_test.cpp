#include <gmock/gmock.h>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using Settings = std::vector<std::string>;

constexpr const char* heated_room = R"yaml(mesh: {x: {from: 0, to: 2, cells: 16}, y: {from: 0, to: 2, cells: 16}}
fluid: {name: air, reference_temperature: 295}
gravity: [0, -9.81]
turbulence: {model: rans}
solids:
  heater: {box: {x: [0.5, 0.75], y: [0, 0.75]}, conductivity: 5, heat_capacity: 1e3, power: 60 W/m, emissivity: 0.9}
boundaries:
  window: {face: x+, type: wall, temperature: 290, emissivity: 0.9}
  rest: {face: [x-, y-, y+], type: wall, emissivity: 0.9}
)yaml";

class RoomJob : public Job {
 public:
  const Path file = write("room.yaml", heated_room);

  [[nodiscard]] double rise() const { return number("solids/heater/temperature/mean") - 290; }
};

TEST(MeanFlow, BalancesInEveryMediumAndOnAnyRanks) {
  RoomJob job;
  for (const Settings& physics :
       std::vector<Settings>{{},
                             {"fluid.model=ideal_gas", "radiation.model=surfaces"},
                             {"fluid={name: water, model: liquid}", "scalars.age={diffusivity: 2e-5, source: 1e-3}",
                              "boundaries.window.scalars.age.value=0"}}) {
    job.solve(job.file, physics);
    EXPECT_CLOSE(job.number("boundaries/window/heat_flow/total"), -60, 1e-5);
    const double rise = job.rise();
    job.solve(job.file, physics, 3);
    EXPECT_CLOSE(job.rise(), rise, 1e-4);
  }
}

/// Conduction over half of one of these cells would give 0.4 W/(m² K).
TEST(MeanFlow, HasAWallLawWhereTheCellsAreWide) {
  RoomJob job;
  job.solve(job.file);
  const double by_law = job.number("temperature/mean") - 290;
  EXPECT_THAT(30 / by_law, testing::AllOf(testing::Gt(2), testing::Lt(4.5)));
  job.solve(job.file, {"mesh={x: {from: 0, to: 2}, y: {from: 0, to: 2}, resolution: coarse}"});
  EXPECT_CLOSE(job.number("temperature/mean") - 290, by_law, 0.2);
}

TEST(MeanFlow, StaysOnItsSteadyStateInTimeAndResumes) {
  RoomJob job;
  job.solve(job.file);
  const double steady = job.rise();
  std::filesystem::rename(job.path("out"), job.path("steady"));
  const Settings stepping{"initial.from=" + job.path("steady").string(), "solver={mode: transient, end_time: 60}"};
  job.solve(job.file, stepping, 2);
  EXPECT_CLOSE(job.rise(), steady, 2e-3);
  EXPECT_LT(job.number("energy_imbalance"), 1e-9);

  const double unbroken = job.number("kinetic_energy");
  job.solve(job.file, stepping + Settings{"solver.max_steps=40"}, 2);
  job.solve(job.file, stepping, 2, "--resume");
  EXPECT_CLOSE(job.number("kinetic_energy"), unbroken, 1e-9);
}

/// In 3-D a loose tolerance is met by relaxation, and a tight one by Newton's method.
TEST(MeanFlow, RelaxesToWhatNewtonsMethodFinds) {
  RoomJob job;
  const Settings deep{"mesh.z={from: 0, to: 1, cells: 2}",
                      "gravity=[0, -9.81, 0]",
                      "solids.heater.power=60 W",
                      "boundaries.ends={face: [z-, z+], type: symmetry}",
                      "radiation.model=surfaces",
                      "scalars.age={diffusivity: 2e-5, source: 1e-3}",
                      "boundaries.window.scalars.age.value=0"};
  job.solve(job.file, deep + Settings{"solver={mode: steady, tolerance: 1e-6}"});
  const double rise = job.rise();
  const double age = job.number("scalars/age/mean");
  for (const int ranks : {1, 2}) {
    job.solve(job.file, deep + Settings{"solver={mode: steady, tolerance: 2e-3}"}, ranks);
    EXPECT_CLOSE(job.rise(), rise, 5e-3);
    EXPECT_CLOSE(job.number("scalars/age/mean"), age, 0.01);
    EXPECT_LT(job.number("energy_imbalance"), 1e-3);
  }
}

/// Multigrid fails on the thin layers of water, and a correction that it leaves undone must not pass for a small one.
TEST(MeanFlow, RelaxesInThinLayersToo) {
  RoomJob job;
  const Settings tank{"mesh.x={from: 0, to: 0.5, cells: 40, cluster: both, ratio: 40}",
                      "mesh.y={from: 0, to: 0.5, cells: 36, cluster: both, ratio: 10}",
                      "fluid={name: water, model: boussinesq, reference_temperature: 294}",
                      "solids=null",
                      "boundaries.rest.face=[y-, y+]",
                      "boundaries.hot={face: x-, type: wall, temperature: 292}"};
  job.solve(job.file, tank + Settings{"solver={mode: steady, tolerance: 1e-6}"});
  const double heat = job.number("boundaries/hot/heat_flow/total");
  job.solve(job.file, tank + Settings{"mesh.z={from: 0, to: 1, cells: 1}", "mesh.periodic=z", "gravity=[0, -9.81, 0]",
                                      "solver={mode: steady, tolerance: 2e-3}"});
  EXPECT_CLOSE(job.number("boundaries/hot/heat_flow/total"), heat, 5e-3);
}

TEST(MeanFlow, WarnsOfAFlowThatIsFarFromTurbulent) {
  CavityJob job;
  job.solve(job.file, {"turbulence.model=rans", "fluid.rayleigh=1e3"});
  EXPECT_THAT(job.output(), testing::HasSubstr("is for turbulent flow"));
}

}  // namespace
}  // namespace radconv
