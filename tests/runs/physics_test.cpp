#include <gmock/gmock.h>

#include <cmath>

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
              {"gravity=[-1, 0]", "fluid.prandtl=1", "fluid.rayleigh=" + rayleigh, "radiation=null", "solver=null",
               "boundaries.hot.emissivity=null", "boundaries.cold.emissivity=null",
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

TEST(SteadyRolls, ConvergeThoughFreeToShiftAlongAPeriodicAxis) {
  CavityJob job;
  for (const std::string cells : {"14", "18", "20", "22", "24", "30"}) {
    job.solve(job.file, {"gravity=[-1, 0]", "mesh.y={from: 0, to: 2, cells: " + cells + "}", "mesh.periodic=[y]",
                         "boundaries.rest=null", "solver.advection=central"});
    EXPECT_GT(job.nusselt("hot"), 2) << cells;
    EXPECT_LT(job.number("energy_imbalance"), 1e-7) << cells;
  }
}

TEST(SteadyCavity, BalancesAndConvergesAtSecondOrder) {
  for (const auto& model : {{"radiation.model=none"}, each_model[0], each_model[1], each_model[2], each_model[3]}) {
    CavityJob job;
    std::vector<std::array<double, 2>> parts;
    for (const char* refinement : {"--refine 2", "--refine 4", "--refine 8"}) {
      job.solve(job.file, model, 1, refinement);
      parts.push_back({job.nusselt("hot", "conductive"), job.nusselt("hot", "radiative")});
      EXPECT_NEAR(job.nusselt("cold"), -job.nusselt("hot"), 1e-8);
    }
    // The two parts are taken apart, as their errors can cancel in the total.
    const auto change = [&](int n) {
      return std::abs(parts[n + 1][0] - parts[n][0]) + std::abs(parts[n + 1][1] - parts[n][1]);
    };
    EXPECT_GT(std::log2(change(0) / change(1)), 1.75) << model[0];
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

TEST(Ordinates, ReachesTheDiffusionLimitInFewIterations) {
  Job job;
  const Path slab = in_source("validation/radiating-slab/case.yaml");
  job.solve(slab, {"radiation.absorption=50", "radiation.planck=0.001"});
  const double exact = job.nusselt("hot");
  job.solve(slab, {"radiation.absorption=50", "radiation.planck=0.001", "radiation.model=ordinates"}, 1,
            "-- -ksp_max_it 20");
  EXPECT_CLOSE(job.nusselt("hot"), exact, 0.01);
}

TEST(Plate, ConvergesWithoutUndershootAndNamesItsCorrelation) {
  Job job;
  job.solve(in_source("cases/radiating-plate.yaml"), {}, 2);
  EXPECT_EQ(job.json("warnings"), "[]");
  EXPECT_LT(job.number("energy_imbalance"), 1e-8);
  EXPECT_GT(job.number("temperature/min"), -1e-9);
  EXPECT_EQ(job.json("correlation/name"), "radiating_plate");
  // The mean of eq. 17 over the plate, on which Gamma grows as the fourth root of the height.
  const double scale = std::pow(1e8 / 4, 0.25);
  const double gamma = 10 / scale;
  EXPECT_CLOSE(job.number("correlation/nusselt"),
               scale * (0.53997 * 4 / 3 + 1.16017 * gamma - 1.251 * 0.8 * gamma * gamma), 1e-3);
  EXPECT_CLOSE(job.number("correlation/computed"), job.nusselt("plate"), 1e-12);
}

TEST(Plate, ConvergesWhereTheFlowThroughTheTopTurns) {
  Job job;
  for (const char* model : {"radiation.model=thin_gas", "radiation.model=slab"}) {
    job.solve(in_source("cases/radiating-plate.yaml"),
              {model, "fluid.rayleigh=2.3456e9", "mesh.x.ratio=356.76", "solver.max_iterations=30"}, 2);
    EXPECT_LE(job.number("steps"), 8) << model;
  }
}

TEST(MeanVelocity, IsHeldByAUniformForce) {
  CavityJob job;
  for (const char* mode : both_modes) {
    job.solve(job.file,
              {mode, "solver.end_time=20", "fluid.rayleigh=100", "mesh.x.cells=48", "mesh.y={from: 0, to: 1, cells: 4}",
               "mesh.periodic=[y]", "boundaries.rest=null", "boundaries.hot.temperature=1",
               "boundaries.cold.temperature=0", "mean_velocity.y=0.1"},
              2);
    const Table profiles = job.table("profiles.csv");
    for (std::size_t row = 0; row < profiles.size(); ++row) {
      const double x = profiles.column("x")[row];
      const double exact = x * (1 - x) * (0.6 + (1 - 2 * x) / (12 * std::sqrt(0.71 / 100)));
      EXPECT_NEAR(profiles.column("velocity_y")[row], exact, 5e-4) << mode;
    }
  }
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
  EXPECT_CLOSE(job.table("walls/cold.csv").column("shear_y").at(0), 2 * std::sqrt(0.71e-4), 1e-7);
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
    EXPECT_LT(job.number("energy_imbalance"), 1e-10);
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
