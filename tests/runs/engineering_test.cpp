#include <fmt/format.h>
#include <gmock/gmock.h>

#include "runs/cases.hpp"

/// Cases in an engineer's units, and results in watts.
namespace radconv {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

constexpr double sigma = 5.670374419e-8;

/// Still gas, 0.1 m thick and 2 m tall, whose conductance is 0.3 W/(m² K).
class Slab : public testing::TestWithParam<const char*>, public Job {
 protected:
  void solve_with(const std::vector<std::string>& settings, int ranks = 1) {
    solve(file_, settings + std::vector<std::string>{GetParam()}, ranks);
  }
  [[nodiscard]] double left(const std::string& key) const { return number("boundaries/left/" + key); }

 private:
  Path file_ =
      write("slab.yaml", R"(mesh: {x: {from: 0, to: 10 cm, cells: 8}, y: {from: 0, to: 2, cells: 6}, periodic: y}
fluid: {name: air, conductivity: 30 mW/(m K), reference_temperature: 300}
gravity: [0, 0]
boundaries:
  left: {face: x-, type: wall}
  right: {face: x+, type: wall, temperature: 26.85 degC}
solver: {end_time: 1 h}
)");
};

INSTANTIATE_TEST_SUITE_P(BothSolvers, Slab, testing::ValuesIn(both_modes));

TEST_P(Slab, APowerIsSpreadOverItsWall) {
  solve_with({"boundaries.left.power=0.006 kW/m"}, 2);
  EXPECT_CLOSE(left("heat_flow/total"), 6, 1e-9);
  EXPECT_CLOSE(left("temperature") - 300, 10, 1e-5);
  EXPECT_CLOSE(left("heat_transfer_coefficient/value"), 0.3, 1e-5);
  EXPECT_THAT(output(), testing::ContainsRegex("kW/m.*degC.*left +0.006 .* 36.85 .*Nu conductive"));
}

TEST_P(Slab, AFluxIsSharedWithTheOutside) {
  solve_with(
      {"boundaries.left={face: x-, type: wall, heat_flux: 100, convection: {coefficient: 4.7, temperature: 290}}"});
  EXPECT_CLOSE(left("temperature") - 300, (100 - 4.7 * 10) / 5, 1e-5);
}

TEST_P(Slab, TheOuterSideRadiates) {
  solve_with({"boundaries.left.convection={coefficient: 2, temperature: 400, emissivity: 0.8}"});
  const double wall = left("temperature");
  EXPECT_CLOSE(2 * (400 - wall) + 0.8 * sigma * (std::pow(400, 4) - std::pow(wall, 4)), 0.3 * (wall - 300), 1e-4);
}

TEST_P(Slab, AFurnacesWallRadiatesToAColdRoom) {
  const std::vector<std::string> furnace{
      "fluid.reference_temperature=900", "boundaries.right.temperature=900",
      "boundaries.left.convection={coefficient: 2, temperature: 300, emissivity: 0.8}"};
  const std::vector<std::string> radiating{"radiation={model: thin_gas, axis: x, absorption: 1e-9}",
                                           "boundaries.left.emissivity=0.01", "boundaries.right.emissivity=1"};
  for (const double inner : {0.0, 0.01}) {
    solve_with(inner > 0 ? furnace + radiating : furnace);
    const double wall = left("temperature");
    EXPECT_GT(wall, 300);
    EXPECT_CLOSE(2 * (wall - 300) + 0.8 * sigma * (std::pow(wall, 4) - std::pow(300, 4)),
                 0.3 * (900 - wall) + inner * sigma * (std::pow(900, 4) - std::pow(wall, 4)), 1e-4);
  }
}

TEST_P(Slab, BothSidesRadiateAtOnce) {
  solve_with({"boundaries.left.convection={coefficient: 2, temperature: 400, emissivity: 0.8}",
              "radiation.model=surfaces", "boundaries.left.emissivity=0.5", "boundaries.right.emissivity=1",
              "boundaries.left.power=50 W/m"});
  const double wall = left("temperature");
  EXPECT_CLOSE(25 + 2 * (400 - wall) + 0.8 * sigma * (std::pow(400, 4) - std::pow(wall, 4)),
               0.3 * (wall - 300) + 0.5 * sigma * (std::pow(wall, 4) - std::pow(300, 4)), 1e-4);
}

TEST(OutsideTemperature, MayVaryInTime) {
  Job job;
  job.solve(job.write("ramp.yaml", R"(mesh: {x: {from: 0, to: 1, cells: 64}, y: {from: 0, to: 1, cells: 1}, periodic: y}
fluid: {rayleigh: 1, prandtl: 1}
gravity: [0, 0]
boundaries:
  outer: {face: x-, type: wall, convection: {coefficient: 4, temperature: 2 * t}}
  inner: {face: x+, type: wall}
solver: {mode: transient, end_time: 10})"));
  // Once the start is forgotten, all of the slab warms at the outside's rate, and lags by 1/Bi + 1/3.
  EXPECT_CLOSE(job.nusselt("outer"), 2, 1e-3);
  EXPECT_CLOSE(20 - job.number("temperature/mean"), 2 * (0.25 + 1.0 / 3), 2e-3);
}

TEST(PowerAndOuterRadiation, GiveTheSameOnAnyRanksWithEachModel) {
  Job job;
  for (const std::string radiation : {"{model: surfaces}", "{model: thin_gas, axis: x, absorption: 1}"}) {
    const std::vector<std::string> settings{"radiation=" + radiation, "boundaries.spacer.emissivity=0",
                                            "boundaries.inner.convection.emissivity=0.9",
                                            "boundaries.inner.power=20 W/m", "mesh.resolution=coarse"};
    job.solve(in_source("cases/window.yaml"), settings);
    const double alone = job.nusselt("inner");
    job.solve(in_source("cases/window.yaml"), settings + std::vector<std::string>{"ranks=[2, 1]"}, 2);
    EXPECT_CLOSE(job.nusselt("inner"), alone, 1e-7);
  }
}

TEST(ChosenMesh, IsKeptByResumingFromTheResolvedCase) {
  Job job;
  job.solve(in_source("cases/water-tank.yaml"), {"solver={mode: transient, end_time: 1}", "mesh.resolution=coarse"});
  ASSERT_EQ(job.call("run out/case.yaml -o out --resume --set solver.end_time=2", 2), 0) << job.output();
  EXPECT_THAT(job.output(), HasSubstr("Resuming"));
  EXPECT_EQ(job.number("time"), 2);
}

TEST(Units, ChangeNoResult) {
  Job job;
  job.solve(in_source("cases/chimney.yaml"));
  const double watts = job.number("boundaries/fins/heat_flow/total");
  job.solve(in_source("cases/chimney.yaml"), {"mesh.x.to=0.008", "mesh.y.to=0.2", "boundaries.fins.temperature=122 °F",
                                              "boundaries.ends.temperature=293.15", "gravity=[0, -981 cm/s^2]"});
  EXPECT_CLOSE(job.number("boundaries/fins/heat_flow/total"), watts, 1e-7);
  EXPECT_THAT(job.output(), HasSubstr("122.00"));
}

TEST(OpenBoundary, WarnsWhereItChangesTheHeatFlow) {
  Job job;
  const Path panel = in_source("cases/panel-in-room.yaml");
  const std::vector<std::string> plain{"radiation=null", "boundaries.panel.emissivity=null",
                                       "boundaries.wall.emissivity=null"};
  job.solve(panel, plain);
  EXPECT_EQ(job.json("warnings"), "[]");
  const double far = job.nusselt("panel");
  job.solve(panel, plain + std::vector<std::string>{"mesh.x.to=8 mm"});
  EXPECT_GT(std::abs(job.nusselt("panel") / far - 1), 0.02);
  EXPECT_THAT(job.json("warnings"), AllOf(HasSubstr("room"), HasSubstr("near enough to change")));
}

TEST(Report, IsOnePageWithItsFiguresAndKeepsTextAsText) {
  Job job;
  job.solve(in_source("cases/chimney.yaml"), {"description=<script>alert(1)</script>", "gravity=[0, -1]"});
  ASSERT_EQ(job.call("plot out"), 0) << job.output();
  const std::string page = text_of(job.path("out/plots/report.html"));
  EXPECT_THAT(page, AllOf(HasSubstr("&#60;script"), Not(HasSubstr("<script")), HasSubstr("On Earth"), HasSubstr("W/m"),
                          HasSubstr("Bar-Cohen")));
  EXPECT_GT(occurrences(page, "<img"), 2U);
  EXPECT_EQ(occurrences(page, "src="), occurrences(page, "src=\"data:image/png;base64,iVBOR"));
  EXPECT_THAT(text_of(job.path("out/plots/walls.gp")),
              AllOf(HasSubstr("fins on x-"), HasSubstr("fins on x+"), HasSubstr("y (mm)")));
  EXPECT_THAT(text_of(job.path("out/walls/fins.csv")), HasSubstr("area,face\n"));
}

TEST(Plot, DrawsTheLayerBesideTheoryAndSeveralRunsTogether) {
  Job job;
  const std::string run =
      fmt::format("run '{}' --refine 0.5 --set radiation=null ", in_source("cases/radiating-plate.yaml").string());
  ASSERT_EQ(job.call(run + "-o air"), 0) << job.output();
  ASSERT_EQ(job.call(run + "-o \"o'il\" --set fluid.prandtl=10"), 0) << job.output();
  ASSERT_EQ(job.call("plot air"), 0) << job.output();
  EXPECT_THAT(text_of(job.path("air/plots/boundary_layer.gp")), HasSubstr("Ostrach"));
  EXPECT_THAT(text_of(job.path("air/plots/walls.gp")), HasSubstr("Squire"));
  EXPECT_THAT(text_of(job.path("air/plots/fields.gp")), AllOf(HasSubstr("isotherms"), HasSubstr("streamlines")));
  ASSERT_EQ(job.call("plot air \"o'il\" -o both"), 0) << job.output();
  EXPECT_THAT(text_of(job.path("both/walls.svg")), AllOf(HasSubstr(">air<"), HasSubstr(">o’il<")));
}

}  // namespace
}  // namespace radconv
