#include <fmt/format.h>
#include <gmock/gmock.h>

#include "runs/cases.hpp"

/// What `check` expects of a run, and the numbers that a run derives for its reader.
namespace radconv {
namespace {

using testing::AllOf;
using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;
using Settings = std::vector<std::string>;

double number_after(const Job& job, const std::string& words) {
  const std::string text = job.output();
  return std::stod(text.substr(text.find(words) + words.size()));
}

TEST(Check, TellsOfACaseThatDoesNotFitHere) {
  CavityJob job;
  EXPECT_EQ(job.call("check cavity.yaml --refine 6000"), 0);
  EXPECT_THAT(job.output(), AllOf(HasSubstr("too large to run here"), HasSubstr("more machines"), HasSubstr("days"),
                                  Not(HasSubstr("is valid"))));
  EXPECT_EQ(job.call("run cavity.yaml --refine 6000 --set 'solids.s={box: {x: [0.4, 0.6]}, conductivity: 1}'", 2), 2);
  EXPECT_THAT(job.output(), HasSubstr("GB of memory"));
}

TEST(Check, ForeseesTheMemoryOfModesAndTheStepsOfARun) {
  CavityJob job;
  job.solve(job.file, {"stability.modes=20"}, 1, "--refine 3");
  EXPECT_CLOSE(1e9 * number_after(job, "memory     about "), job.number("timing/peak_memory_bytes"), 0.5);
  ASSERT_EQ(job.call("check cavity.yaml --refine 30 --set stability.modes=1"), 0);
  const double for_one = number_after(job, "memory     about ");
  ASSERT_EQ(job.call("check cavity.yaml --refine 30 --set stability.modes=200"), 0);
  // The basis alone has 800 more vectors.
  EXPECT_GT(number_after(job, "memory     about ") - for_one, 800.0 * 4 * 8 * 480 * 480 / 1e9);
  job.solve(job.file, {transient, "solver.end_time=100", "fluid.rayleigh=1e6"}, 1, "--refine 2");
  EXPECT_THAT(number_after(job, "for some ") / job.number("steps"), AllOf(testing::Gt(0.33), testing::Lt(3)));
}

constexpr const char* room = R"yaml(mesh: {x: {from: 0, to: 3 cm, cells: 20}, y: {from: 0, to: 3 cm, cells: 20}}
fluid: {name: air, reference_temperature: 300}
gravity: [0, -9.81]
boundaries:
  hot: {face: x-, type: wall, temperature: 310}
  rest: {face: [x+, y-, y+], type: wall}
solver: {stability: skip}
)yaml";

TEST(Coefficient, IsTakenAgainstTheFluidThatBathesTheWall) {
  Job job;
  const Path file = job.write("room.yaml", room);
  const auto expect_against = [&](const Settings& settings, const std::string& name) {
    job.solve(file, settings);
    EXPECT_EQ(job.json("boundaries/hot/heat_transfer_coefficient/against"), name);
    const double excess = 310 - (name == "side" ? 290 : job.number("temperature/mean"));
    EXPECT_CLOSE(job.number("boundaries/hot/heat_transfer_coefficient/value"),
                 job.number("boundaries/hot/heat_flux/total") / excess, 1e-9);
  };
  const std::string door = "boundaries.door={face: x+, within: {y: [0, 1.5 cm]}, type: open, temperature: 290}";
  const std::string fan = "boundaries.fan={face: y+, type: inlet, velocity: [0, 0.01], temperature: 300}";
  const std::string side = "boundaries.side={face: x+, type: open, temperature: 290}";
  expect_against({door}, "the fluid's mean");
  expect_against({door, fan, "boundaries.rest.face=[x+, y-]"}, "the fluid's mean");
  expect_against({fan, side, "boundaries.rest.face=y-"}, "side");
}

TEST(OuterSide, GivesOffWhatTheWallTakesAndReleases) {
  Job job;
  const Path file = job.write("room.yaml", room);
  const Settings outside{"gravity=[0, 0]", "boundaries.rest.face=[y-, y+]",
                         "boundaries.pane={face: x+, type: wall, heat_flux: 50, convection: {coefficient: 3, "
                         "temperature: 270, emissivity: 0.9}}"};
  job.solve(file, outside, 2);
  const double wall = job.number("boundaries/pane/temperature");
  EXPECT_CLOSE(job.number("boundaries/pane/outer_heat_flow/convective"), 0.03 * 3 * (wall - 270), 1e-6);
  EXPECT_CLOSE(job.number("boundaries/pane/outer_heat_flow/radiative"),
               0.03 * 0.9 * 5.670374e-8 * (std::pow(wall, 4) - std::pow(270, 4)), 1e-6);
  EXPECT_THAT(job.output(), ContainsRegex("outer side of.*radiated.*pane +2\\.[0-9]+ +0\\.[0-9]+ +1\\.[0-9]+"));
  const Settings cycling = outside + Settings{transient, "statistics.from=0.5",
                                              "boundaries.pane.convection.temperature=270 + 300 * y + 20 * sin(t)"};
  job.solve(file, cycling + Settings{"solver.end_time=1"});
  job.solve(file, cycling + Settings{"solver.end_time=2"}, 1, "--resume");
  EXPECT_CLOSE(job.number("boundaries/pane/outer_heat_flow/total") + job.number("boundaries/pane/heat_flow/total"),
               0.03 * 50, 1e-6);
}

TEST(Scales, DoNotFollowTheCountOfCells) {
  Job job;
  const Path file = job.write("room.yaml", room);
  const auto difference = [&](int cells) {
    job.solve(file, {"gravity=[0, 0]", "mesh.y.to=30 cm", fmt::format("mesh.y.cells={}", cells),
                     "boundaries.rest.face=[y-, y+]", "boundaries.heater={face: x+, type: wall, heat_flux: 10}"});
    return number_after(job, "temperature difference ");
  };
  EXPECT_EQ(difference(4), difference(5));
}

}  // namespace
}  // namespace radconv
