#include <gmock/gmock.h>

#include <cmath>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using testing::HasSubstr;
using Settings = std::vector<std::string>;

/// The walls are then at 1.5 and 0.5 times the reference temperature.
const Settings hot_gas{"fluid.model=ideal_gas", "fluid.temperature_ratio=1", "fluid.sutherland=0.3",
                       "solver.advection=bounded"};

TEST(HotGas, HasBoussinesqsFluidAsItsLimit) {
  CavityJob job;
  job.solve(job.file);
  const double nusselt = job.nusselt("hot");
  const double growth_rate = job.number("stability/growth_rate");
  // Unless γ is 1, a closed box of gas stores less heat than Boussinesq's fluid, and so settles sooner.
  job.solve(job.file, hot_gas + Settings{"fluid.temperature_ratio=1e5", "fluid.heat_capacity_ratio=1"});
  EXPECT_CLOSE(job.nusselt("hot"), nusselt, 1e-6);
  EXPECT_CLOSE(job.number("stability/growth_rate"), growth_rate, 1e-2);
  EXPECT_CLOSE(job.number("thermodynamic_pressure"), 1, 1e-6);
}

TEST(HotGas, WarmsASealedBoxAtItsConstantVolume) {
  Job job;
  const Path file = job.write("box.yaml", R"yaml(
mesh: {x: {from: 0, to: 0.1, cells: 12}, y: {from: 0, to: 0.1, cells: 10, ratio: 3}}
fluid: {model: ideal_gas, density: 1, specific_heat: 1000, conductivity: 0.1, kinematic_viscosity: 1e-4,
        reference_temperature: 350, pressure: 1e5}
gravity: [0, -9.81]
heat_source: "x < 0.05 ? 4e4 : 0"
boundaries: {walls: {face: [x-, x+, y-, y+], type: wall}}
initial: {temperature: 300}
solver: {mode: transient, end_time: 5}
)yaml");
  job.solve(file, {}, 2);
  // P rises by γ - 1 times the heat in a unit of volume, wherever that is released.
  const double gas_constant = 1e5 / 350;
  EXPECT_CLOSE(job.number("thermodynamic_pressure") - 1e5, gas_constant / (1000 - gas_constant) * 2e4 * 5, 2e-4);
  EXPECT_LT(job.number("energy_imbalance"), 1e-10);
}

TEST(HotGas, ConductsAsKirchhoffsIntegralSays) {
  CavityJob job;
  job.solve(job.file, hot_gas + Settings{"gravity=[0, 0]", "fluid.sutherland=0", "mesh.x.cells=64", "mesh.y.cells=2"});
  // With k in proportion to √T, T^(3/2) is linear.
  EXPECT_CLOSE(job.nusselt("hot"), 2.0 / 3 * (std::pow(1.5, 1.5) - std::pow(0.5, 1.5)), 1e-4);
}

TEST(HotGas, KeepsItsMassAndHeatInAChimney) {
  Job job;
  for (const char* mode : both_modes) {
    job.solve(
        in_source("cases/chimney.yaml"),
        {"fluid.model=ideal_gas", "boundaries.fins.temperature=900", "mesh.resolution=coarse", mode,
         "boundaries.ends=null", "boundaries.below={face: y-, type: open, temperature: 293}",
         "boundaries.above={face: y+, type: open, temperature: 293}", "solver.advection=bounded", "solver.end_time=3"},
        2);
    EXPECT_LT(job.number("energy_imbalance"), 1e-10);
    const double entering = job.number("boundaries/below/mass_flow");
    EXPECT_CLOSE(-job.number("boundaries/above/mass_flow"), entering, 1e-5);
    EXPECT_GT(-job.number("boundaries/above/volume_flow"), 2 * job.number("boundaries/below/volume_flow"));
  }
}

class HotGasWith : public testing::TestWithParam<Settings> {};
INSTANTIATE_TEST_SUITE_P(
    Each, HotGasWith,
    testing::Values(each_model[0], each_model[1], each_model[2], each_model[3],
                    Settings{"fluid.temperature_ratio=0.643"},  // a density ratio of 8
                    Settings{"solids.pipe={circle: {centre: [0.5, 0.4], radius: 0.2}, temperature: 0.8}"},
                    Settings{"solids.block={box: {x: [0.3, 0.6], y: [0, 0.4]}, conductivity: 1e3, heat_capacity: 1}"}));

TEST_P(HotGasWith, ComesToTheSteadyStateInTime) {
  CavityJob job;
  job.solve(job.file, hot_gas + GetParam(), 2);
  const double nusselt = job.nusselt("cold");
  const double pressure = job.number("thermodynamic_pressure");
  job.solve(job.file, hot_gas + GetParam() + Settings{transient, "solver.end_time=90"});
  EXPECT_CLOSE(job.nusselt("cold"), nusselt, 1e-4);
  EXPECT_CLOSE(job.number("thermodynamic_pressure"), pressure, 1e-4);
  EXPECT_LT(job.number("energy_imbalance"), 1e-10);
}

TEST(HotGas, SettlesAtTheRateOfItsLeadingMode) {
  CavityJob job;
  job.solve(job.file, hot_gas + Settings{"stability.modes=2"});
  const double rate = job.number("modes/0/growth_rate", "stability.json");
  const double steady = job.number("thermodynamic_pressure");
  job.solve(job.file, hot_gas + Settings{transient, "solver.end_time=40", "output.history_every=10"});
  const std::vector<double> pressure = job.table("history.csv").column("thermodynamic_pressure");
  EXPECT_CLOSE(std::log((pressure[4] - steady) / (pressure[3] - steady)) / 10, rate, 0.01);
}

TEST(HotGas, RestsBesideAnOpeningAndBalancesAWallThatRadiatesAgain) {
  CavityJob job;
  job.solve(job.file, hot_gas + Settings{"gravity=[0, 0]", thin_gas, "boundaries.cold.temperature=null",
                                         "boundaries.cold.heat_flux=1"});
  EXPECT_LT(job.number("energy_imbalance"), 1e-8);
  job.solve(job.file,
            hot_gas + Settings{"gravity=[0, 0]", "boundaries.rest={face: [y-, y+], type: open, temperature: -0.4}"});
  EXPECT_EQ(job.json("stability/stable"), "true");
}

TEST(HotGas, IsAdvisedWithTheErrorOfGoingWithout) {
  Job job;
  const Path plate = in_source("validation/studies/boussinesq-error/plate.yaml");
  job.solve(plate, {"solver.stability=skip", "fluid.model=boussinesq"}, 1, "--refine 0.5");
  EXPECT_THAT(job.output(), HasSubstr("off by about 9 %, or set fluid.model: ideal_gas"));
  const double convected = job.number("boundaries/hot/heat_flow/conductive");
  job.solve(plate, {"solver.stability=skip", "fluid.model=ideal_gas"}, 1, "--refine 0.5");
  EXPECT_NEAR(1 - convected / job.number("boundaries/hot/heat_flow/conductive"), 0.09, 0.01);
}

TEST(HotGas, HasFavreMeansAndClosesItsBudget) {
  CavityJob job;
  job.solve(job.file, hot_gas + Settings{"solver.advection=central", "mesh.x.cells=48", "mesh.y.cells=48"});
  EXPECT_CLOSE(job.number("budgets/viscous_dissipation"),
               job.number("budgets/buoyant_production") + job.number("budgets/pressure_work"), 0.01);
  job.solve(job.file, hot_gas + Settings{transient, "solver.end_time=12", "statistics.from=2",
                                         "boundaries.hot.temperature=0.5 + 0.5 * sin(2 * t)"});
  const Table profiles = job.table("profiles.csv");
  // Cold gas weighs more.
  EXPECT_LT(profiles.column("favre_temperature")[0], profiles.column("temperature")[0] - 0.01);
}

TEST(HotGas, RefusesWhatItCannotDescribe) {
  CavityJob job;
  for (const auto& [settings, cause] : std::vector<std::pair<Settings, const char*>>{
           {{"fluid.temperature_ratio=null"}, "needs an absolute temperature"},
           {{"fluid.temperature_ratio=0.5"}, "infinitely dense"},
           {{"solids.pane={box: {x: [0.4, 0.6]}, conductivity: 5}"}, "a pressure of its own"},
           {{"boundaries.rest={face: [y-, y+], type: inlet, temperature: 0, velocity: [0, 1]}"}, "free way out"}}) {
    EXPECT_EQ(job.run(job.file, hot_gas + settings), 2);
    EXPECT_THAT(job.output(), HasSubstr(cause));
  }
}

}  // namespace
}  // namespace radconv
