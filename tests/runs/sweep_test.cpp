#include <gmock/gmock.h>

#include <cmath>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using std::filesystem::last_write_time;
using testing::AllOf;
using testing::DoubleNear;
using testing::HasSubstr;
using testing::Pointwise;

TEST(Sweep, FitsALawGoesPastAFailureAndResumes) {
  CavityJob job;
  const auto study = [&](const std::string& values) {
    job.write("study.yaml", "case: cavity.yaml\nvary: {fluid.rayleigh: [" + values + R"(]}
refine: 2
quantities: {Nu: boundaries.hot.nusselt.total}
fits: {quantity: Nu, law: C * fluid.rayleigh^n, guess: {C: 1, n: 0.2}}
)");
  };
  study("1e4, -1, 3e4, 1e5");
  EXPECT_EQ(job.call("sweep study.yaml -o out", 2), 3);
  EXPECT_THAT(text_of(job.path("out/sweep.csv")), HasSubstr("\n-1,nan,"));
  EXPECT_THAT(text_of(job.path("out/runs/rayleigh=3e4/case.yaml")), HasSubstr("rayleigh=1e4"));
  const auto written = last_write_time(job.path("out/runs/rayleigh=1e5/summary.json"));

  study("1e4, 3e4, 1e5, 3e5");
  ASSERT_EQ(job.call("sweep study.yaml -o out"), 0) << job.output();
  EXPECT_EQ(last_write_time(job.path("out/runs/rayleigh=1e5/summary.json")), written);
  EXPECT_CLOSE(job.table("sweep.csv").column("Nu").at(2), 4.5216, 0.02);
  const auto exponent = [&](const std::string& key) { return job.number("fits/0/constants/n/" + key, "fit.json"); };
  EXPECT_NEAR(exponent("value"), 0.3, 0.01);
  EXPECT_LT(exponent("low"), exponent("value"));
  EXPECT_THAT(text_of(job.path("out/plots/fit_1.svg")), HasSubstr("xlink:href='#gpPt6'"));
}

TEST(Sweep, StopsOnTheWallTime) {
  CavityJob job;
  job.write("study.yaml",
            "case: cavity.yaml\nvary: {fluid.prandtl: [1, 2]}\nset: {solver: {mode: transient, end_time: 1e9}}\n");
  ASSERT_EQ(job.call("sweep study.yaml -o out --wall-time 1", 2), 0) << job.output();
  const double steps = job.number("steps", "runs/prandtl=1/summary.json");
  ASSERT_EQ(job.call("sweep study.yaml -o out --wall-time 1"), 0) << job.output();
  EXPECT_GT(job.number("steps", "runs/prandtl=1/summary.json"), steps);
}

TEST(Sweep, JudgesPointsByTheirBaselineAndALawByThePointsLeftOut) {
  CavityJob job;
  // Without gravity, Nu is the walls' difference in temperature: 3 x^2 times the gain, but for a quarter more at x = 4.
  job.write("points.csv", "x,difference\n1,3\n2,12\n3,27\n4,60\n");
  job.write("study.yaml", R"yaml(case: $(shape).yaml
table: points.csv
over: {shape: [cavity], gain: [1, 2]}
if: gain == 1 || x < 3
let: {hot: gain * difference - 0.5}
set: {gravity: [0, 0], fluid.temperature_ratio: 1000, boundaries.hot.temperature: $(hot)}
refine: 1 / gain
baseline: {gain: 1.0}
quantities: {Nu: boundaries.hot.nusselt.total, ratio: Nu / baseline.Nu}
plots: {name: both gains, quantity: Nu, against: x, series: gain}
fits: {name: square, where: {gain: 1}, quantity: Nu, law: C * x^n, guess: {C: 1, n: 1}, fitted_where: x < 4}
)yaml");
  ASSERT_EQ(job.call("sweep study.yaml -o out", 2), 0) << job.output();
  const Table table = job.table("sweep.csv");
  EXPECT_THAT(table.column("Nu"), Pointwise(DoubleNear(1e-5), {3, 6, 12, 24, 27, 60}));
  EXPECT_THAT(table.column("ratio"), Pointwise(DoubleNear(1e-6), {1, 2, 1, 2, 1, 1}));
  EXPECT_THAT(text_of(job.path("out/sweep.csv")), AllOf(HasSubstr(",16x16,"), HasSubstr(",8x8,")));
  EXPECT_NEAR(job.number("C", "fit.json"), 3, 1e-5);
  EXPECT_NEAR(job.number("n_interval/1", "fit.json"), 2, 1e-4);
  EXPECT_EQ(job.number("fits/0/fitted/points", "fit.json"), 3);
  EXPECT_NEAR(job.number("fits/0/left_out/largest_gap", "fit.json"), 0.25, 1e-5);
  EXPECT_THAT(text_of(job.path("out/plots/both_gains.svg")), HasSubstr("gain 2"));
}

TEST(Sweep, CarriesErrorBarsThroughFormulas) {
  CavityJob job;
  job.write("study.yaml", R"(case: cavity.yaml
vary: {fluid.rayleigh: [1e4, 2e4]}
set: {solver: {mode: transient, end_time: 40}, statistics.from: 5}
from_neighbour: false
baseline: {fluid.rayleigh: 1e4}
quantities: {Nu: boundaries.hot.nusselt.total, thrice: 3 * Nu, rise: Nu - baseline.Nu}
)");
  ASSERT_EQ(job.call("sweep study.yaml -o out"), 0) << job.output();
  const Table table = job.table("sweep.csv");
  const std::vector<double> errors = table.column("Nu_uncertainty");
  EXPECT_CLOSE(errors[1], job.number("boundaries/hot/nusselt/uncertainty", "runs/rayleigh=2e4/summary.json"), 0.01);
  EXPECT_CLOSE(table.column("thrice_uncertainty")[1], 3 * errors[1], 0.01);
  EXPECT_CLOSE(table.column("rise_uncertainty")[1], std::hypot(errors[0], errors[1]), 0.01);
}

TEST(Sweep, RefusesAFaultyStudyBeforeItRuns) {
  CavityJob job;
  job.write("twice.csv", "x\n1\n1\n");
  job.write("empty.csv", "x\n");
  const std::string over = "over: {x: [1, 2]}\nquantities: {twice: 2 * x}\n";
  for (const auto& [study, complaint] : std::vector<std::pair<std::string, std::string>>{
           {"refine: 1", "varies nothing"},
           {"table: twice.csv", "twice"},
           {"table: empty.csv", "empty.csv"},
           {over + "if: x > 2", "holds at no point"},
           {over + "baseline: {y: 1}", "'y' is not varied"},
           {over + "plots: {quantity: x, series: y}", "'y' is not varied"},
           {over + "set: {fluid.rayleigh: $(y)}", "study.yaml:4"},
       }) {
    job.write("study.yaml", "case: cavity.yaml\n" + study + "\n");
    EXPECT_EQ(job.call("sweep study.yaml -o out"), 2) << study;
    EXPECT_THAT(job.output(), HasSubstr(complaint));
    EXPECT_FALSE(std::filesystem::exists(job.path("out"))) << study;
  }
}

}  // namespace
}  // namespace radconv
