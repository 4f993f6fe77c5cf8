#include <gmock/gmock.h>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using Settings = std::vector<std::string>;
using testing::HasSubstr;

Path ordinary(const std::string& name) { return in_source("tests/faults/methods/" + name + ".yaml"); }

class AutoJob : public Job {
 public:
  /// As a new user would have it: with no warning.
  void answer(const Path& file, const Settings& settings = {}, int ranks = 1, const std::string& more = "") {
    solve(file, settings, ranks, more);
    EXPECT_EQ(json("warnings"), "[]");
  }
  [[nodiscard]] std::string method() const { return json("method/solver") + " " + json("method/turbulence"); }
  [[nodiscard]] double heat_flow(const std::string& wall, const std::string& part = "total") const {
    return number("boundaries/" + wall + "/heat_flow/" + part);
  }
  [[nodiscard]] double rise(const std::string& wall) const {
    return number("boundaries/" + wall + "/temperature") - 293.15;
  }
  /// That the truth lies within the errors that it states, and that it has met its accuracy.
  void expect_heat_flow(const std::string& wall, double truth) const {
    EXPECT_NEAR(heat_flow(wall), truth, heat_flow(wall, "error") + heat_flow(wall, "model_error"));
    EXPECT_CLOSE(heat_flow(wall), truth, 0.2);
    EXPECT_LT(heat_flow(wall, "error"), 0.02 * heat_flow(wall));
  }
};

constexpr const char* laminar = "steady none";
constexpr const char* averaged = "steady rans";
constexpr const char* in_time = "transient none";

/// By Churchill & Chu, Lloyd & Moran, ISO 15099 and Hollands.
TEST(Auto, FindsTheMeanOfATurbulentFlow) {
  AutoJob job;
  for (const auto& [file, wall, law] : {std::tuple{ordinary("tall-wall"), "plate", 313.3},
                                        {ordinary("level-plate"), "plate", 238.0},
                                        {ordinary("tall-gap"), "hot", 88.8},
                                        {ordinary("collector"), "hot", 84.0}}) {
    job.answer(file);
    EXPECT_EQ(job.method(), averaged) << file;
    EXPECT_THAT(job.json("method/reason"), HasSubstr("turbulent"));
    job.expect_heat_flow(wall, law);
  }
}

TEST(Auto, KeepsToWhatTheUserNames) {
  AutoJob job;
  job.solve(ordinary("tall-gap"), {"solver={mode: steady, stability: skip}", "mesh.x.cells=12", "mesh.y.cells=40"});
  EXPECT_EQ(job.method(), laminar);
  EXPECT_EQ(job.heat_flow("hot", "model_error"), 0);
  job.solve(ordinary("tall-gap"), {"mesh.x.cells=12", "mesh.y.cells=40"});
  EXPECT_EQ(job.method(), averaged);
  EXPECT_EQ(job.number("cells"), 480);
}

TEST(Auto, GivesTheSameAnswerOnAnyRanksAndFromItsResolvedCase) {
  AutoJob job;
  job.answer(ordinary("tall-gap"));
  const double first = job.heat_flow("hot");
  const Path resolved = job.write("resolved.yaml", text_of(job.path("out/case.yaml")));
  job.answer(ordinary("tall-gap"), {}, 3);
  EXPECT_CLOSE(job.heat_flow("hot"), first, 1e-3);
  job.answer(resolved);
  EXPECT_CLOSE(job.heat_flow("hot"), first, 1e-3);
  EXPECT_THAT(job.output(), testing::Not(HasSubstr("Provisional")));
}

TEST(Auto, TakesThePropertiesOfTheTemperatureThatItFinds) {
  AutoJob job;
  job.answer(ordinary("powered-water"));
  EXPECT_EQ(job.method(), laminar);
  EXPECT_EQ(job.json("method/fluid"), "boussinesq");
  EXPECT_CLOSE(job.rise("heater"), 13.2, 0.01);
  job.answer(ordinary("warm-water-in-the-cold"));
  EXPECT_CLOSE(job.number("boundaries/heater/heat_transfer_coefficient/value"), 323, 0.02);
}

TEST(Auto, LeavesBoussinesqsModelWhereThatIsOff) {
  AutoJob job;
  job.answer(ordinary("ice-water"));
  EXPECT_EQ(job.json("method/fluid"), "liquid");
  job.answer(ordinary("ice-water"), {"fluid.name=air", "boundaries.hot.temperature=1200"});
  EXPECT_EQ(job.json("method/fluid"), "ideal_gas");
}

constexpr const char* square_cavity = R"yaml(mesh: {x: {from: 0, to: 1}, y: {from: 0, to: 1}}
fluid: {rayleigh: 1e6, prandtl: 0.71}
gravity: [0, -1]
boundaries:
  hot: {face: x-, type: wall, temperature: 0.5}
  cold: {face: x+, type: wall, temperature: -0.5}
  rest: {face: [y-, y+], type: wall}
)yaml";

TEST(Auto, RefinesUntilItMeetsTheAccuracy) {
  AutoJob job;
  job.answer(job.write("box.yaml", square_cavity), {"solver.accuracy=0.001"});
  EXPECT_THAT(job.output(), HasSubstr("Provisional"));
  EXPECT_LT(job.heat_flow("hot", "error"), 0.001 * 8.825);
  job.expect_heat_flow("hot", 8.8252);  // Le Quéré (1991)

  job.solve(job.path("box.yaml"), {"solver.accuracy=1e-4", "mesh.x.cells=20", "mesh.y.cells=20"});
  EXPECT_EQ(job.number("cells"), 400);
  EXPECT_THAT(job.json("warnings"), HasSubstr("mesh error"));
}

TEST(Auto, SeeksTheStableState) {
  AutoJob job;
  job.answer(in_source("tests/faults/unstable-rolls.yaml"));
  EXPECT_EQ(job.method(), laminar);
  EXPECT_EQ(job.json("stability/stable"), "true");
}

/// It is stopped on each rung in turn. Kulacki & Emara's law gives 5.6 K.
TEST(Auto, AveragesAFlowThatNeverSettlesAndResumesOnAnyRung) {
  AutoJob job;
  const Settings quick{"solver.accuracy=0.08", "mesh.resolution=coarse"};
  job.answer(ordinary("heated-layer"), quick);
  EXPECT_EQ(job.method(), in_time);
  const double unbroken = job.rise("floor");
  EXPECT_CLOSE(unbroken, 5.6, 0.12);
  EXPECT_CLOSE(job.heat_flow("lid"), -job.number("source_power"), 0.1);

  std::filesystem::remove_all(job.path("out"));
  int stops = 0;
  for (; stops < 100; ++stops) {
    ASSERT_EQ(job.run(ordinary("heated-layer"), quick, 1, "--resume --wall-time 1.5"), 0) << job.output();
    if (job.json("status") != "stopped") break;
  }
  EXPECT_GT(stops, 0);
  EXPECT_EQ(job.json("status"), "finished");
  EXPECT_CLOSE(job.rise("floor"), unbroken, 0.05);
}

TEST(Auto, SaysBeforehandWhatItWillDo) {
  Job job;
  ASSERT_EQ(job.call("check " + ordinary("pipe-in-water").string()), 0);
  EXPECT_THAT(job.output(), testing::AllOf(HasSubstr("Ra is 7.9e+07 on 'pipe'"), HasSubstr("run time")));
}

TEST(Auto, ServesSweepsAndStudiesOfTheMesh) {
  Job job;
  job.write("gap.yaml", text_of(ordinary("tall-gap")));
  job.write(
      "widths.yaml",
      "case: gap.yaml\nvary: {mesh.x.to: [0.01, 0.05]}\nquantities: {error: boundaries.hot.heat_flow.model_error}\n");
  ASSERT_EQ(job.call("sweep widths.yaml -o out"), 0) << job.output();
  EXPECT_THAT(job.table("sweep.csv").column("error"), testing::ElementsAre(0, testing::Gt(10)));
  ASSERT_EQ(job.call("converge gap.yaml -o meshes"), 0) << job.output();
}

}  // namespace
}  // namespace radconv
