#include <fmt/format.h>
#include <gmock/gmock.h>

#include <numbers>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using testing::HasSubstr;
using Settings = std::vector<std::string>;

constexpr const char* still_room = R"yaml(mesh: {x: {from: 0, to: 0.1, cells: 20}, y: {from: 0, to: 0.1, cells: 20}}
fluid: {density: 1.2, specific_heat: 1000, conductivity: 0.025, kinematic_viscosity: 1.5e-5, expansion: 3.3e-3, reference_temperature: 300}
gravity: [0, 0]
boundaries:
  left: {face: x-, type: wall, temperature: 300, emissivity: 1}
  right: {face: x+, type: wall, temperature: 300, emissivity: 1}
  floor: {face: y-, type: wall, emissivity: 1}
  lid: {face: y+, type: wall, emissivity: 1}
output: {fields: false}
)yaml";

class RoomJob : public Job {
 public:
  const Path file = write("room.yaml", still_room);

  [[nodiscard]] double flow(const std::string& boundary, const std::string& way = "inflow") const {
    return number("boundaries/" + boundary + "/" + way + "/volume");
  }
  [[nodiscard]] double solar(const std::string& boundary) const {
    return number("boundaries/" + boundary + "/heat_flow/solar");
  }
};

/// Between mirrors the flow is uniform, and only the openings resist it.
const Settings duct{"mesh.y.cells=4", "boundaries.floor={face: y-, type: symmetry}",
                    "boundaries.lid={face: y+, type: symmetry}",
                    "boundaries.right={face: x+, type: open, temperature: 300, loss: 3}"};
const std::array<Settings, 2> both_solvers{
    {{"solver={mode: steady, stability: skip}"}, {"solver={mode: transient, end_time: 4}"}}};

TEST(Opening, PassesWhatItsPressureAndItsLossAllow) {
  RoomJob job;
  for (const Settings& solver : both_solvers) {
    job.solve(
        job.file,
        duct + solver + Settings{"boundaries.left={face: x-, type: open, temperature: 310, pressure: 2 Pa, loss: 1}"},
        2);
    // The fluid is also brought up to speed.
    const double exact = 0.1 * std::sqrt(2 * 2 / (1.2 * (1 + 1 + 3)));
    EXPECT_CLOSE(job.flow("left"), exact, 1e-5);
    EXPECT_CLOSE(job.number("boundaries/right/outflow/mass"), 1.2 * exact, 1e-5);
    EXPECT_NEAR(job.number("boundaries/right/outflow/temperature"), 310, 1e-3);
    EXPECT_EQ(job.flow("left", "outflow"), 0);
  }
}

TEST(Fan, RunsWhereItsCurveMeetsTheLoss) {
  RoomJob job;
  // 6 - 30 Q = K ρ (Q/0.1)²/2, with one more in K where the fluid enters through the grille.
  const auto flow_with = [](double k) { return (std::sqrt(900 + 24 * 60 * k) - 30) / (120 * k); };
  for (const Settings& solver : both_solvers) {
    job.solve(
        job.file,
        duct + solver +
            Settings{"boundaries.left={face: x-, type: fan, temperature: 300, curve: [[0, 6 Pa], [720 m^2/h, 0]]}"});
    EXPECT_CLOSE(job.flow("left"), flow_with(3), 1e-5);
    job.solve(job.file, duct + solver + Settings{"boundaries.left={face: x-, type: fan, curve: [[0, 6], [-0.2, 0]]}"},
              2);
    EXPECT_CLOSE(job.flow("left", "outflow"), flow_with(4), 1e-5);
    job.solve(job.file, duct + solver + Settings{"boundaries.left={face: x-, type: fan, volume_flow: -0.05}"});
    EXPECT_CLOSE(job.flow("right"), 0.05, 1e-8);
  }
  for (const auto& [keys, words] : {std::pair{"temperature: 300", "either this or a `curve`"},
                                    {"volume_flow: 0.1", "temperature: is missing"},
                                    {"volume_flow: -1 m^3/s", "wrong dimension"},
                                    {"temperature: 300, curve: [[0, 1], [1, 2]]", "must fall"}}) {
    EXPECT_EQ(job.run(job.file, duct + Settings{fmt::format("boundaries.left={{face: x-, type: fan, {}}}", keys)}), 2);
    EXPECT_THAT(job.output(), HasSubstr(words));
  }
}

TEST(Stack, DrawsByTheWeightOfStratifiedSurroundings) {
  RoomJob job;
  job.solve(job.file, {"mesh.x.cells=2", "gravity=[0, -9.81]", "surroundings.temperature=300 + 100 * y",
                       "solver={mode: steady, stability: skip}", "initial={temperature: 320, velocity: [0, 0.1]}",
                       "boundaries.left={face: [x-, x+], type: symmetry}", "boundaries.right=null",
                       "boundaries.floor={face: y-, type: open, temperature: 320, loss: 2}",
                       "boundaries.lid={face: y+, type: open}"});
  EXPECT_CLOSE(job.flow("floor"), 0.1 * std::sqrt(2 * 9.81 * 3.3e-3 * 15 * 0.1 / 3), 1e-3);
}

TEST(Door, HasTheSamePressureByEitherSolver) {
  RoomJob job;
  const Settings door{
      "gravity=[0, -9.81]", "boundaries.left.temperature=320", "solver={mode: transient, max_steps: 40}",
      "boundaries.door={face: x+, within: {y: [0, 0.04]}, type: open, temperature: 300}", "statistics.from=0"};
  job.solve(job.file, door + Settings{"solver.pressure=multigrid"});
  const double by_multigrid = job.flow("door");
  job.solve(job.file, door + Settings{"solver.pressure=direct"}, 3);
  EXPECT_CLOSE(job.flow("door"), by_multigrid, 1e-7);
  EXPECT_CLOSE(job.flow("door", "outflow"), by_multigrid, 1e-7);
}

TEST(Sun, CastsShadowsAndIsAllAbsorbed) {
  RoomJob job;
  const Settings beam{"boundaries.left.sun={direction: [2, -1], irradiance: 50}"};
  const double entering = 50 * 0.1 * 2 / std::sqrt(5);
  job.solve(job.file, beam, 2);
  EXPECT_CLOSE(job.solar("floor"), entering / 2, 1e-4);
  EXPECT_CLOSE(job.number("boundaries/floor/heat_flow/total"), job.solar("floor"), 1e-9);

  // The screen takes what enters between y = 0.025 and 0.065.
  const Settings screen = beam + Settings{
                                     "solids.screen={box: {x: [0.05, 0.06], y: [0, 0.035]}, conductivity: 1, "
                                     "heat_capacity: 1e4, absorptivity: 1}"};
  job.solve(job.file, screen, 3);
  EXPECT_CLOSE(job.number("solids/screen/heat_flow/solar"), 0.4 * entering, 1e-4);

  const Settings grey = screen + Settings{"solids.screen.absorptivity=0.3", "solids.screen.emissivity=0.8",
                                          "boundaries.floor.absorptivity=0.2",
                                          "radiation={model: ordinates, absorption: 3, directions: 32}"};
  job.solve(job.file, grey, 2);
  EXPECT_CLOSE(job.number("sun/entering"), entering, 1e-12);
  EXPECT_CLOSE(job.solar("left") + job.solar("right") - job.number("boundaries/left/heat_flow/total") -
                   job.number("boundaries/right/heat_flow/total"),
               entering, 1e-6);
  job.solve(job.file, grey + Settings{"solver={mode: transient, end_time: 5}", "boundaries.left.sun.irradiance=10 * t"},
            2);
  EXPECT_LT(job.number("energy_imbalance"), 1e-9);
}

TEST(Sun, IsDimmedByBeersLawAndReflectedByLamberts) {
  RoomJob job;
  const Settings overhead{"boundaries.lid.sun={direction: [0, -1], irradiance: 50}"};
  job.solve(job.file, overhead + Settings{"radiation={model: p1, absorption: 10}"});
  EXPECT_CLOSE(job.solar("floor"), 5 / std::numbers::e, 1e-9);
  job.solve(job.file, overhead + Settings{"boundaries.floor.absorptivity=0"});
  EXPECT_CLOSE(job.solar("lid"), 5 * (std::numbers::sqrt2 - 1), 2e-3);
  // Between two discs, as far apart as they are wide in radius.
  job.solve(job.file,
            overhead + Settings{"boundaries.floor.absorptivity=0", "mesh.axisymmetric=true", "boundaries.left=null"},
            2);
  EXPECT_CLOSE(job.solar("lid"), 0.5 * std::numbers::pi * (3 - std::sqrt(5)) / 2, 3e-3);
}

TEST(Comfort, HasTheRadiantTemperatureOfASmallBlackSphere) {
  RoomJob job;
  const Settings room{"mesh.x.cells=21",
                      "mesh.y.cells=21",
                      "radiation.model=surfaces",
                      "output={comfort: true, probes: {middle: [0.05, 0.05]}}",
                      "boundaries.left.temperature=400",
                      "boundaries.floor.temperature=300",
                      "boundaries.lid.temperature=300"};
  const double in_shade = (std::pow(400, 4) + 3 * std::pow(300, 4)) / 4;
  job.solve(job.file, room, 2);
  EXPECT_NEAR(job.number("probes/middle/radiant_temperature"), std::pow(in_shade, 0.25), 0.1);
  EXPECT_NEAR(job.number("probes/middle/operative_temperature"), (std::pow(in_shade, 0.25) + 325) / 2, 0.1);
  job.solve(job.file, room + Settings{"boundaries.lid.sun={direction: [0, -1], irradiance: 400}"});
  EXPECT_NEAR(job.number("probes/middle/radiant_temperature"), std::pow(in_shade + 100 / 5.670374e-8, 0.25), 0.1);

  job.solve(job.file,
            duct + Settings{"boundaries.left={face: x-, type: fan, volume_flow: 0.02, temperature: 20 degC}",
                            "turbulence.model=rans", "output={comfort: true, probes: {middle: [0.05, 0.05]}}"});
  EXPECT_CLOSE(job.number("probes/middle/draught_rate"), 14 * std::pow(0.15, 0.62) * (0.37 * 0.2 * 10 + 3.14), 1e-3);
}

/// A slab that is as good as a lump, with the time constant ρ c L/h = 1000 s.
const Settings lump{"mesh.y.cells=2",
                    "solids.slab={box: {x: [0, 0.01]}, conductivity: 1000, heat_capacity: 1e6}",
                    "fluid.conductivity=1e-6",
                    "fluid.density=1e-3",
                    "initial.temperature=300",
                    "solver.end_time=1 h",
                    "boundaries.left={face: x-, type: wall, convection: {coefficient: 10}}",
                    "boundaries.left.convection.temperature={table: weather.csv, column: air}"};

TEST(TableInTime, IsFollowedHoweverASpreadsheetSavesIt) {
  RoomJob job;
  // The air warms by 20 K in the first half hour.
  const double exact = 320 - 20 * (1000 / 1800.0) * (1 - std::exp(-1.8)) * std::exp(-1.8);
  for (const char* table : {"time,air\n0,300\n1800,320\n3600,320\n",
                            "\xEF\xBB\xBFWeather today\r\n\r\nTime (h);Air "
                            "[degC];Remarks\r\n0;26,85;calm\r\n0,5;46,85;\r\n1;46,85;\r\n;;\r\n"}) {
    job.write("weather.csv", table);
    job.solve(job.file, lump + Settings{"solver.flow=quasi_steady"});
    EXPECT_NEAR(job.number("solids/slab/temperature/mean"), exact, 0.06);
    EXPECT_THAT(job.table("history.csv").column("time"), testing::Contains(testing::DoubleNear(1800, 1e-3)));
  }
  for (const auto& [table, words] : {std::pair{"time,air\n0,300\n1,320\n", "covers 0 to 1 s"},
                                     {"time,air\n0,300\n4000,\n", "weather.csv:3"},
                                     {"time,air\n0,300\n0,310\n4000,300\n", "is not after"},
                                     {"time,air (Pa)\n0,300\n4000,300\n", "is no unit"},
                                     {"time,sun\n0,300\n4000,300\n", "has no column"}}) {
    job.write("weather.csv", table);
    EXPECT_EQ(job.run(job.file, lump), 2) << table;
    EXPECT_THAT(job.output(), HasSubstr(words));
  }
}

TEST(TableInTime, IsNotMistakenForFurniture) {
  RoomJob job;
  job.solve(
      job.file,
      {"solids={table: {box: {x: [0, 0.02]}, temperature: 310}, column: {box: {x: [0.08, 0.1]}, temperature: 300}}"});
  EXPECT_CLOSE(job.number("solids/table/heat_flow/total"), 0.025 * 10 * 0.1 / 0.06, 1e-6);
}

TEST(TableInTime, HasNoCornerThatAResolvedRunStepsOver) {
  RoomJob job;
  job.solve(job.file, {"boundaries.left={face: x-, type: wall}", "boundaries.right={face: x+, type: wall}",
                       "solver={mode: transient, end_time: 100}",
                       "heat_source={times: [0, 61, 61.01, 61.02, 100], values: [0, 0, 1.2e5, 0, 0]}"});
  EXPECT_NEAR(job.number("temperature/mean"), 301, 1e-6);
}

const Settings slow_wall{"gravity=[0, -0.2]",
                         "mesh.x.cells=16",
                         "mesh.y.cells=12",
                         "boundaries.left={face: x-, type: wall, convection: {coefficient: 3}}",
                         "boundaries.left.convection.temperature=300 + 20 * sin(pi * t / 6000)",
                         "solver.advection=bounded",
                         "solids.slab={box: {x: [0, 0.025]}, conductivity: 0.1, heat_capacity: 2e5}",
                         "output.history_every=1500",
                         "solver.end_time=9000"};

/// Runs a case both ways, and holds two columns of the history to 1 % of their ranges.
void expect_as_if_resolved(RoomJob& job, const Settings& settings, const std::array<std::string, 2>& columns) {
  job.solve(job.file, settings + Settings{"solver.flow=resolved"});
  const Table resolved = job.table("history.csv");
  const double steps = job.number("steps");
  job.solve(job.file, settings, 2);
  EXPECT_EQ(job.json("method/flow"), "quasi_steady");
  EXPECT_LT(job.number("steps"), steps / 20);
  EXPECT_LT(job.number("energy_imbalance"), 1e-3);
  const Table settled = job.table("history.csv");
  ASSERT_EQ(settled.size(), resolved.size());
  for (const std::string& column : columns) {
    const auto [low, high] = std::ranges::minmax(resolved.column(column));
    for (std::size_t n = 0; n < settled.size(); ++n)
      EXPECT_NEAR(settled.column(column)[n], resolved.column(column)[n], 0.01 * (high - low)) << column << n;
  }
}

TEST(QuasiSteady, AgreesWithAResolvedRunInFarFewerSteps) {
  RoomJob job;
  expect_as_if_resolved(job, slow_wall, {"temperature_slab", "heat_flow_slab"});
}

TEST(QuasiSteady, FollowsTheLayersOfAWallAndResumesThem) {
  RoomJob job;
  const Settings layered =
      slow_wall + Settings{"solids=null", "boundaries.left.convection.emissivity=0.8",
                           "boundaries.left.layers=[{thickness: 0.025, conductivity: 0.1, heat_capacity: 2e5}]"};
  expect_as_if_resolved(job, layered, {"mean_temperature", "kinetic_energy"});
  const double unbroken = job.number("boundaries/left/heat_flow/total");
  job.solve(job.file, layered + Settings{"solver.max_steps=40"}, 2);
  job.solve(job.file, layered, 1, "--resume");
  EXPECT_CLOSE(job.number("boundaries/left/heat_flow/total"), unbroken, 1e-4);
}

/// A sealed gas warms by its ρ c less P/T, and an open one loses mass as it does.
TEST(QuasiSteady, StoresHeatInAnIdealGas) {
  RoomJob job;
  const Settings heated{"fluid.model=ideal_gas",
                        "fluid.expansion=null",
                        "heat_source=200",
                        "boundaries.left.temperature=null",
                        "boundaries.right.temperature=null",
                        "solver={flow: quasi_steady, end_time: 1000}"};
  job.solve(job.file, heated);
  EXPECT_CLOSE(job.number("temperature/mean") - 300, 200 * 1000 / (1200 - 101325.0 / 300), 2e-3);
  job.solve(job.file, heated + Settings{"boundaries.right={face: x+, type: open, temperature: 300}"}, 2);
  EXPECT_CLOSE(job.number("temperature/mean"), 300 * std::exp(200.0 * 1000 / (1200 * 300)), 2e-3);
  EXPECT_LT(job.number("energy_imbalance"), 1e-3);
}

TEST(QuasiSteady, PassesThroughSteadyStatesAndResumes) {
  RoomJob job;
  const Settings ramp{"gravity=[0, -1]", "radiation.model=surfaces", "output.history_every=5e5"};
  job.solve(job.file, ramp + Settings{"boundaries.left.temperature=310", "solver={mode: steady, stability: skip}"});
  const double steady = job.number("boundaries/left/heat_flow/conductive");
  const Settings slowly =
      ramp + Settings{"boundaries.left.temperature=300 + 1e-5 * t", "solver={flow: quasi_steady, end_time: 1e6}"};
  job.solve(job.file, slowly + Settings{"solver.end_time=5e5"});
  job.solve(job.file, slowly, 2, "--resume");
  EXPECT_THAT(job.output(), HasSubstr("esum"));
  EXPECT_CLOSE(job.number("boundaries/left/heat_flow/conductive"), steady, 1e-3);
}

/// Its mean flow wanders under the cold jet. All that the air takes up leaves with it, and so does its age.
TEST(Office, HasAMeanFlowThatBalancesHeatAndScalars) {
  Job job;
  job.solve(in_source("cases/office.yaml"), {"output.fields=false"}, 1, "--refine 0.3");
  EXPECT_EQ(job.json("method/solver"), "steady");
  EXPECT_LT(job.number("energy_imbalance"), 1e-3);
  EXPECT_CLOSE(job.number("boundaries/window/heat_flow/total"), -260, 0.05);
  const double change_of_air = job.number("boundaries/extract/outflow/volume");
  EXPECT_CLOSE(change_of_air, 40.0 / 3600, 1e-3);
  EXPECT_THAT(job.number("scalars/age/mean") * change_of_air / 32.4,
              testing::AllOf(testing::Gt(0.5), testing::Lt(1.2)));
}

TEST(Sun, KeepsTheBooksOfATimeStepWhereItLightsAHeldSolid) {
  Job job;
  job.solve(job.write("cavity.yaml", small_cavity),
            {transient, "solver.end_time=0.2", "boundaries.hot.sun={direction: [1, -0.2], irradiance: 20}",
             "boundaries.rest.absorptivity=0.5",
             "solids.rod={circle: {centre: [0.5, 0.5], radius: 0.2}, temperature: 0, absorptivity: 0.7}"});
  EXPECT_GT(job.number("solids/rod/heat_flow/solar"), 1);
  EXPECT_LT(job.number("energy_imbalance"), 1e-10);
}

}  // namespace
}  // namespace radconv
