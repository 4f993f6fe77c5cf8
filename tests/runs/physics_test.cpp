#include <fmt/core.h>
#include <gmock/gmock.h>

#include <cmath>
#include <numbers>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using testing::HasSubstr;

TEST(Rest, HoldsInOpenSurroundingsAtAnyTemperature) {
  for (const char* mode : both_modes) {
    CavityJob job;
    job.solve(job.file, {mode, thin_gas, "initial.temperature=0.7",
                         "boundaries={floor: {face: y-, type: wall, temperature: 0.7},"
                         " around: {face: [x-, x+, y+], type: open, temperature: 0.7}}"});
    EXPECT_LT(job.number("max_speed"), 1e-13) << mode;
  }
}

TEST(Rest, HoldsUnderStableStratificationOnAStronglyGradedMesh) {
  for (const char* mode : both_modes) {
    CavityJob job;
    job.solve(job.file, {mode, "gravity=[1, 0]", "fluid.rayleigh=1e7", "mesh.x.ratio=200", "mesh.x.cluster=start",
                         "solver.tolerance=1e-12", "initial.temperature=0.5 - x"});
    EXPECT_LT(job.number("max_speed"), 1e-12) << mode;
    EXPECT_NEAR(job.nusselt("hot"), 1, 1e-10) << mode;
  }
}

TEST(Rest, IsNotTheAnswerAboveOnset) {
  CavityJob job;
  const auto nusselt_at = [&](const std::string& rayleigh) {
    job.solve(job.file,
              {"gravity=[-1, 0]", "fluid.prandtl=1", "fluid.rayleigh=" + rayleigh,
               "boundaries.rest={face: [y-, y+], type: symmetry}"},
              1, "--refine 3");
    return job.nusselt("hot");
  };
  EXPECT_NEAR(nusselt_at("1600"), 1, 1e-9);
  EXPECT_EQ(job.json("warnings"), "[]");
  // Wen, Goluskin & Doering (2022), as transcribed.
  const double near_onset = nusselt_at("2000");
  EXPECT_CLOSE(near_onset, 1.212037, 0.005);
  const double well_above = nusselt_at("8000");
  EXPECT_CLOSE(well_above, 2.47633, 0.005);
}

TEST(SteadyCavity, BalancesAndConvergesAtSecondOrder) {
  for (const char* model : {"radiation.model=none", thin_gas}) {
    CavityJob job;
    std::vector<double> nusselt;
    for (const char* refinement : {"--refine 2", "--refine 4", "--refine 8"}) {
      job.solve(job.file, {model}, 1, refinement);
      nusselt.push_back(job.nusselt("hot"));
      EXPECT_NEAR(job.nusselt("cold"), -nusselt.back(), 1e-8);
    }
    EXPECT_NEAR(std::log2((nusselt[0] - nusselt[1]) / (nusselt[1] - nusselt[2])), 2, 0.25) << model;
  }
}

TEST(SteadyCavity, ConvergesAtExtremePrandtlNumbers) {
  CavityJob job;
  for (const char* prandtl : {"fluid.prandtl=0.02", "fluid.prandtl=1e6"}) {
    job.solve(job.file, {prandtl, "fluid.rayleigh=1e5"}, 1, "--refine 4");
    EXPECT_EQ(job.json("status"), "converged");
    EXPECT_LT(job.number("energy_imbalance"), 1e-8);
    const double direct = job.nusselt("hot");
    job.solve(job.file, {prandtl, "fluid.rayleigh=1e5", "solver.linear=multigrid"}, 2, "--refine 4");
    EXPECT_CLOSE(job.nusselt("hot"), direct, 1e-7);
  }
}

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

TEST(Invariance, UnderTurningAndMirroringTheCase) {
  for (const char* mode : both_modes) {
    Job job;
    std::vector<double> nusselt;
    for (const char* axes : {"xyz", "yzx", "zxy", "xzy", "yxz", "zyx"}) {
      job.solve(job.write("box.yaml", turned_box(axes, nusselt.size() % 2 == 1)), {mode});
      nusselt.push_back(job.nusselt("hot"));
      EXPECT_CLOSE(nusselt.back(), nusselt.front(), 1e-9) << axes << ", " << mode;
      EXPECT_LT(job.number("max_divergence"), 1e-11);
    }
  }
}

TEST(Invariance, Between2DAnd3DBetweenMirrors) {
  for (const char* mode : both_modes) {
    CavityJob job;
    job.solve(job.file, {mode, thin_gas, "solver.time_step=0.02"});
    const double flat = job.nusselt("hot");
    job.solve(job.file, {mode, thin_gas, "solver.time_step=0.02", "gravity=[0, -1, 0]",
                         "mesh.z={from: 0, to: 0.9, cells: 3}", "boundaries.mirrors={face: [z-, z+], type: symmetry}"});
    EXPECT_CLOSE(job.nusselt("hot"), flat, 1e-8) << mode;
  }
}

TEST(Invariance, UnderTheNumberOfRanks) {
  for (const char* mode : {"solver.max_steps=1", "solver.end_time=3", "solver.mode=steady"}) {
    CavityJob job;
    std::vector<std::vector<double>> fluxes;
    for (const int ranks : {1, 3, 4}) {
      job.solve(job.file,
                {transient, mode, thin_gas, "initial.noise=0.1", "boundaries.hot.temperature=-0.5",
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
      {thin_gas, "mesh.x.to=0.02", "mesh.y.to=0.02", "scales={length: 0.02, temperature: 100}", "gravity=[0, -9.81]",
       "radiation.planck=null", "radiation.absorption=10", "boundaries.hot.temperature=350",
       "boundaries.cold.temperature=250",
       fmt::format("fluid={{density: 1.2, specific_heat: {}, conductivity: {}, kinematic_viscosity: {}, expansion: {},"
                   " reference_temperature: 300}}",
                   conductivity / (1.2 * diffusivity), conductivity, viscosity,
                   1e4 * viscosity * diffusivity / (9.81 * 100 * std::pow(length, 3)))});
  EXPECT_CLOSE(job.nusselt("hot"), dimensionless, 1e-8);
  EXPECT_CLOSE(job.number("boundaries/hot/heat_flux/total"), dimensionless * conductivity * 100 / length, 1e-8);
  EXPECT_EQ(job.number("boundaries/hot/temperature"), 350);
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

TEST(Boundaries, ConvectionAndFluxGiveTheConductionProfile) {
  CavityJob job;
  job.solve(job.file, {"gravity=[0, 0]", "boundaries.hot={face: x-, type: wall, heat_flux: 3}",
                       "boundaries.cold={face: x+, type: wall, convection: {coefficient: 2, temperature: -1}}"});
  EXPECT_NEAR(job.number("boundaries/cold/temperature"), 0.5, 1e-8);
  EXPECT_NEAR(job.number("boundaries/hot/temperature"), 3.5, 1e-8);
}

TEST(Boundaries, AMovingWallDragsCouetteFlowUnlessTheOtherSlips) {
  CavityJob job;
  std::vector<std::string> couette{"gravity=[0, 0]", "mesh.periodic=[y]", "boundaries.rest=null",
                                   "boundaries.hot.velocity=[0, 2]"};
  job.solve(job.file, couette);
  EXPECT_CLOSE(job.table("walls/cold.csv").value("shear_y"), 2 * std::sqrt(0.71e-4), 1e-7);
  couette.emplace_back("boundaries.cold.slip=true");
  job.solve(job.file, couette);
  EXPECT_NEAR(job.number("kinetic_energy"), 2, 1e-7);
}

TEST(Boundaries, AnInletFeedsPoiseuilleFlowToAnOpening) {
  for (const char* mode : both_modes) {
    CavityJob job;
    job.solve(job.file,
              {mode, "solver.end_time=30", "gravity=[0, 0]", "fluid.rayleigh=100", "mesh.y={from: 0, to: 3, cells: 16}",
               "boundaries.rest={face: y+, type: open, temperature: 0}", "output.probes.p=[0.5, 1]",
               "boundaries.feed={face: y-, type: inlet, temperature: 0, velocity: [0, 6*x*(1 - x)]}"},
              2, "--refine 3");
    EXPECT_CLOSE(job.table("history.csv").column("p_pressure").back(), 2 * 12 * std::sqrt(0.71e-2), 0.005) << mode;
    EXPECT_NEAR(job.number("boundaries/feed/volume_flow") + job.number("boundaries/rest/volume_flow"), 0, 1e-10);
    EXPECT_LT(job.number("energy_imbalance"), 1e-8);
  }
}

TEST(Boundaries, InflowWithoutAWayOutIsRefused) {
  CavityJob job;
  EXPECT_EQ(job.run(job.file, {"boundaries.hot={face: x-, type: inlet, temperature: 0, velocity: [1, 0]}"}, 2), 2);
  EXPECT_THAT(job.output(), HasSubstr("no way out"));
  EXPECT_FALSE(std::filesystem::exists(job.path("out")));
}

TEST(Boundaries, APlumeLeavesThroughALowOpenTop) {
  for (const char* top : {"boundaries.top={face: [y+, x-, x+], type: open, temperature: 0}",
                          "boundaries.top={face: y+, within: {x: [-1, 0.5]}, type: open, temperature: 0}"}) {
    Job job;
    const bool walled = std::string(top).find("within") != std::string::npos;
    job.solve(
        job.write(
            "plume.yaml",
            R"yaml(mesh: {x: {from: -1, to: 1, cells: 96}, y: {from: 0, to: 0.75, cells: 48, cluster: start, ratio: 3}}
fluid: {rayleigh: 1e7, prandtl: 0.7}
gravity: [0, -1]
boundaries:
  floor: {face: y-, type: wall}
  heater: {face: y-, within: {x: [-0.5, 0.25]}, type: wall, temperature: 1}
initial: {noise: 0.001}
solver: {mode: transient, end_time: 40}
)yaml"),
        {top, walled ? "boundaries.floor.face=[y-, y+, x-, x+]" : "boundaries.floor.face=y-"}, 2);
    const std::vector<double> energy = job.table("history.csv").column("kinetic_energy");
    EXPECT_GT(energy.back(), 1e-3);
    EXPECT_LT(*std::max_element(energy.begin(), energy.end()), 0.1);
    EXPECT_NEAR(job.number("boundaries/top/volume_flow"), 0, 1e-9);
    EXPECT_LT(job.number("energy_imbalance"), 1e-4);
    EXPECT_LT(job.number("temperature/mean"), 0.15);
  }
}

TEST(Boundaries, WhatEntersIsAmbient) {
  CavityJob job;
  job.solve(job.file, {transient, "solver.end_time=20", "gravity=[0, 0]", "fluid.rayleigh=1e8", "initial.temperature=1",
                       "solver.advection=bounded", "boundaries.hot={face: x-, type: open, temperature: 0.25}",
                       "boundaries.cold={face: x+, type: open, temperature: 0.25}", "boundaries.rest.slip=true",
                       "body_force=[0.5, 0]"});
  EXPECT_NEAR(job.number("temperature/max"), 0.25, 1e-6);
  EXPECT_NEAR(job.number("max_speed"), 1, 1e-6) << "Bernoulli: u^2/2 = force times length";
}

}  // namespace
}  // namespace radconv
