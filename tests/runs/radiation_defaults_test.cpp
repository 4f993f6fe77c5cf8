#include <gmock/gmock.h>

#include <cmath>

#include "runs/cases.hpp"

/// What radiation must get right without being told how.
namespace radconv {
namespace {

using Settings = std::vector<std::string>;

TEST(RadiationDefaults, ALampInAMirrorReachesItsSensor) {
  Job job;
  job.solve(in_source("tests/faults/partial-mirror.yaml"));
  const double emitted = 5.670374419e-8 * (std::pow(423.15, 4) - std::pow(293.15, 4));
  EXPECT_CLOSE(job.number("boundaries/sensor/heat_flow/radiative"), -emitted * (std::hypot(0.3, 0.01) - 0.3), 1e-3);
  EXPECT_THAT(job.json("warnings"), testing::Not(testing::HasSubstr("ray effect")));
}

TEST(RadiationDefaults, ASmallMeshLagsAsALargeOneDoes) {
  const Path file = in_source("tests/faults/small-periodic-layer.yaml");
  const Settings small{"mesh.x.cells=8", "mesh.y={from: 0, to: 1, cells: 4}", "mesh.z.cells=16"};
  Job job;
  job.solve(file, small);
  const double by_default = job.nusselt("hot");
  job.solve(file, small + Settings{"radiation.tolerance=0.001"});
  EXPECT_EQ(job.nusselt("hot"), by_default);
  job.solve(file, small + Settings{without_lag});
  EXPECT_CLOSE(job.nusselt("hot"), by_default, 1e-3);
  EXPECT_LT(job.number("energy_imbalance"), 1e-12);
}

TEST(RadiationDefaults, ASmallHeaterShinesThroughAGas) {
  const Path file = in_source("tests/faults/small-heater-in-clear-gas.yaml");
  Job job;
  job.solve(file, {"radiation.absorption=1", "solver={mode: transient, end_time: 0}"}, 2);
  // Between distant strips the gas passes Bickley's Ki₃(1)/Ki₃(0) of the exchange. The heater's excess emission is 15.
  const double transmitted = 0.237845 / (M_PI / 4);
  EXPECT_CLOSE(job.nusselt("target", "radiative"), -15 * transmitted * (std::hypot(1, 0.1) - 1) / 0.1, 0.02);
}

TEST(RadiationDefaults, OpaqueCellsBetweenSolidsGiveRosselandsLimit) {
  Job job;
  const Path file = job.write("gap.yaml", R"yaml(
mesh: {x: {from: -0.25, to: 1.25, cells: 24}, y: {from: 0, to: 1, cells: 2}, periodic: y}
fluid: {rayleigh: 1, prandtl: 1, temperature_ratio: 1e4}
gravity: [0, 0]
radiation: {model: ordinates, absorption: 1000, planck: 0.001, directions: 32}
heat_source: 1
solids:
  left: {box: {x: [-0.25, 0]}, temperature: 0, emissivity: 1}
  right: {box: {x: [1, 1.25]}, temperature: 0, emissivity: 1}
boundaries: {ends: {face: [x-, x+], type: wall, emissivity: 1}}
)yaml");
  for (const int ranks : {1, 6}) {
    job.solve(file, {"solver.stability=skip", "ranks=[" + std::to_string(ranks) + ", 1]"}, ranks);
    EXPECT_CLOSE(job.number("temperature/mean"), 1 / (12 * (1 + 4.0 / 3)), 0.012) << ranks;
  }
}

TEST(Ordinates, TakeAWallUnderAHeldSolidForNoMirror) {
  CavityJob job;
  job.solve(job.file, {"radiation={model: ordinates, absorption: 1, planck: 0.1}", "boundaries.rest.emissivity=0.5",
                       "solids.step={box: {x: [0.3, 0.7], y: [-1, 0.3]}, temperature: 0, emissivity: 0.5}"});
  EXPECT_NEAR(job.number("boundaries/hot/heat_flow/total") + job.number("boundaries/cold/heat_flow/total"),
              -job.number("solids/step/heat_flow/total"), 1e-7);
}

}  // namespace
}  // namespace radconv
