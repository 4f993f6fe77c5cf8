#include <gmock/gmock.h>

#include <numbers>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using Settings = std::vector<std::string>;

/// A scalar with the conditions of the cavity's temperature.
const Settings twin{"radiation=~", "scalars.c={lewis: 1}", "boundaries.hot.scalars.c.value=0.5",
                    "boundaries.cold.scalars.c.value=-0.5", "output.probes.p=[0.2, 0.3]"};
/// What a heat flow of that cavity is, as a flow of its twin.
const double diffusivity = 1 / std::sqrt(1e4 * 0.71);

double flow_of(const Job& job, const std::string& surface, const std::string& scalar = "c") {
  return job.number(surface + "/scalars/" + scalar + "/flow");
}

constexpr const char* stale_room = R"yaml(mesh:
  x: {from: 0, to: 0.3, cells: 24}
  y: {from: 0, to: 0.2, cells: 16}
fluid: {name: air}
gravity: [0, -9.81]
scalars:
  age: {diffusivity: 2e-5, source: 1}
boundaries:
  supply: {face: x-, within: {y: [0.15, 0.2]}, type: inlet, velocity: [0.01, 0], temperature: 293}
  door: {face: x+, within: {y: [0, 0.05]}, type: open, temperature: 293}
  walls: {face: [x-, x+, y-, y+], type: wall, temperature: 293}
output: {fields: false}
)yaml";

class ThermalTwin : public testing::TestWithParam<Settings> {};
INSTANTIATE_TEST_SUITE_P(
    Scalars, ThermalTwin,
    testing::Values(Settings{}, Settings{"solver.advection=central", "mesh.x.cells=48", "mesh.y.cells=48"},
                    Settings{transient}, Settings{transient, "solver.advection=bounded", "turbulence.model=amd"},
                    Settings{transient, "turbulence.model=les", "mesh.z={from: 0, to: 1, cells: 4}",
                             "mesh.periodic=[z]", "gravity=[0, -1, 0]", "output.probes.p=[0.2, 0.3, 0.1]"},
                    Settings{transient, "boundaries.hot.temperature=0.5 * cos(t)",
                             "boundaries.hot.scalars.c.value=0.5 * cos(t)"}));

TEST_P(ThermalTwin, IsTheTemperatureAtALewisNumberOfOne) {
  CavityJob job;
  for (const int ranks : {1, 3}) {
    job.solve(job.file, twin + GetParam(), ranks);
    EXPECT_CLOSE(flow_of(job, "boundaries/hot"), diffusivity * job.number("boundaries/hot/heat_flow/total"), 1e-6);
    EXPECT_CLOSE(job.number("probes/p/scalars/c"), job.number("probes/p/temperature"), 1e-6);
  }
}

TEST(Scalars, DriveTheFlowThatTheTemperatureWould) {
  CavityJob job;
  const Settings isothermal{"boundaries.hot.temperature=0", "boundaries.cold.temperature=0", "scalars.c.expansion=1"};
  const Settings from_below{"gravity=[-1, 0]", "initial.temperature=0.01 * cos(pi * y)"};
  const Settings chimney{
      "boundaries.rest={face: [y-, y+], type: open, temperature: -0.5, scalars: {c: {value: -0.5}}}"};
  for (const auto& [thermal, more] :
       {std::pair{Settings{}, Settings{}},
        {Settings{transient, "solver.time_step=0.02"}, Settings{}},
        {from_below, Settings{"initial.temperature=0", "scalars.c.initial=0.01 * cos(pi * y)"}},
        {chimney, Settings{"boundaries.rest.temperature=0"}}}) {
    SCOPED_TRACE(testing::PrintToString(thermal));
    job.solve(job.file, twin + thermal);
    const double heat_flow = job.number("boundaries/hot/heat_flow/total");
    const double energy = job.number("kinetic_energy");
    const double work = job.number("budgets/buoyant_production");
    job.solve(job.file, twin + thermal + isothermal + more, 2);
    EXPECT_GT(energy, 1e-4);
    EXPECT_CLOSE(flow_of(job, "boundaries/hot"), diffusivity * heat_flow, 1e-5);
    EXPECT_CLOSE(job.number("kinetic_energy"), energy, 1e-5);
    EXPECT_CLOSE(job.number("budgets/buoyant_production"), work, 1e-5);
  }
}

TEST(Scalars, GiveTheMeanAgeAtTheOutletAsVolumeOverFlow) {
  Job job;
  const Path file = job.write("room.yaml", stale_room);
  const Settings desk{"solids.desk={box: {x: [0.1, 0.2], y: [0, 0.05]}, temperature: 293}"};
  for (const auto& [settings, volume] : {std::pair{Settings{}, 0.06}, {desk, 0.055}}) {
    job.solve(file, settings, 2);
    EXPECT_CLOSE(-flow_of(job, "boundaries/door", "age"), volume, 1e-6);
    EXPECT_NEAR(flow_of(job, "boundaries/supply", "age"), 0, 1e-12);
    EXPECT_GT(job.number("scalars/age/min"), 0);
    EXPECT_THAT(job.output(), HasSubstr("flow into the fluid from"));
  }
  job.solve(file, {transient, "solver.end_time=4000", "statistics.from=3900", "mesh.x.cells=12", "mesh.y.cells=8"});
  EXPECT_CLOSE(-flow_of(job, "boundaries/door", "age"), 0.06, 1e-4);
}

TEST(Scalars, AreConservedInEveryMediumAndAroundSolids) {
  CavityJob job;
  const Settings closed{"radiation=~", transient, "scalars.c={lewis: 0.3, source: 0.25, initial: 1}",
                        "boundaries.cold.scalars.c.flux=0.2 * t"};
  job.solve(job.file, closed, 2);
  EXPECT_CLOSE(job.number("scalars/c/mean"), 1 + 0.25 * 2 + 0.1 * 4, 1e-12);

  const Settings block{"solids.s={box: {x: [0.5, 1], y: [0, 0.5]}, temperature: 0.3, scalars: {c: {flux: 0.1}}}"};
  job.solve(job.file, closed + block + Settings{"gravity=[0, 0]"}, 3);
  EXPECT_CLOSE(flow_of(job, "solids/s"), 0.1, 1e-12);
  EXPECT_CLOSE(job.number("scalars/c/mean"), 1.5 + (0.2 + 0.2) / 0.75, 1e-12);
  // A time step lets a little fluid through the solid, which must leave a uniform scalar as it is.
  job.solve(job.file, closed + block + Settings{"solids.s.scalars=~", "boundaries.cold.scalars=~"}, 2);
  for (const char* end : {"scalars/c/min", "scalars/c/max"}) EXPECT_CLOSE(job.number(end), 1.5, 1e-10);

  // A gas that expands keeps a uniform scalar uniform, but for the error of the step.
  job.solve(job.file, {"radiation=~", transient, "fluid.model=ideal_gas", "fluid.temperature_ratio=1.5",
                       "fluid.sutherland=0.4", "scalars.c={lewis: 0.3, source: 0.25, initial: 1}"});
  for (const char* end : {"scalars/c/min", "scalars/c/max"}) EXPECT_CLOSE(job.number(end), 1.5, 1e-3);
}

TEST(Scalars, PassBetweenARoundSolidAndTheWallsAsHeatDoes) {
  CavityJob job;
  const Settings rod{"solids.s={circle: {centre: [0.5, 0.45], radius: 0.21}, temperature: 1, scalars: {c: {value: 1}}}",
                     "mesh.x={from: 0, to: 1, cells: 32}", "mesh.y={from: 0, to: 1, cells: 32}"};
  for (const char* mode : both_modes) {
    job.solve(job.file, twin + rod + Settings{mode, "solver.max_time_step=0.01"}, 2);
    EXPECT_CLOSE(flow_of(job, "solids/s"), diffusivity * job.number("solids/s/heat_flow/total"), 2e-4);
  }
  job.solve(job.file, twin + rod + Settings{"solids.s.scalars.c={flux: 0.01}"}, 3);
  EXPECT_CLOSE(flow_of(job, "solids/s"), 0.01 * 2 * std::numbers::pi * 0.21, 0.01);
  EXPECT_CLOSE(-flow_of(job, "boundaries/hot") - flow_of(job, "boundaries/cold"), flow_of(job, "solids/s"), 1e-6);
}

TEST(Scalars, ResumeToTheLastDigit) {
  CavityJob job;
  const Settings settings = twin + Settings{transient,
                                            "solver.end_time=100",
                                            "scalars.c.expansion=-0.4",
                                            "scalars.d={lewis: 0.1, source: t}",
                                            "turbulence.model=vreman",
                                            "statistics={from: 0.2, fields: true}"};
  const auto results = [&] {
    return std::array{job.json("scalars"), job.json("boundaries"), text_of(job.path("out/profiles.csv")),
                      text_of(job.path("out/history.csv")), text_of(job.path("out/walls/hot.csv"))};
  };
  job.solve(job.file, settings + Settings{"solver.max_steps=40"}, 2);
  const auto unbroken = results();
  EXPECT_THAT(job.table("profiles.csv").header(), testing::IsSupersetOf({"c", "d", "d_variance"}));
  job.solve(job.file, settings + Settings{"solver.max_steps=25"}, 2);
  job.solve(job.file, settings + Settings{"solver.max_steps=40"}, 2, "--resume");
  EXPECT_EQ(results()[2], unbroken[2]);
  EXPECT_EQ(results()[3], unbroken[3]);
  EXPECT_EQ(results()[4], unbroken[4]);
}

TEST(Scalars, RefuseWhatCannotBe) {
  CavityJob job;
  for (const auto& [setting, words] :
       {std::pair{"scalars.age={lewis: 1, source: 1}", "has no steady state"},
        {"scalars.pressure={lewis: 1}", "Choose another"},
        {"scalars.d={initial: 1}", "scalars.d.diffusivity: is missing"},
        {"boundaries.rest.scalars.C={value: 1}", "is not a scalar of this case"},
        {"boundaries.hot.scalars.c.flux=1", "applies only to a condition without `value`"},
        {"boundaries.rest={face: [y-, y+], type: open, temperature: 0, scalars: {c: {flux: 1}}}", "is for a wall"},
        {"scalars.c.source=t", "uses t in a steady run"}}) {
    EXPECT_EQ(job.run(job.file, twin + Settings{setting}), 2) << setting;
    EXPECT_THAT(job.output(), AllOf(HasSubstr("scalars"), HasSubstr(words)));
  }
}

}  // namespace
}  // namespace radconv
