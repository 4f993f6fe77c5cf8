#include <gmock/gmock.h>

#include "runs/cases.hpp"

/// Steady cases with a plain answer that lies far from the start, or whose parts are very unlike.
namespace radconv {
namespace {

using Settings = std::vector<std::string>;

TEST(Insulator, SettlesAsQuicklyAsTheFluid) {
  const Path file = in_source("tests/faults/insulating-baffle.yaml");
  Job job;
  job.solve(file);
  EXPECT_NEAR(job.nusselt("hot"), 7.78593, 1e-5);
  EXPECT_THAT(job.output(), testing::HasSubstr("The state is stable"));

  const Settings radiating{"fluid.temperature_ratio=10",   "boundaries.hot.emissivity=1",
                           "boundaries.cold.emissivity=1", "boundaries.ends.emissivity=0.5",
                           "solids.baffle.emissivity=0.8", "radiation={model: surfaces, planck: 0.1}"};
  for (const Settings& kind : {Settings{"mesh.x.cells=64", "mesh.y.cells=64"}, radiating,
                               Settings{"solids.baffle={circle: {centre: [0.4, 0.3], radius: 0.2}}"},
                               Settings{"fluid.model=ideal_gas", "fluid.temperature_ratio=2"}}) {
    job.solve(file, kind + Settings{"solids.baffle.conductivity=1e-6", "solver.stability=skip"});
    const double temperature = job.number("solids/baffle/temperature/mean");
    job.solve(file, kind + Settings{"solids.baffle.conductivity=1e-10", "solver.stability=skip"}, 2);
    EXPECT_NEAR(job.number("solids/baffle/temperature/mean"), temperature, 1e-4) << kind[0];
    EXPECT_LT(job.number("steps"), 15) << kind[0];
  }
}

TEST(Insulator, KeepsTheCellsThatItCutsWithinTheWallsTemperatures) {
  Job job;
  for (const char* solver : {"solver.stability=skip", "solver={mode: transient, advection: bounded, end_time: 300}"}) {
    job.solve(
        in_source("tests/faults/insulating-baffle.yaml"),
        {solver, "solids.baffle={circle: {centre: [0.2, 0.27], radius: 0.23}, conductivity: 1e-6, heat_capacity: 1}"});
    EXPECT_GT(job.number("temperature/min"), -0.5) << solver;
    EXPECT_LT(job.number("temperature/max"), 0.5) << solver;
  }
}

TEST(HugeMesh, IsSolvedInLittleMemory) {
  Job job;
  job.solve(in_source("cases/side-heated-cube.yaml"),
            {"fluid.rayleigh=1e4", "solver.stability=skip", "output.fields=false"}, 1, "--refine 1.34");
  // Tric, Labrosse & Betrouni (2000)
  EXPECT_CLOSE(job.nusselt("hot"), 2.0542, 1e-3);
  constexpr double libraries = 1e8;
  EXPECT_LT(job.number("timing/peak_memory_bytes"), libraries + 1600 * job.number("cells"));
}

TEST(Furnace, WithOneHeldWallAndNoSourceTakesThatWallsTemperature) {
  Job job;
  for (const char* model : {"radiation={model: surfaces}", "radiation.model=ordinates", "radiation.model=p1"}) {
    job.solve(in_source("tests/faults/furnace.yaml"),
              {model, "heat_source=0", "fluid.reference_temperature=1500", "boundaries.load.temperature=1500.1",
               "initial.temperature=1498"});
    EXPECT_NEAR(job.number("temperature/min"), 1500.1, 1e-8) << model;
  }
}

TEST(Furnace, MayBeFarColderThanItsReference) {
  Job job;
  job.solve(in_source("tests/faults/furnace.yaml"),
            {"heat_source=0", "boundaries.load.temperature=20", "radiation.directions=32"});
  EXPECT_NEAR(job.number("temperature/max"), 20, 1e-5);
}

TEST(Exhaust, SetsInFromRest) {
  Job job;
  job.solve(job.write("hood.yaml", R"yaml(
mesh: {x: {from: 0, to: 0.4, cells: 6, cluster: start, ratio: 2.7}, y: {from: 0, to: 0.26, cells: 11, cluster: start, ratio: 1.4}}
fluid: {rayleigh: 7e5, prandtl: 0.17}
gravity: [0, 0]
boundaries:
  hot: {face: [x-, y-], type: wall, temperature: 1}
  door: {face: x+, type: open, temperature: 0}
  pane: {face: x+, within: {y: [0.045, 0.171]}, type: wall}
  fan: {face: y+, type: inlet, temperature: 0, velocity: [0, 0.4]}
)yaml"));
  EXPECT_CLOSE(job.number("boundaries/door/volume_flow"), 0.4 * 0.4, 1e-8);
}

TEST(Furnace, IsFoundFromAColdStart) {
  const Path file = in_source("tests/faults/furnace.yaml");
  Job job;
  job.solve(file, {"radiation.directions=128"});
  EXPECT_NEAR(job.number("temperature/mean"), 1489.4, 0.1);

  // Each of these puts 120 kW/m in.
  const std::vector<Settings> heaters{
      {"fluid.model=ideal_gas"},
      {"boundaries.load.emissivity=0.02"},
      {"boundaries.load={face: x+, type: wall, emissivity: 0.5, convection: {coefficient: 100, temperature: 300}}"},
      {"heat_source=0", "boundaries.mirror={face: x-, type: wall, heat_flux: 1.2e5, emissivity: 0.7}"},
      {"heat_source=0",
       "solids.rod={box: {x: [0.5, 0.75], y: [0.4, 0.6]}, conductivity: 20, power: 1.2e5, emissivity: 1}"}};
  for (const std::string radiation : {"{model: ordinates, absorption: 1}", "{model: p1, absorption: 1}",
                                      "{model: ordinates, absorption: 100, directions: 8}"}) {
    for (const Settings& heater : heaters) {
      job.solve(file, heater + Settings{"radiation=" + radiation, "solver.stability=skip"});
      EXPECT_CLOSE(job.number("boundaries/load/heat_flow/total"), -1.2e5, 1e-7) << radiation << heater.back();
      EXPECT_LT(job.number("steps"), 50) << radiation << heater.back();
    }
  }
}

}  // namespace
}  // namespace radconv
