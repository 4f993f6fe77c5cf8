#include <gmock/gmock.h>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using testing::HasSubstr;
using Settings = std::vector<std::string>;

const Settings turbulent{transient,
                         "fluid.rayleigh=3e7",
                         "mesh.x.cells=12",
                         "mesh.y.cells=14",
                         "mesh.z={from: 0, to: 0.5, cells: 6}",
                         "mesh.periodic=[z]",
                         "gravity=[0, -1, 0]",
                         "initial.noise=0.3",
                         "statistics={from: 0.5, fields: true}",
                         "output.probes.p=[0.2, 0.3, 0.1]",
                         "solver.end_time=100"};
const Settings gas{"fluid.model=ideal_gas", "fluid.temperature_ratio=1.5", "fluid.sutherland=0.4"};
const Settings les{"turbulence.model=les"};
const Settings bounded{"solver.advection=bounded"};

TEST(LargeEddies, LeaveALaminarFlowAsItIs) {
  CavityJob job;
  const Settings laminar{transient, "fluid.rayleigh=1e5", "mesh.x.cells=24", "mesh.y.cells=24", "solver.end_time=60"};
  for (const Settings& fluid : {Settings{}, {"fluid.prandtl=7"}, {"fluid.prandtl=100"}}) {
    job.solve(job.file, laminar + fluid);
    const double nusselt = job.nusselt("hot");
    job.solve(job.file, laminar + fluid + les);
    EXPECT_CLOSE(job.nusselt("hot"), nusselt, 0.005);
    EXPECT_LT(job.number("turbulence/modelled_share/dissipation"), 0.02);
  }
  EXPECT_THAT(job.output(), HasSubstr("three dimensions"));
}

// The relaxation of heat is then ten times as strong, and the step must allow for it.
TEST(LargeEddies, StayStableInAFastStreamOfOil) {
  Job job;
  job.solve(job.write("stream.yaml", R"yaml(
mesh: {x: {from: 0, to: 1, cells: 16}, y: {from: 0, to: 1, cells: 4}, periodic: [x, y]}
fluid: {rayleigh: 1e10, prandtl: 100}
gravity: [0, 0]
turbulence: {model: les}
initial: {temperature: "x < 0.5 ? 1 : 0", velocity: [1, 0]}
solver: {mode: transient, end_time: 20}
)yaml"));
  EXPECT_LT(job.number("temperature/max"), 1);
  EXPECT_CLOSE(job.number("temperature/mean"), 0.5, 1e-12);
}

TEST(LargeEddies, KeepTemperaturesWithinTheirBounds) {
  CavityJob job;
  job.solve(job.file, turbulent + les + Settings{"fluid.rayleigh=1e9", "solver.end_time=30"});
  EXPECT_LT(job.number("temperature/max"), 0.501);
  EXPECT_GT(job.number("temperature/min"), -0.501);
}

/// Conduction over half of one of these cells would give 0.3 W/(m² K).
TEST(LargeEddies, HaveAWallLawOnASolidAndResumeWithIt) {
  Job job;
  const Path file = job.write(
      "person.yaml",
      R"yaml(mesh: {x: {from: 0, to: 2, cells: 12}, y: {from: 0, to: 2.5, cells: 15}, z: {from: 0, to: 2, cells: 12}}
fluid: {name: air}
gravity: [0, -9.81, 0]
turbulence: {model: les}
solids:
  person: {box: {x: [0.833333333333, 1.166666666667], y: [0, 1.5], z: [0.833333333333, 1.166666666667]}, temperature: 303}
boundaries:
  floor: {face: y-, type: wall}
  room: {face: [x-, x+, y+, z-, z+], type: open, temperature: 293}
solver: {end_time: 40}
statistics: {from: 20}
)yaml");
  job.solve(file, {}, 2);
  const double heat_flow = job.number("solids/person/heat_flow/total");
  EXPECT_CLOSE(heat_flow / (10 * (2 + 1.0 / 9)), 3, 0.25);
  job.solve(file, {"solver.max_steps=30"}, 2);
  job.solve(file, {}, 2, "--resume");
  EXPECT_CLOSE(job.number("solids/person/heat_flow/total"), heat_flow, 1e-9);
}

TEST(LargeEddies, NeedATransientRun) {
  CavityJob job;
  EXPECT_EQ(job.run(job.file, les), 2);
  EXPECT_THAT(job.output(), HasSubstr("Set solver.mode: transient"));
}

TEST(LargeEddies, SayBeforehandWhereTheyFallShort) {
  Job job;
  EXPECT_EQ(job.call("check '" + in_source("cases/methanol-fire.yaml").string() + "' --refine 0.3"), 0);
  EXPECT_THAT(job.output(), HasSubstr("far too short"));
}

TEST(LargeEddies, CloseTheBudgetsWithAnEddyViscosityToo) {
  Job job;
  job.solve(in_source("validation/coarse-layers/layer.yaml"),
            {"turbulence.model=vreman", "mesh.z.ratio=2", "solver.end_time=160", "statistics.from=40"}, 1,
            "--refine 0.7");
  EXPECT_CLOSE(job.number("budgets/viscous_dissipation"), job.number("budgets/buoyant_production"), 0.02);
  EXPECT_CLOSE(job.number("nusselt_routes/volume_flux"), job.number("nusselt_routes/walls"), 0.01);
  EXPECT_GT(job.number("turbulence/modelled_share/dissipation"), 0.2);
  EXPECT_GT(job.number("boundaries/floor/viscous_sublayer/cells"), 0);
  EXPECT_THAT(job.output(), HasSubstr("the thermal layer on 'floor' holds only"));
}

std::vector<double> eddy_results_of(const Job& job) {
  std::vector<double> all{job.nusselt("hot"), job.number("budgets/viscous_dissipation"),
                          job.number("probes/p/temperature")};
  for (const char* name : {"history.csv", "walls/hot.csv"}) {
    const Table table = job.table(name);
    for (const std::string& column : table.header()) {
      for (const double value : table.column(column)) all.push_back(value);
    }
  }
  return all;
}

class VaryingMedium : public testing::TestWithParam<Settings> {};
INSTANTIATE_TEST_SUITE_P(
    Each, VaryingMedium,
    testing::Values(les + each_model[3] + Settings{without_lag},
                    les + bounded + Settings{"boundaries.rest={face: [y-, y+], type: open, temperature: 0}"},
                    Settings{"turbulence.model=amd",
                             "solids.block={box: {x: [0.3, 0.6], y: [0, 0.4]}, conductivity: 10, heat_capacity: 2}"},
                    gas + Settings{"fluid.rayleigh=1e3"}, gas + les + each_model[2] + Settings{without_lag},
                    gas + les + bounded));

TEST_P(VaryingMedium, GivesTheSameRunOnAnyRanksAndAfterAStop) {
  CavityJob job;
  const Settings settings = turbulent + GetParam();
  job.solve(job.file, settings + Settings{"solver.max_steps=40"});
  EXPECT_LT(job.number("energy_imbalance"), 1e-10);
  const std::vector<double> unbroken = eddy_results_of(job);
  for (const int ranks : {1, 4}) {
    job.solve(job.file, settings + Settings{"solver.max_steps=23"});
    job.solve(job.file, settings + Settings{"solver.max_steps=40"}, ranks, "--resume");
    const std::vector<double> resumed = eddy_results_of(job);
    ASSERT_EQ(resumed.size(), unbroken.size());
    double largest = 0;
    for (std::size_t n = 0; n < resumed.size(); ++n)
      largest = std::max(largest, std::abs(resumed[n] - unbroken[n]) / (1 + std::abs(unbroken[n])));
    EXPECT_LE(largest, ranks == 1 ? 0 : 1e-7);
  }
}

}  // namespace
}  // namespace radconv
