#include <fmt/format.h>
#include <gmock/gmock.h>

#include <cmath>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using testing::HasSubstr;

/// A radiating box with one-sided grading. Its own axes a, b, c lie along `axes`, reversed if `flipped`.
std::string turned_box(const std::string& axes, bool flipped) {
  const auto gravity = [&](char axis) { return (flipped ? -1 : 1) * std::array{0.2, -1.0, 0.1}.at(axes.find(axis)); };
  return fmt::format(R"yaml(mesh:
  {0}: {{from: 0, to: 1, cells: 12, cluster: {3}, ratio: 4}}
  {1}: {{from: 0, to: 2, cells: 20, cluster: {3}, ratio: 3}}
  {2}: {{from: 0, to: 0.7, cells: 7, cluster: {3}, ratio: 2}}
fluid: {{rayleigh: 1e4, prandtl: 0.71, temperature_ratio: 3}}
gravity: [{6}, {7}, {8}]
radiation: {{model: thin_gas, axis: {0}, absorption: 0.2, planck: 0.1}}
boundaries:
  hot: {{face: {0}{4}, type: wall, temperature: 0.5, emissivity: 0.8}}
  cold: {{face: {0}{5}, type: wall, convection: {{coefficient: 9, temperature: -0.5}}, emissivity: 0.5}}
  rest: {{face: [{1}-, {1}+, {2}-, {2}+], type: wall}}
solver: {{mode: steady, end_time: 2, tolerance: 1e-11}}
)yaml",
                     axes[0], axes[1], axes[2], flipped ? "end" : "start", flipped ? '+' : '-', flipped ? '-' : '+',
                     gravity('x'), gravity('y'), gravity('z'));
}

class EachModel : public testing::TestWithParam<std::size_t> {
 protected:
  const std::vector<std::string>& model = each_model[GetParam()];
};
INSTANTIATE_TEST_SUITE_P(Invariance, EachModel, testing::Range<std::size_t>(0, 4), [](const auto& test) {
  return each_model[test.param][0].substr(std::string("radiation.model=").size());
});

TEST_P(EachModel, UnderTurningAndMirroringTheCase) {
  for (const char* mode : both_modes) {
    Job job;
    std::vector<double> nusselt;
    for (const char* axes : {"xyz", "yzx", "zxy", "xzy", "yxz", "zyx"}) {
      job.solve(job.write("box.yaml", turned_box(axes, nusselt.size() % 2 == 1)),
                model + std::vector<std::string>{mode});
      nusselt.push_back(job.nusselt("hot"));
      EXPECT_CLOSE(nusselt.back(), nusselt.front(), 1e-9) << axes << ", " << mode;
      EXPECT_LT(job.number("max_divergence"), 1e-11);
    }
  }
}

TEST_P(EachModel, Between2DAnd3DBetweenMirrors) {
  for (const char* mode : both_modes) {
    CavityJob job;
    const std::vector<std::string> settings =
        model + std::vector<std::string>{mode, without_lag, "solver.time_step=0.02"};
    job.solve(job.file, settings);
    const double flat = job.nusselt("hot");
    job.solve(job.file, settings + std::vector<std::string>{"gravity=[0, -1, 0]", "mesh.z={from: 0, to: 0.9, cells: 3}",
                                                            "boundaries.mirrors={face: [z-, z+], type: symmetry}"});
    EXPECT_CLOSE(job.nusselt("hot"), flat, 1e-8) << mode;
  }
}

TEST_P(EachModel, UnderTheNumberOfRanks) {
  for (const char* mode : {"solver.max_steps=1", "solver.end_time=3", "solver.mode=steady"}) {
    CavityJob job;
    std::vector<std::vector<double>> fluxes;
    for (const int ranks : {1, 3, 4}) {
      job.solve(
          job.file,
          model +
              std::vector<std::string>{
                  transient, mode, "initial.noise=0.1", "boundaries.hot.temperature=-0.5",
                  "output.probes.p=[0.01, 0.3]", "mesh.y.ratio=1",
                  "boundaries.patch={face: x-, within: {y: [0.25, 0.375]}, type: wall, temperature: 2, emissivity: 1}"},
          ranks);
      fluxes.push_back(job.table("walls/cold.csv").column("radiative_flux"));
      fluxes.back().insert(fluxes.back().end(),
                           {job.nusselt("patch"), job.table("history.csv").column("p_temperature").back()});
      EXPECT_THAT(fluxes.back(), testing::Pointwise(testing::DoubleNear(1e-7), fluxes.front()))
          << mode << ", " << ranks;
    }
  }
}

TEST_P(EachModel, UnderTheChoiceOfSolver) {
  CavityJob job;
  job.solve(job.file, model + std::vector<std::string>{"solver.advection=central", "solver.linear=multigrid"}, 2);
  const double steady = job.nusselt("hot");
  job.solve(job.file, model + std::vector<std::string>{transient, "solver.end_time=150"});
  EXPECT_CLOSE(job.nusselt("hot"), steady, 1e-7);
  EXPECT_LT(job.number("energy_imbalance"), 1e-10);
}

TEST_P(EachModel, UnderSplittingTwoAxes) {
  Job job;
  const Path box = job.write("box.yaml", turned_box("xyz", false));
  job.solve(box, model);
  const double alone = job.nusselt("hot");
  job.solve(box, model + std::vector<std::string>{"ranks=[2, 1, 2]", "solver.linear=multigrid"}, 4);
  EXPECT_CLOSE(job.nusselt("hot"), alone, 1e-9);
}

TEST_P(EachModel, UnderSplittingBothAxesIn2D) {
  CavityJob job;
  const std::vector<std::string> periodic{"mesh.periodic=[y]", "boundaries.rest=null", "mesh.y.ratio=1",
                                          "statistics.from=1"};
  for (const auto& settings : {model + std::vector<std::string>{"solver.stability=skip"},
                               model + std::vector<std::string>{transient, "initial.noise=0.1"},
                               model + periodic + std::vector<std::string>{transient, "initial.noise=0.1"}}) {
    job.solve(job.file, settings);
    const std::vector<double> alone = job.table("profiles.csv").column("temperature");
    job.solve(job.file, settings + std::vector<std::string>{"ranks=[2, 2]"}, 4);
    EXPECT_THAT(job.table("profiles.csv").column("temperature"), testing::Pointwise(testing::DoubleNear(1e-8), alone));
  }
}

TEST(Invariance, UnderStiffDiffusionAlongASplitAxis) {
  Job job;
  const std::vector<std::string> settings{"mesh.x.cells=96", "mesh.y.cells=70", "mesh.z.cells=67", "solver.max_steps=2",
                                          "solver.time_step=0.2"};
  job.solve(in_source("benchmarks/step.yaml"), settings);
  const double energy = job.number("kinetic_energy");
  const double nusselt = job.nusselt("floor");
  job.solve(in_source("benchmarks/step.yaml"), settings + std::vector<std::string>{"ranks=[1, 1, 2]"}, 2);
  EXPECT_CLOSE(job.number("kinetic_energy"), energy, 1e-12);
  EXPECT_CLOSE(job.nusselt("floor"), nusselt, 1e-11);
  EXPECT_LT(job.number("max_divergence"), 1e-11);
}

TEST(Invariance, BetweenSIAndDimensionlessUnits) {
  CavityJob job;
  job.solve(job.file, {thin_gas});
  const double dimensionless = job.nusselt("hot");
  const double length = 0.02;
  const double viscosity = 1.5e-5;
  const double conductivity = 0.1 * 4 * 5.670374419e-8 * std::pow(300, 3) * length;
  const double diffusivity = viscosity / 0.71;
  job.solve(
      job.file,
      {thin_gas, "mesh.x.to=0.02", "mesh.y.to=0.02", "scales={length: 0.02, temperature: 50}", "gravity=[0, -9.81]",
       "radiation.planck=null", "radiation.absorption=10", "boundaries.hot.temperature=325",
       "boundaries.cold.temperature=275",
       fmt::format("fluid={{density: 1.2, specific_heat: {}, conductivity: {}, kinematic_viscosity: {}, expansion: {},"
                   " reference_temperature: 300}}",
                   conductivity / (1.2 * diffusivity), conductivity, viscosity,
                   1e4 * viscosity * diffusivity / (9.81 * 50 * std::pow(length, 3)))});
  EXPECT_CLOSE(job.nusselt("hot"), dimensionless, 1e-8);
  EXPECT_CLOSE(job.number("boundaries/hot/heat_flux/total"), dimensionless * conductivity * 50 / length, 1e-8);
  EXPECT_EQ(job.number("boundaries/hot/temperature"), 325);
}

TEST(Invariance, UnderTheChoiceOfPressureSolver) {
  CavityJob job;
  job.solve(job.file, {transient, "boundaries.cold={face: x+, type: open, temperature: 0}"});
  const double direct = job.number("kinetic_energy");
  job.solve(job.file,
            {transient, "boundaries.cold={face: x+, type: open, temperature: 0}", "solver.pressure=multigrid"}, 2,
            "-- -ksp_view");
  EXPECT_THAT(job.output(), HasSubstr("type: cg"));
  EXPECT_CLOSE(job.number("kinetic_energy"), direct, 1e-8);
}

}  // namespace
}  // namespace radconv
