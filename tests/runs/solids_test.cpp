#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>

#include <cmath>
#include <cstring>
#include <numeric>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using Settings = std::vector<std::string>;

const Settings disc{
    "solids.body={circle: {centre: [0.45, 0.55], radius: 0.22}, conductivity: 30, heat_capacity: 3, power: 2}",
    "solids.body.emissivity=0.6",
    "solids.peg={box: {x: [0.6, 0.85], y: [0, 0.2]}, temperature: 0.3, emissivity: 0.9}",
    "solids.fin={box: {x: [0.85, 1], y: [0, 0.3]}, conductivity: 1e4, heat_capacity: 0.5, emissivity: 0.3}",
    "boundaries.rest.emissivity=0.4",
    "solver.advection=central",
    "radiation.directions=32"};

class WithSolids : public CavityJob, public testing::TestWithParam<std::string> {
 public:
  const Settings settings = disc + Settings{"radiation.model=" + GetParam(), "radiation.absorption=1.5"};
  [[nodiscard]] double body() const { return number("solids/body/temperature/mean"); }
};
INSTANTIATE_TEST_SUITE_P(Solids, WithSolids, testing::Values("none", "surfaces", "ordinates", "p1"));

TEST_P(WithSolids, BothSolversAgreeAndBalanceOnAnyRanks) {
  solve(file, settings);
  const double steady = body();
  EXPECT_LT(number("energy_imbalance"), 1e-8);
  EXPECT_CLOSE(number("solids/body/heat_flow/total"), 2, 1e-6);
  solve(file, settings + Settings{"ranks=[2, 2]"}, 4);
  EXPECT_CLOSE(body(), steady, 1e-6);
  solve(file, settings + Settings{transient, "solver.end_time=250"});
  EXPECT_CLOSE(body(), steady, 1e-5);
}

TEST_P(WithSolids, ATimeStepConservesEnergyAndResumes) {
  // The fluid's own step balances to rounding only if no wall re-radiates, and each held one is uniform. So here the
  // fin covers all of its wall.
  const Settings steps = settings + Settings{transient,
                                             "boundaries.rest.emissivity=0",
                                             "solids.fin.box.y=[0, 1]",
                                             "solver.time_step=0.1",
                                             "radiation.tolerance=0.001",
                                             "statistics.from=0.5"};
  solve(file, steps);
  const double unbroken = body();
  EXPECT_LT(number("energy_imbalance"), 1e-9);
  solve(file, steps + Settings{"solver.max_steps=11"});
  solve(file, steps, 1, "--resume");
  EXPECT_EQ(body(), unbroken);
  solve(file, steps, 3);
  EXPECT_CLOSE(body(), unbroken, 1e-6);
}

TEST(Solids, StartFromAnotherRunAndCoolAtTheRateOfTheLeadingMode) {
  CavityJob job;
  const std::string study = "stability '" + job.file.string() + "' --modes 1 --overwrite";
  const std::string body = "solids.body={circle: {centre: [0.45, 0.55], radius: 0.22}, conductivity: 30}";
  ASSERT_EQ(job.call(study + " -o warm --set '" + body + "' --set solids.body.power=1"), 0) << job.output();
  EXPECT_THAT(job.output(), HasSubstr("solids.body.heat_capacity is not given"));
  const Settings heavy{body, "solids.body.heat_capacity=10", "solver.advection=central"};
  job.solve(job.file,
            heavy + Settings{transient, "initial.from=warm", "solver.end_time=200", "output.history_every=10"});
  const std::vector<double> cooling = job.table("history.csv").column("temperature_body");
  const auto change = [&](std::size_t back) {
    return cooling[cooling.size() - 1 - back] - cooling[cooling.size() - 2 - back];
  };
  EXPECT_LT(change(0), 0);
  const double rate = std::log(change(0) / change(1)) / 10;
  ASSERT_EQ(job.call(fmt::format("{} -o out --set '{}'", study, fmt::join(heavy, "' --set '"))), 0) << job.output();
  EXPECT_CLOSE(job.number("modes/0/growth_rate", "stability.json"), rate, 0.01);
}

TEST(Solids, HeatFlowAroundACircleConvergesAtSecondOrder) {
  Job job;
  std::vector<double> errors;
  for (const char* refinement : {"--refine 0.25", "--refine 1"}) {
    job.solve(in_source("validation/solid-in-cavity/case.yaml"),
              {"solids.body={circle: {centre: [0.5, 0.5], radius: 0.25}, conductivity: 5, heat_source: 20}"}, 1,
              refinement);
    errors.push_back(std::abs(job.nusselt("hot") - 2.59142));
  }
  EXPECT_GT(std::log(errors[0] / errors[1]) / std::log(4), 1.7);
}

constexpr const char* channel = R"yaml(
mesh: {x: {from: 0, to: 2, cells: 40}, y: {from: 0, to: 1, cells: 20}, periodic: x}
fluid: {rayleigh: 100, prandtl: 1, temperature_ratio: 5}
gravity: [0, 0]
body_force: [1, 0]
radiation: {model: none, absorption: 1, planck: 0.1, directions: 32, wall_to_wall: directions}
solids: {rod: {circle: {centre: [1, 0.4], radius: 0.23}, conductivity: 4, heat_capacity: 1, power: 1, emissivity: 0.7}}
boundaries: {walls: {face: [y-, y+], type: wall, temperature: 0, emissivity: 0.8}}
)yaml";

TEST(Solids, MayCrossAPeriodicEnd) {
  Job job;
  const Path file = job.write("channel.yaml", channel);
  for (const std::string model : {"none", "surfaces", "ordinates", "p1"}) {
    job.solve(file, {"radiation.model=" + model});
    const double temperature = job.number("solids/rod/temperature/mean");
    job.solve(file, {"radiation.model=" + model, "solids.rod.circle.centre=[1.9, 0.4]"}, 2);
    // The rays that sample shadows differ.
    EXPECT_CLOSE(job.number("solids/rod/temperature/mean"), temperature, model == "surfaces" ? 2e-3 : 1e-6) << model;
    EXPECT_CLOSE(job.number("solids/rod/volume"), M_PI * 0.23 * 0.23, 1e-5);
  }
}

TEST(Solids, StayOutOfMeansAlongAPeriodicAxis) {
  Job job;
  const Path file = job.write("channel.yaml", channel);
  const Settings block{"solids={block: {box: {x: [0.5, 1], y: [0, 0.5]}, conductivity: 2, power: 1}}",
                       "body_force=[0, 0]",
                       "gravity=[0, -1]",
                       "fluid.rayleigh=1e4",
                       "solver.stability=skip",
                       "mesh.x={from: 0, to: 1, cells: 20}"};
  // Half of the channel between mirrors has the same flow, and a position of its own for each cell.
  job.solve(file, block + Settings{"mesh.periodic=null", "boundaries.ends={face: [x-, x+], type: symmetry}"});
  const double dissipation = job.number("budgets/viscous_dissipation");
  const double production = job.number("budgets/buoyant_production");
  const Settings whole =
      block + Settings{"mesh.x={from: 0, to: 2, cells: 40}", "solids.block.box.x=[0.5, 1.5]", "solids.block.power=2"};
  job.solve(file, whole + Settings{"statistics.spectra_within.y=[0.5, 1]"});
  const double above = job.table("spectrum_x.csv").column("temperature").front();

  job.solve(file, whole + Settings{"ranks=[2, 2]"}, 4);
  EXPECT_CLOSE(job.number("budgets/viscous_dissipation"), dissipation, 1e-5);
  EXPECT_CLOSE(job.number("budgets/buoyant_production"), production, 1e-5);
  EXPECT_CLOSE(job.table("spectrum_x.csv").column("temperature").front(), above, 1e-5);
  const std::vector<double> shares = job.table("profiles.csv").column("fluid_share");
  const std::vector<double> temperatures = job.table("profiles.csv").column("temperature");
  EXPECT_CLOSE(shares.front(), 0.5, 1e-9);
  EXPECT_CLOSE(std::inner_product(shares.begin(), shares.end(), temperatures.begin(), 0.0) / 15,
               job.number("temperature/mean"), 1e-6);
}

TEST(Solids, AndTheWallsBearTheForceThatDrivesTheFluid) {
  Job job;
  job.solve(job.write("channel.yaml", channel), {"boundaries.walls.slip=true"}, 1, "--refine 3");
  EXPECT_CLOSE(job.number("solids/rod/force/x"), 2 - M_PI * 0.23 * 0.23, 0.02);
}

TEST(Solids, AThinWallDividesTheFluidIntoRooms) {
  CavityJob job;
  const Settings half{"mesh.x={from: 0, to: 0.5, cells: 16}", "fluid.rayleigh=1e5", "solver.advection=central"};
  job.solve(job.file, half + Settings{"boundaries.cold.temperature=0.1"});
  const double alone = job.nusselt("hot");
  const Settings divided =
      half + Settings{"mesh.x={from: 0, to: 1, cells: 32}", "solids.wall={box: {x: [0.5, 0.53125]}, temperature: 0.1}"};
  job.solve(job.file, divided);
  EXPECT_CLOSE(job.nusselt("hot"), alone, 1e-6);
  job.solve(job.file, divided + Settings{transient, "solver.end_time=150"});
  EXPECT_CLOSE(job.nusselt("hot"), alone, 1e-4);
  EXPECT_LT(job.number("max_speed_in_solids"), 1e-4 * job.number("max_speed"));
}

constexpr const char* cube = R"yaml(
mesh: {x: &axis {from: 0, to: 1, cells: 10}, y: *axis, z: *axis}
fluid: {rayleigh: 1e4, prandtl: 0.71, temperature_ratio: 10}
gravity: [0, 0, -1]
radiation: {model: surfaces, planck: 0.2}
solids: {part: {box: {x: [0.3, 0.7], y: [0.3, 0.7], z: [0.3, 0.7]}, conductivity: 10, power: 1, emissivity: 0.8}}
boundaries: {walls: {face: [x-, x+, y-, y+, z-, z+], type: wall, temperature: 0, emissivity: 0.8}}
solver: {stability: skip}
)yaml";

/// The first so many triangles of the surface of the box from 300 to 700.
std::string stl_of_box(bool is_binary, int triangles = 12) {
  std::string text = is_binary ? std::string("solid").append(75, ' ') : "solid box\r\n";
  const auto add = [&](auto number) { text.append(reinterpret_cast<const char*>(&number), sizeof(number)); };
  if (is_binary) add(triangles);
  for (int n = 0; n < triangles; ++n) {
    text += is_binary ? std::string(12, '\0') : "facet normal 0 0 0\r\nouter loop\r\n";
    for (const int corner : {0, 1 + n % 2, 3}) {
      std::array<float, 3> at{};
      at[n / 4] = n / 2 % 2 == 0 ? 300 : 700;
      at[(n / 4 + 1) % 3] = corner % 2 == 0 ? 300 : 700;
      at[(n / 4 + 2) % 3] = corner / 2 == 0 ? 300 : 700;
      is_binary ? add(at) : static_cast<void>(text += fmt::format("  vertex {} {} {}\r\n", at[0], at[1], at[2]));
    }
    text += is_binary ? std::string(2, '\0') : "endloop\r\nendfacet\r\n";
  }
  return is_binary ? text : text + "endsolid\r\n";
}

TEST(Solids, AnStlFileGivesWhatItsShapeDoes) {
  Job job;
  const Path file = job.write("cube.yaml", cube);
  job.solve(file);
  const double temperature = job.number("solids/part/temperature/mean");
  for (const bool is_binary : {false, true}) {
    const Path stl = job.write("part.stl", stl_of_box(is_binary));
    job.solve(file, {"solids.part.box=null", "solids.part.file=" + stl.string(), "solids.part.scale=0.001"});
    EXPECT_CLOSE(job.number("solids/part/volume"), 0.064, 1e-6);
    EXPECT_CLOSE(job.number("solids/part/temperature/mean"), temperature, 2e-3);
  }
}

TEST(Solids, ATiltedCylinderHasItsTrueVolume) {
  Job job;
  job.solve(job.write("cube.yaml", cube),
            {"solids.part.box=null", "solids.part.cylinder={from: [0.3, 0.3, 0.4], to: [0.7, 0.6, 0.6], radius: 0.2}"});
  EXPECT_CLOSE(job.number("solids/part/volume"), M_PI * 0.04 * std::sqrt(0.29), 1e-3);
  EXPECT_CLOSE(job.number("solids/part/heat_flow/total"), 1, 1e-6);
}

TEST(Solids, BadOnesAreRefusedClearly) {
  Job job;
  const Path file = job.write("cube.yaml", cube);
  const auto from_file = [&](const std::string& name, const std::string& content) {
    return Settings{"solids.part.box=null", "solids.part.file=" + job.write(name, content).string()};
  };
  const std::vector<std::pair<Settings, std::string>> refusals{
      {{"solids.part.box.x=[1.2, 1.5]"}, "outside the domain"},
      {{"solids.part.box.x=[0.3, 0.31]", "mesh.fit_to_solids=false"}, "too thin"},
      {{"solids.part.box=null"}, "has no shape"},
      {{"solids.part.sphere={centre: [0, 0, 0], radius: 1}"}, "second shape"},
      {{"solids.over={box: {}, temperature: 0, emissivity: 1}"}, "later solids hide it"},
      {{"solids.part.emissivity=null"}, "this solid radiates"},
      {{transient, "solver.end_time=1"}, "heat_capacity"},
      {from_file("open.stl", stl_of_box(false, 11)), "not closed"},
      {from_file("cut.stl", stl_of_box(true).substr(0, 300)), "cut short"},
      {from_file("millimetres.stl", stl_of_box(true)), "`scale`"},
      {{"solids.part.box={x: [0.4, 0.6]}", "boundaries.walls.face=[y-, y+, z-, z+]",
        "boundaries.in={face: x-, type: inlet, velocity: [1, 0, 0], temperature: 0}",
        "boundaries.out={face: x+, type: open, temperature: 0}"},
       "wall this inlet off"}};
  for (const auto& [settings, message] : refusals) {
    EXPECT_EQ(job.run(file, settings), 2) << message;
    EXPECT_THAT(job.output(), AllOf(HasSubstr("error"), HasSubstr(message)));
  }
}

}  // namespace
}  // namespace radconv
