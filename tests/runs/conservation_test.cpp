#include <gmock/gmock.h>

#include "runs/cases.hpp"

/// Heat is neither made nor trapped, as the results themselves show.
namespace radconv {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using Settings = std::vector<std::string>;

class Conservation : public testing::Test, public Job {
 protected:
  static Path input(const std::string& name) { return in_source("tests/faults/" + name + ".yaml"); }
  [[nodiscard]] double heat_flow(const std::string& wall) const {
    return number("boundaries/" + wall + "/heat_flow/total");
  }
};

TEST_F(Conservation, LargeEddiesWarmABoxByTheHeatThatItGets) {
  for (const int ranks : {1, 3}) {
    solve(input("large-eddies-in-a-heated-box"), {}, ranks);
    EXPECT_NEAR(number("temperature/mean"), 301, 1e-11);
  }
}

TEST_F(Conservation, ASolidAmongLargeEddiesTakesWhatTheSourceGives) {
  solve(input("large-eddies-beside-a-solid"));
  EXPECT_LT(number("energy_imbalance"), 1e-11);
  EXPECT_CLOSE(-number("solids/ball/heat_flow/total"), number("source_power"), 0.02);
}

TEST_F(Conservation, WallsThatRadiatePassJustTheirGivenHeat) {
  const Settings box{"turbulence=null",
                     "mesh.z=null",
                     "gravity=[0, -9.81]",
                     "mesh.x.ratio=20",
                     "mesh.y.ratio=20",
                     "boundaries.heater={face: x-, type: wall, heat_flux: 500, emissivity: 0.9}",
                     "boundaries.rest={face: [x+, y-, y+], type: wall, emissivity: 0.6}"};
  for (const char* model : {"radiation.model=surfaces", "radiation={model: p1, absorption: 300}",
                            "radiation={model: ordinates, absorption: 2, directions: 32, tolerance: 0.01}"}) {
    solve(input("large-eddies-in-a-heated-box"), box + Settings{model}, 2);
    EXPECT_NEAR(number("temperature/mean"), 400, 1e-9) << model;
  }
}

TEST_F(Conservation, ASealedGasThatOnlyMixesKeepsItsPressure) {
  solve(input("sealed-gas-mixes"));
  EXPECT_NEAR(number("thermodynamic_pressure"), 101325, 1e-7);
  EXPECT_EQ(json("warnings"), "[]");
}

/// The energy is P V/(γ - 1), and here γ - 1 = 0.4.
TEST_F(Conservation, TheHeatOfASealedGasIsInItsPressure) {
  const Settings gas{
      "fluid={model: ideal_gas, density: 1, specific_heat: 1050, pressure: 9e4, conductivity: 0.025, "
      "kinematic_viscosity: 2e-5, sutherland: 110, reference_temperature: 300}",
      "mesh.x.ratio=20", "boundaries.box.heat_flux=400"};
  for (const int ranks : {1, 3}) {
    solve(input("sealed-gas-mixes"), gas, ranks);
    EXPECT_CLOSE(number("thermodynamic_pressure") - 9e4, 0.4 * 400 * 0.4 * 5 / 0.01, 1e-11);
  }
}

TEST_F(Conservation, ATransientRunThatFailsItsChecksHasFailed) {
  EXPECT_EQ(run(input("large-eddies-in-a-heated-box"), {"gravity=[0, 0, 0]", "boundaries.heater.heat_flux=-2000"}), 3);
  EXPECT_THAT(json("failure"), HasSubstr("absolute zero"));
}

TEST_F(Conservation, AnExhaustCarriesOffTheHeat) {
  const Settings duct{
      "fluid={density: 1.2, specific_heat: 1000, conductivity: 0.025, kinematic_viscosity: 1.5e-5, "
      "expansion: 0, reference_temperature: 25 degC}",
      "mesh.x.cells=8", "mesh.y.cells=20"};
  for (const Settings& more : {Settings{}, Settings{"solver={mode: transient, end_time: 30}"}}) {
    solve(input("exhaust-fan"), duct + more, 2);
    EXPECT_CLOSE(number("boundaries/fan/temperature") - 298.15, 20 / (1200 * 0.002), 2e-3);
    EXPECT_EQ(number("boundaries/fan/heat_flux/conductive"), 0);
  }
  solve(input("exhaust-fan"));
  EXPECT_NEAR(number("boundaries/fan/temperature") - 298.15, 8.4, 0.1);
  solve(input("exhaust-fan"), {"fluid.model=ideal_gas"});
  EXPECT_NEAR(number("boundaries/fan/temperature") - 298.15, 8.6, 0.2);
}

/// Between a plate and a wall that sucks, T - T_plate grows as exp(Pe y) - 1. An exhaust would leave it at 0.
TEST_F(Conservation, APorousWallKeepsItsTemperature) {
  const Path file = write("suction.yaml", R"yaml(
mesh: {x: {from: 0, to: 1, cells: 1}, y: {from: 0, to: 1, cells: 64}, periodic: x}
fluid: {rayleigh: 4, prandtl: 1}
gravity: [0, 0]
boundaries:
  feed: {face: y-, type: inlet, velocity: [0, 1], temperature: 0}
  drain: {face: y+, type: inlet, velocity: [0, 1], temperature: 1, porous: true}
)yaml");
  solve(file);
  EXPECT_CLOSE(number("temperature/mean"), 0.5 - 1 / std::expm1(2), 1e-3);
  solve(file, {"boundaries.drain.porous=false"});
  EXPECT_NEAR(number("temperature/max"), 0, 1e-9);
}

TEST_F(Conservation, AChosenMeshKeepsTheTemperatureWithinItsBounds) {
  solve(write("pipe.yaml", R"yaml(
mesh: {x: {from: 0, to: 10 cm}, y: {from: -8 cm, to: 20 cm}, resolution: coarse}
fluid: {name: air}
gravity: [0, -9.81]
solids: {pipe: {circle: {centre: [0, 0], radius: 25 mm}, temperature: 60 degC}}
boundaries:
  mirror: {face: x-, type: symmetry}
  room: {face: [x+, y-, y+], type: open, temperature: 20 degC}
solver: {mode: transient, end_time: 2}
)yaml"));
  EXPECT_GT(number("temperature/min"), 293.15 - 1e-3);
}

TEST_F(Conservation, OpeningsOfTwoTemperaturesNeedTheSurroundings) {
  EXPECT_EQ(run(input("two-openings")), 2);
  EXPECT_THAT(output(), AllOf(HasSubstr("surroundings.temperature"), HasSubstr("differ")));
  const Settings swapped{"boundaries.top=null", "boundaries.top={face: y+, type: open, temperature: 0 degC}"};
  for (const auto& [outside, expected] : {std::pair{"0 degC", 13.2}, {"20 degC", 52.0}}) {
    const Settings given{std::string("surroundings.temperature=") + outside};
    solve(input("two-openings"), given);
    const double first = heat_flow("walls");
    EXPECT_CLOSE(first, expected, 0.01);
    solve(input("two-openings"), given + swapped);
    EXPECT_CLOSE(heat_flow("walls"), first, 1e-7);
  }
}

/// The walls pass the heat that the stratification conducts.
TEST_F(Conservation, StratifiedSurroundingsStayAtRest) {
  const Path file = write("still.yaml", R"yaml(
mesh: {x: {from: 0, to: 1, cells: 6}, y: {from: 0, to: 2, cells: 9, cluster: end, ratio: 4}}
fluid: {rayleigh: 1e4, prandtl: 0.7, temperature_ratio: 2}
gravity: [0, -1]
surroundings: {temperature: y}
boundaries:
  sides: {face: [x-, x+], type: open}
  ends: {face: [y-, y+], type: wall, temperature: y}
initial: {temperature: y}
solver: {end_time: 2}
)yaml");
  for (const char* mode : both_modes) {
    for (const char* model : {"fluid.model=boussinesq", "fluid.model=ideal_gas"}) {
      solve(file, {mode, model}, 2);
      EXPECT_LT(number("max_speed"), 1e-8) << mode << ' ' << model;
    }
  }
  EXPECT_EQ(run(file, {"surroundings.temperature=x"}), 2);
  EXPECT_THAT(output(), HasSubstr("across gravity"));
}

}  // namespace
}  // namespace radconv
