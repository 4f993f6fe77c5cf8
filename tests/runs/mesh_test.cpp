#include <fmt/format.h>
#include <gmock/gmock.h>

#include "runs/cases.hpp"

/// The estimate of a steady result's mesh error, and the meshes that radconv chooses.
namespace radconv {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

struct Known {
  const char* name;
  const char* file;
  std::vector<std::string> settings;
  const char* wall;
  double nusselt;
  int shipped_cells;
};

class MeshError : public testing::TestWithParam<Known> {};

TEST_P(MeshError, IsWithinHalfToFiveTimesTheTrueOneOrElseWarns) {
  const Known& known = GetParam();
  Job job;
  int silent = 0;
  for (const int cells : {6, 10, 16, 24, 40, 64}) {
    job.solve(in_source(known.file), known.settings, 1, fmt::format("--refine {}", 1.0 * cells / known.shipped_cells));
    const double error = std::abs(job.nusselt(known.wall) - known.nusselt);
    if (job.json("warnings").find("mesh") != std::string::npos) continue;
    ++silent;
    EXPECT_THAT(job.nusselt(known.wall, "mesh_error") / error, AllOf(testing::Gt(0.5), testing::Lt(5))) << cells;
    EXPECT_LT(error, 0.02 * known.nusselt) << cells;
  }
  EXPECT_GT(silent, 0);
}

// The square cavity's values are the extrapolations of Le Quéré (1991) and Hortmann, Perić & Scheuerer (1990).
constexpr const char* cavity = "cases/side-heated-cavity.yaml";
INSTANTIATE_TEST_SUITE_P(
    Known, MeshError,
    testing::Values(
        Known{"EvenAt1e4", cavity, {"fluid.rayleigh=1e4", "mesh.x.ratio=1", "mesh.y.ratio=1"}, "hot", 2.24475, 128},
        Known{"EvenAt1e5", cavity, {"fluid.rayleigh=1e5", "mesh.x.ratio=1", "mesh.y.ratio=1"}, "hot", 4.52164, 128},
        Known{"GradedAt1e5", cavity, {"fluid.rayleigh=1e5"}, "hot", 4.52164, 128},
        Known{"GradedAt1e6", cavity, {"fluid.rayleigh=1e6"}, "hot", 8.8252, 128},
        Known{"GradedAt1e7", cavity, {"fluid.rayleigh=1e7"}, "hot", 16.523, 128}),
    [](const auto& test) { return test.param.name; });

TEST(MeshErrorOfATemperature, IsThatOfAConductingSlab) {
  Job job;
  // Integrating the source twice gives the temperature of the insulated wall.
  const double exact = (std::exp(3.0) - 4) / 9;
  job.solve(job.write("slab.yaml", R"(mesh: {x: {from: 0, to: 1, cells: 32}, y: {from: 0, to: 1, cells: 1}, periodic: y}
fluid: {rayleigh: 1, prandtl: 1}
gravity: [0, 0]
heat_source: exp(3 * x)
boundaries: {back: {face: x-, type: wall}, front: {face: x+, type: wall, temperature: 0}})"));
  const double error = std::abs(job.number("boundaries/back/temperature") - exact);
  EXPECT_THAT(job.number("boundaries/back/temperature_mesh_error") / error, AllOf(testing::Gt(0.5), testing::Lt(5)));
}

TEST(ChosenMesh, HasLinesOnPatchEdgesAndIsRecorded) {
  Job job;
  job.solve(in_source("tests/faults/patch-between-mesh-lines.yaml"), {"mesh.x.cells=null", "mesh.y.cells=null"});
  EXPECT_CLOSE(job.number("boundaries/chip/heat_flow/total"), 1.1, 1e-9);
  EXPECT_EQ(job.json("warnings"), "[]");
  const double hottest = job.number("boundaries/chip/temperature");
  std::filesystem::copy_file(job.path("out/case.yaml"), job.path("resolved.yaml"));
  EXPECT_THAT(text_of(job.path("resolved.yaml")), HasSubstr("cells:"));
  job.solve(job.path("resolved.yaml"));
  EXPECT_NEAR(job.number("boundaries/chip/temperature"), hottest, 1e-5);
  EXPECT_EQ(job.json("warnings"), "[]");
}

/// With the method named there is one attempt, whose start is that of the resolved case too.
TEST(ChosenMesh, RerunsToTheLastDigit) {
  Job job;
  job.solve(in_source("tests/faults/patch-between-mesh-lines.yaml"),
            {"mesh.x.cells=null", "mesh.y.cells=null", "solver.mode=steady", "fluid.reference_temperature=310"});
  const std::string summary = job.json("boundaries");
  job.solve(job.write("resolved.yaml", text_of(job.path("out/case.yaml"))));
  EXPECT_EQ(job.json("boundaries"), summary);
}

struct Shipped {
  const char* name;
  const char* result;
  double ambient;
  double converged;
  std::vector<std::string> without_cells;
};

class NormalMesh : public testing::TestWithParam<Shipped> {};

TEST_P(NormalMesh, IsWithinOnePerCentOfTheConvergedResult) {
  const Shipped& shipped = GetParam();
  Job job;
  job.solve(in_source(fmt::format("cases/{}.yaml", shipped.name)), shipped.without_cells);
  EXPECT_THAT(job.output(), AllOf(HasSubstr("chosen by radconv"), Not(HasSubstr("too coarse"))));
  EXPECT_CLOSE(job.number(fmt::format("boundaries/{}", shipped.result)) - shipped.ambient,
               shipped.converged - shipped.ambient, 0.01);
}

// The cavity's and the cube's values are their benchmarks. The others are extrapolated from the normal and fine meshes.
INSTANTIATE_TEST_SUITE_P(
    Shipped, NormalMesh,
    testing::Values(
        Shipped{
            "side-heated-cavity", "hot/nusselt/total", 0, 8.8252, {"mesh={x: {from: 0, to: 1}, y: {from: 0, to: 1}}"}},
        Shipped{"side-heated-cube",
                "hot/nusselt/total",
                0,
                8.6407,
                {"mesh={x: {from: 0, to: 1}, y: {from: 0, to: 1}, z: {from: 0, to: 1}}"}},
        Shipped{"radiating-plate",
                "plate/nusselt/total",
                0,
                58.336,
                {"mesh={x: {from: 0, to: 0.5}, y: {from: -0.5, to: 1}}"}},
        Shipped{"forced-plate",
                "plate/nusselt/total",
                0,
                1873.6,
                {"mesh={x: {from: -0.2, to: 1}, y: {from: 0, to: 0.25}}"}},
        Shipped{
            "burning-wall", "fuel/nusselt/total", 0, -27.52, {"mesh={x: {from: 0, to: 0.6}, y: {from: -0.5, to: 1}}"}},
        Shipped{"double-glazing",
                "inner/nusselt/total",
                0,
                2.4203,
                {"mesh={x: {from: 0, to: 0.016}, y: {from: 0, to: 0.4}}"}},
        Shipped{"warm-panel",
                "panel/temperature",
                293.15,
                313.683,
                {"mesh={x: {from: 0, to: 0.25}, y: {from: -0.15, to: 0.45}}"}},
        Shipped{"panel-in-room", "panel/nusselt/total", 0, 143.61, {}},
        Shipped{"window", "inner/nusselt/total", 0, 1.0346, {}}, Shipped{"chimney", "fins/nusselt/total", 0, 1.187, {}},
        Shipped{"water-tank", "heater/temperature", 293.15, 296.935, {}}),
    [](const auto& test) {
      std::string name = test.param.name;
      std::ranges::replace(name, '-', '_');
      return name;
    });

}  // namespace
}  // namespace radconv
