#include <fmt/format.h>
#include <gtest/gtest.h>
#include <vtkCellData.h>
#include <vtkDataArray.h>
#include <vtkNew.h>
#include <vtkPolyData.h>
#include <vtkXMLPolyDataReader.h>

#include <numbers>

#include "runs/still_box.hpp"

namespace radconv {
namespace {

using Settings = std::vector<std::string>;

const Settings heated_rod{
    "gravity=[0, -0.01]",
    "boundaries.hot.emissivity=0.8",
    "boundaries.cold.emissivity=0.5",
    "solids.rod={circle: {centre: [0.04, 0.05], radius: 0.021}, conductivity: 1, heat_capacity: 1e4}",
    "solids.rod.power=5",
    "solids.rod.emissivity=0.9"};

constexpr std::array along_one_axis{
    "radiation={model: slab, axis: x, bands: [{to: 4 um, absorption: 20, scattering: 2}, {absorption: 3}]}",
    "radiation={model: thin_gas, axis: x, bands: [{to: 4 um, absorption: 2}, {absorption: 0.3}]}"};

TEST(RadiationAlongAnAxis, TakesASolidsFaceForAWall) {
  BoxJob job;
  for (const char* model : along_one_axis) {
    for (const std::string far :
         {"type: wall, temperature: 400, emissivity: 0.7", "type: symmetry", "type: open, temperature: 400"}) {
      const Settings common{model, "heat_source=500", "mesh.y.cells=2", "solver.tolerance=1e-10",
                            "boundaries.cold={face: x+, " + far + "}"};
      job.solve(job.file,
                common + Settings{"boundaries.hot={face: x-, type: wall, temperature: 600, emissivity: [0.9, 0.3]}"});
      const std::array expected{job.heat_flow("hot", "radiative"), job.heat_flow()};
      // The gas behind the plate is much hotter, and must not be felt.
      job.solve(job.file,
                common + Settings{"mesh.x={from: -0.05, to: 0.1, cells: 30}",
                                  "boundaries.hot={face: x-, type: wall, temperature: 1000, emissivity: 0}",
                                  "solids.back={box: {x: [-0.02, -0.01]}, temperature: 600, emissivity: 1}",
                                  "solids.plate={box: {x: [-0.01, 0]}, temperature: 600, emissivity: [0.9, 0.3]}"},
                3);
      EXPECT_CLOSE(job.number("solids/plate/heat_flow/radiative"), expected[0], 1e-6) << model << far;
      EXPECT_CLOSE(job.number("solids/plate/heat_flow/total"), expected[1], 1e-6) << model << far;
    }
  }
}

TEST(RadiationAlongAnAxis, ConservesEnergyAroundARoundSolidOnAnyRanks) {
  BoxJob job;
  for (const char* model : along_one_axis) {
    const Settings rod = heated_rod + Settings{model};
    job.solve(job.file, rod, 4);
    const double steady = job.heat_flow();
    EXPECT_CLOSE(-steady - job.heat_flow("cold"), 5, 1e-5) << model;
    EXPECT_GT(job.number("solids/rod/heat_flow/radiative"), 2);
    job.solve(job.file, rod + Settings{"solver={mode: transient, end_time: 1500}"});
    EXPECT_CLOSE(job.heat_flow(), steady, 1e-3) << model;
    EXPECT_LT(job.number("energy_imbalance"), 1e-9) << model;
  }
}

TEST(RoundSolid, RadiatesWithItsTrueAreaInEachBand) {
  BoxJob job;
  job.solve(job.file,
            {"output.fields=true", "mesh={x: {from: -0.1, to: 0.1, cells: 80}, y: {from: -0.1, to: 0.1, cells: 80}}",
             "radiation={model: surfaces, bands: [{to: 4 um}, {}]}",
             "solids.tube={circle: {centre: [0, 0], radius: 0.04}, temperature: 700, emissivity: [0.9, 0.05]}",
             "boundaries={box: {face: [x-, x+, y-, y+], type: wall, temperature: 300, emissivity: 1}}"});
  EXPECT_CLOSE(job.number("solids/tube/heat_flow/radiative"), 827.9, 0.01);
  EXPECT_CLOSE(job.number("solids/tube/area"), std::numbers::pi * 0.08, 0.005);

  const Table surface = job.table("solids/tube.csv");
  double radiated = 0;
  for (std::size_t n = 0; n < surface.size(); ++n) {
    radiated += surface.column("area")[n] * surface.column("radiative_flux")[n];
    EXPECT_NEAR(std::hypot(surface.column("x")[n], surface.column("y")[n]), 0.04, 1e-9);
  }
  EXPECT_CLOSE(radiated, job.number("solids/tube/heat_flow/radiative"), 1e-9);

  const vtkNew<vtkXMLPolyDataReader> reader;
  reader->SetFileName(job.path("out/solids/tube.vtp").c_str());
  reader->Update();
  ASSERT_EQ(reader->GetOutput()->GetNumberOfLines(), surface.size());
  EXPECT_EQ(reader->GetOutput()->GetCellData()->GetArray("temperature")->GetTuple1(0), 700);
  EXPECT_NEAR(reader->GetOutput()->GetBounds()[1], 0.04, 1e-9);
}

/// A black body at 700 K among black walls at 300 K, in a gas that stays at 300 K.
class GlowingJob : public BoxJob {
 public:
  void glow(const Settings& settings, int ranks = 1) {
    solve(file,
          Settings{"mesh={x: {from: -0.1, to: 0.1, cells: 80}, y: {from: -0.1, to: 0.1, cells: 80}}",
                   "fluid.specific_heat=1e9", "initial.temperature=300", "radiation={model: surfaces}",
                   "solver={mode: transient, max_steps: 1, time_step: 1e-6}",
                   "boundaries={box: {face: [x-, x+, y-, y+], type: wall, temperature: 300, emissivity: 1}}"} +
              settings,
          ranks);
  }
  /// The area that would emit as much.
  [[nodiscard]] double area(const std::string& part) const {
    return number(part + "/heat_flow/radiative") / (5.670374e-8 * (std::pow(700, 4) - std::pow(300, 4)));
  }
};

TEST(RoundSolid, RadiatesWithItsTrueOutlineToSecondOrder) {
  GlowingJob job;
  const std::string ball =
      "solids.ball={circle: {centre: [0, 0.0007], radius: 0.0413}, temperature: 700, emissivity: 1}";
  for (const auto& [cells, tolerance] : {std::pair{20, 4e-3}, {40, 1e-3}}) {
    const Settings mesh{ball, fmt::format("mesh.x.cells={}", cells), fmt::format("mesh.y.cells={}", cells)};
    job.glow(mesh, 2);
    EXPECT_CLOSE(job.area("solids/ball"), 2 * std::numbers::pi * 0.0413, tolerance);
    job.glow(mesh + Settings{fmt::format("mesh.x={{from: 0, to: 0.1, cells: {}}}", cells / 2), "mesh.axisymmetric=true",
                             "boundaries.box.face=[x+, y-, y+]"});
    EXPECT_CLOSE(job.area("solids/ball"), 4 * std::numbers::pi * 0.0413 * 0.0413, 2 * tolerance);
  }
}

TEST(TiltedSolid, RadiatesWithItsTrueOutlineUpToItsEdges) {
  GlowingJob job;
  job.glow(
      {"mesh={x: {from: -0.1, to: 0.1, cells: 20}, y: {from: -0.1, to: 0.1, cells: 20}, z: {from: -0.1, to: 0.1, "
       "cells: 20}}",
       "gravity=[0, 0, 0]", "boundaries.box.face=[x-, x+, y-, y+, z-, z+]",
       "solids.disc={cylinder: {from: [0, 0, 0], to: [0.002, 0.004, 0.004], radius: 0.07}, temperature: 700, "
       "emissivity: 1}"});
  EXPECT_CLOSE(job.area("solids/disc"), 2 * std::numbers::pi * 0.07 * (0.07 + 0.006), 0.02);
}

/// Of what a plane sends towards a row of tubes, 1 - F passes. F is Hottel's, for the diameter over the pitch.
TEST(RoundSolid, CastsItsTrueShadow) {
  GlowingJob job;
  for (const char* model :
       {"radiation.model=surfaces", "radiation={model: ordinates, absorption: 1e-3, directions: 32}"}) {
    job.glow({model, "mesh={x: {from: -0.1, to: 0.1, cells: 24}, y: {from: -0.1, to: 0.1, cells: 24}, periodic: x}",
              "solids.tube={circle: {centre: [0.07, 0.002], radius: 0.06}, temperature: 300, emissivity: 1}",
              "boundaries={hot: {face: y-, type: wall, temperature: 700, emissivity: 1}}",
              "boundaries.cold={face: y+, type: wall, temperature: 300, emissivity: 1}"},
             2);
    constexpr double ratio = 0.6;
    const double passing = std::sqrt(1 - ratio * ratio) - ratio * std::acos(ratio);
    EXPECT_CLOSE(-job.area("boundaries/cold"), 0.2 * passing, 0.01) << model;
  }
}

TEST(RoundSolid, EmitsIntoAGasWithItsTrueArea) {
  GlowingJob job;
  const std::string tube = "solids.tube={circle: {centre: [0.003, 0], radius: 0.043}, temperature: 700, emissivity: 1}";
  for (const int absorption : {10, 100}) {
    job.glow({fmt::format("radiation={{model: ordinates, absorption: {}}}", absorption), tube, "mesh.x.cells=24",
              "mesh.y.cells=24"},
             absorption == 10 ? 1 : 3);
    EXPECT_CLOSE(job.area("solids/tube"), 2 * std::numbers::pi * 0.043, 0.005) << absorption;
  }
  job.glow({"radiation={model: ordinates, absorption: 30, wall_to_wall: directions}", tube});
  EXPECT_CLOSE(job.area("solids/tube"), 2 * std::numbers::pi * 0.043, 0.01);

  job.glow(
      {"mesh={x: {from: 0, to: 0.1, cells: 14}, y: {from: 0, to: 0.1, cells: 14}, z: {from: 0, to: 0.1, cells: 14}}",
       "gravity=[0, 0, 0]", "radiation={model: ordinates, bands: [{to: 4 um, absorption: 50}, {absorption: 2}]}",
       "solids.ball={sphere: {centre: [0, 0, 0], radius: 0.052}, temperature: 700, emissivity: 0.6}",
       "boundaries.box.face=[x+, y+, z+]", "boundaries.mirrors={face: [x-, y-, z-], type: symmetry}"},
      2);
  EXPECT_CLOSE(job.area("solids/ball"), 0.6 * std::numbers::pi / 2 * 0.052 * 0.052, 0.01);
}

TEST(RoundSolid, LosesToAGasAndTheWallsWhatItReleases) {
  BoxJob job;
  const Settings rod =
      heated_rod + Settings{"radiation={model: ordinates, absorption: 20, scattering: 5, directions: 32}",
                            "boundaries.sides.emissivity=0.3"};
  job.solve(job.file, rod, 4);
  const double steady = job.heat_flow();
  EXPECT_CLOSE(-steady - job.heat_flow("cold"), 5, 1e-5);
  job.solve(job.file, rod + Settings{"solver={mode: transient, end_time: 600}"});
  EXPECT_CLOSE(job.heat_flow(), steady, 1e-3);
  EXPECT_LT(job.number("energy_imbalance"), 1e-9);
}

TEST(RoundSolid, HasViewFactorsHoweverManyItsStepsAre) {
  BoxJob job;
  job.solve(
      job.file,
      {"mesh={x: {from: 0, to: 0.1, cells: 40}, y: {from: 0, to: 0.1, cells: 40}, z: {from: 0, to: 0.1, cells: 40}}",
       "gravity=[0, 0, 0]", "radiation={model: surfaces}", "solver={mode: transient, max_steps: 1}",
       "solids.shell={sphere: {centre: [0, 0, 0], radius: 0.098}, outside: true, temperature: 300, emissivity: 0.5}",
       "solids.ball={sphere: {centre: [0, 0, 0], radius: 0.06}, temperature: 600, emissivity: 0.7}",
       "boundaries={mirrors: {face: [x-, x+, y-, y+, z-, z+], type: symmetry}}"},
      2);
  const double resistance = 1 / 0.7 + (1 / 0.5 - 1) * std::pow(0.06 / 0.098, 2);
  EXPECT_CLOSE(job.number("solids/ball/heat_flow/radiative"),
               std::numbers::pi / 2 * 0.0036 * 5.670374e-8 * (std::pow(600, 4) - std::pow(300, 4)) / resistance, 0.01);
}

}  // namespace
}  // namespace radconv
