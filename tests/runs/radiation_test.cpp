#include <gmock/gmock.h>

#include <cmath>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using testing::HasSubstr;
using Settings = std::vector<std::string>;

constexpr const char* lagging = "radiation.tolerance=0.001";

/// Those that can lag, on the small cavity.
std::vector<Settings> lagging_models() {
  std::vector<Settings> models(each_model.begin() + 1, each_model.end());
  models.push_back({"radiation.model=surfaces", "boundaries.rest.emissivity=0.9"});
  models.push_back(models[2] + Settings{"radiation.scattering=5"});
  return models;
}

class Lagging : public CavityJob, public testing::TestWithParam<Settings> {
 public:
  const Settings settings = GetParam() + Settings{transient, "fluid.rayleigh=1e6", "radiation.planck=0.3"};
};
INSTANTIATE_TEST_SUITE_P(Radiation, Lagging, testing::ValuesIn(lagging_models()));

TEST_P(Lagging, FollowsConvergedTransferFromASuddenStart) {
  const Settings steps = settings + Settings{"solver.time_step=0.03", "solver.end_time=12"};
  solve(file, steps + Settings{without_lag});
  const std::vector<double> converged = table("history.csv").column("nusselt_cold");
  solve(file, steps + Settings{lagging});
  const std::vector<double> lagged = table("history.csv").column("nusselt_cold");
  EXPECT_NE(lagged, converged);
  for (std::size_t n = 0; n < converged.size(); ++n) ASSERT_NEAR(lagged[n] / converged[n], 1, 2e-3) << "step " << n;
}

TEST_P(Lagging, SettlesOnTheSteadyAnswer) {
  const Settings mild = GetParam() + Settings{"solver.advection=central", "fluid.rayleigh=3e4", "radiation.planck=0.5"};
  solve(file, mild);
  const double steady = nusselt("hot");
  solve(file, mild + Settings{transient, lagging, "solver.end_time=250"});
  EXPECT_CLOSE(nusselt("hot"), steady, 1e-6);
}

TEST_P(Lagging, IsTheSameOnOtherRanksAndAfterARestart) {
  const Settings steps = settings + Settings{lagging, "solver.time_step=0.03"};
  solve(file, steps + Settings{"solver.end_time=6"});
  const double unbroken = nusselt("cold");
  solve(file, steps + Settings{"solver.end_time=6"}, 3);
  EXPECT_CLOSE(nusselt("cold"), unbroken, 1e-8);
  for (const int ranks : {1, 2}) {
    solve(file, steps + Settings{"solver.max_steps=151", "solver.end_time=6"});
    solve(file, steps + Settings{"solver.end_time=6"}, ranks, "--resume");
    EXPECT_CLOSE(nusselt("cold"), unbroken, ranks == 1 ? 0 : 2e-3);
  }
}

TEST_P(Lagging, ConservesEnergy) {
  // Without re-radiating walls, the time step itself balances to rounding.
  const Settings held = settings + Settings{lagging, "solver.end_time=10", "boundaries.rest.temperature=0.2"};
  solve(file, held);
  EXPECT_LT(number("energy_imbalance"), 1e-11);
}

TEST(ImplicitEmission, AThickHotGasDoesNotSetTheTimeStep) {
  CavityJob job;
  const Settings thick{transient, "solver.end_time=4", "radiation.absorption=300", "radiation.planck=0.001",
                       "radiation.directions=8"};
  for (const Settings& model : std::vector(each_model.begin() + 1, each_model.end())) {
    job.solve(job.file, model + thick);
    const double nusselt = job.nusselt("hot");
    // The gas emits its heat 14,000 times in a unit of time.
    EXPECT_LT(job.number("steps"), 150) << model[0];
    job.solve(job.file, model + thick + Settings{"solver.max_time_step=0.005"});
    EXPECT_CLOSE(nusselt, job.nusselt("hot"), 3e-3) << model[0];
  }
}

TEST(ImplicitEmission, AWaveInAnOpaqueGasDecaysAtRosselandsRate) {
  Job job;
  const Path file = job.write("wave.yaml", R"yaml(
mesh: {x: {from: 0, to: 1, cells: 64}, y: {from: 0, to: 1, cells: 1}, periodic: y}
fluid: {rayleigh: 1, prandtl: 1, temperature_ratio: 1000}
gravity: [0, 0]
radiation: {model: p1, axis: x, absorption: 2000, planck: 1e-4, directions: 32}
boundaries: {walls: {face: [x-, x+], type: wall, temperature: 0, emissivity: 1}}
initial: {temperature: sin(pi * x)}
solver: {mode: transient, end_time: 0.02}
)yaml");
  const double diffusivity = 1 + 4 / (3 * 2000 * 1e-4);
  for (const std::string model : {"p1", "slab", "ordinates"}) {
    job.solve(file, {"radiation.model=" + model}, 2);
    EXPECT_CLOSE(job.number("temperature/mean"), 2 / M_PI * std::exp(-diffusivity * M_PI * M_PI * 0.02), 0.01) << model;
    EXPECT_LT(job.number("steps"), 200) << model;
    EXPECT_LT(job.number("energy_imbalance"), 1e-10) << model;
  }
}

constexpr const char* banded_plate = R"yaml(
mesh: {x: {from: 0, to: 0.1, cells: 24, cluster: start, ratio: 10}, y: {from: 0, to: 0.1, cells: 12}}
fluid: {name: air}
gravity: [0, -9.81]
radiation: {model: thin_gas, axis: x, bands: [{to: 8 um, absorption: 2}, {absorption: 2}]}
boundaries:
  plate: {face: x-, type: wall, power: 50, emissivity: [0.6, 0.6]}
  room: {face: [x+, y-, y+], type: open, temperature: 300}
)yaml";

TEST(Bands, AlikeGiveTheGreyGasInEveryModel) {
  Job job;
  const Path file = job.write("plate.yaml", banded_plate);
  for (const std::string model : {"thin_gas", "p1", "slab", "ordinates"}) {
    job.solve(file, {"radiation.model=" + model});
    const double banded = job.number("boundaries/plate/temperature");
    if (model == "thin_gas") {
      EXPECT_CLOSE(job.number("boundaries/plate/spectral_means/at_layer_edge/absorption"), 2, 1e-12);
      EXPECT_CLOSE(job.number("boundaries/plate/spectral_means/emissivity_of_flux"), 0.6, 1e-12);
    }
    job.solve(file, {"radiation.model=" + model, "radiation.bands=null", "radiation.absorption=2",
                     "boundaries.plate.emissivity=0.6"});
    EXPECT_CLOSE(banded - 300, job.number("boundaries/plate/temperature") - 300, 1e-6) << model;
  }
}

TEST(Bands, ThatDifferAndScatterAreTheSameOnAnyRanks) {
  Job job;
  const Path file = job.write("plate.yaml", banded_plate);
  for (const std::string model : {"thin_gas", "p1", "slab", "ordinates"}) {
    for (const std::string solver : {"{stability: skip}", "{mode: transient, end_time: 0.05, time_step: 0.01}"}) {
      const Settings settings{"radiation.model=" + model,
                              "solver=" + solver,
                              "radiation.directions=32",
                              "radiation.bands=[{to: 8 um, absorption: 1}, {absorption: 9}]",
                              model == "thin_gas" ? "radiation.scattering=0" : "radiation.scattering=4",
                              "boundaries.plate.emissivity=[0.9, 0.3]"};
      job.solve(file, settings);
      const double alone = job.number("boundaries/plate/temperature") - 300;
      job.solve(file, settings + Settings{"ranks=[2, 1]"}, 2);
      EXPECT_CLOSE(job.number("boundaries/plate/temperature") - 300, alone, 1e-6) << model << solver;
    }
  }
}

TEST(Ordinates, AreTheSameWhenTheirRowsAreHandedOnInPieces) {
  CavityJob job;
  const std::vector<std::string> cube{
      "mesh.x.cells=35",
      "mesh.y.cells=8",
      "mesh.z={from: 0, to: 1, cells: 8}",
      "mesh.periodic=z",
      "gravity=[0, -1, 0]",
      "radiation={model: ordinates, absorption: 2, planck: 0.1, directions: 8, tolerance: 0}",
      "boundaries.rest.emissivity=0.3",
      "initial.temperature=0.3 * sin(2 * pi * z) * x * y",
      "solids.block={box: {x: [0.3, 0.5], y: [0, 0.5], z: [0.25, 0.5]}, temperature: 0.2, emissivity: 0.7}",
      "solver={mode: transient, max_steps: 2, time_step: 1e-3}"};
  const auto measures = [&] {
    return std::array{job.nusselt("hot", "radiative"), job.nusselt("cold", "radiative"),
                      job.number("entropy/radiative")};
  };
  job.solve(job.file, cube);
  const std::array alone = measures();
  for (const char* ranks : {"ranks=[1, 3, 1]", "ranks=[1, 1, 3]"}) {
    job.solve(job.file, cube + std::vector<std::string>{ranks}, 3);
    EXPECT_THAT(measures(), testing::Pointwise(testing::DoubleNear(1e-8), alone)) << ranks;
  }
}

TEST(Bands, AreRefusedClearlyWhereTheyMakeNoSense) {
  Job job;
  const Path file = job.write("plate.yaml", banded_plate);
  const std::map<std::string, std::string> refusals{
      {"radiation.bands=[{to: 8 um}, {to: 9 um}]", "no `to`"},
      {"radiation.bands=[{to: 8 um}, {to: 2 um}, {}]", "rising wavelength"},
      {"radiation.bands=[{}, {}]", "band 1 has no `to`"},
      {"radiation.bands=[]", "empty"},
      {"radiation.bands=[{absorption: 1}]", "one for each band"},
      {"radiation.absorption=1", "Keep one of the two"},
      {"radiation.scattering=1", "cannot scatter"},
      {"radiation.model=surfaces", "clear gas"}};
  for (const auto& [setting, message] : refusals) {
    EXPECT_EQ(job.run(file, {setting}), 2) << setting;
    EXPECT_THAT(job.output(), HasSubstr(message));
  }
}

}  // namespace
}  // namespace radconv
