#include <fmt/format.h>
#include <gmock/gmock.h>

#include <cmath>
#include <numbers>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using testing::HasSubstr;

/// A steady pair of rolls between the cavity's walls.
const std::vector<std::string> rolls{"gravity=[-1, 0]",          "mesh.y={from: 0, to: 2, cells: 24}",
                                     "mesh.periodic=[y]",        "boundaries.rest=null",
                                     "solver.advection=central", "solver.tolerance=1e-11"};

TEST(Budgets, CloseExactlyInASteadyFlow) {
  CavityJob job;
  job.solve(job.file, rolls, 2);
  const auto term = [&](const std::string& name) { return job.number("budgets/" + name); };
  const double nusselt = job.nusselt("hot");
  EXPECT_GT(nusselt, 2);
  EXPECT_CLOSE(term("buoyant_production"), (nusselt - 1) / std::sqrt(0.71e4), 1e-8);
  for (const std::string route : {"walls", "volume_flux", "viscous_dissipation", "thermal_dissipation"}) {
    EXPECT_CLOSE(job.number("nusselt_routes/" + route), nusselt, 1e-8) << route;
  }
  EXPECT_CLOSE(job.number("boundaries/hot/sublayer/thickness"), 0.5 / nusselt, 1e-8);

  job.solve(job.file, rolls + each_model[1], 3);
  EXPECT_CLOSE(term("viscous_dissipation"), term("buoyant_production"), 1e-8);
  EXPECT_GT(term("radiative_dissipation"), 0.1 * term("thermal_production"));
  EXPECT_CLOSE(term("conductive_dissipation") + term("radiative_dissipation"), term("thermal_production"), 1e-8);
  const Table profiles = job.table("profiles.csv");
  ASSERT_EQ(profiles.size(), 16);
  for (std::size_t row = 0; row < profiles.size(); ++row) {
    double flux = 0;
    for (const char* part : {"conductive_flux_x", "convective_flux_x", "radiative_flux_x"})
      flux += profiles.column(part)[row];
    EXPECT_CLOSE(flux, job.nusselt("hot"), 1e-8);
  }
}

TEST(Profiles, OfALargePlaneKeepTheirOrderOnAnyRanks) {
  CavityJob job;
  // Each has more cells than are written at a time, and the two are split along different axes.
  for (const auto& [columns, rows] : {std::pair{100, 50}, std::pair{50, 100}}) {
    job.solve(job.file,
              {transient, "solver.end_time=1e-6", "initial.temperature=0.5 - x + sin(pi * x) * y", "gravity=[0, 0]",
               fmt::format("mesh.x={{from: 0, to: 1, cells: {}}}", columns),
               fmt::format("mesh.y={{from: 0, to: 1, cells: {}}}", rows), "statistics.from=0"},
              3);
    const Table profiles = job.table("profiles.csv");
    ASSERT_EQ(profiles.size(), columns * rows);
    const std::vector<double> x = profiles.column("x");
    const std::vector<double> y = profiles.column("y");
    const std::vector<double> temperature = profiles.column("temperature");
    for (int n = 0; n < columns * rows; ++n) {
      const int row = n / columns;
      ASSERT_NEAR(x[n], (n % columns + 0.5) / columns, 1e-9) << n;
      ASSERT_NEAR(y[n], (row + 0.5) / rows, 1e-9) << n;
      ASSERT_NEAR(temperature[n], 0.5 - x[n] + std::sin(std::numbers::pi * x[n]) * y[n], 1e-5) << n;
    }
  }
}

TEST(Statistics, AreTheTrapezoidalMeansOnAnyRanks) {
  CavityJob job;
  std::vector<double> variance;
  for (const int ranks : {1, 3}) {
    job.solve(
        job.file,
        rolls + std::vector<std::string>{transient, "initial.noise=0.2", "solver.end_time=12", "statistics.from=0"},
        ranks);
    const Table history = job.table("history.csv");
    double integral = 0;
    for (std::size_t row = 1; row < history.size(); ++row)
      integral += history.column("time_step")[row] *
                  (history.column("nusselt_hot")[row - 1] + history.column("nusselt_hot")[row]) / 2;
    EXPECT_CLOSE(job.nusselt("hot"), integral / 12, 1e-12);
    EXPECT_GT(job.nusselt("hot", "uncertainty"), 0);
    EXPECT_THAT(job.json("warnings"), testing::AnyOf(HasSubstr("too short"), HasSubstr("drifting")));
    if (ranks == 1) variance = job.table("profiles.csv").column("temperature_variance");
    EXPECT_THAT(job.table("profiles.csv").column("temperature_variance"),
                testing::Pointwise(testing::DoubleNear(1e-11), variance));
  }
}

TEST(Statistics, CloseBothBudgetsOfATurbulentRadiatingLayer) {
  Job job;
  job.solve(in_source("cases/heated-layer.yaml"),
            {"fluid.rayleigh=1e6", "initial.temperature=0.09 * tanh((1 - z) / 0.09)", "solver.end_time=700"}, 2,
            "--refine 0.5");
  EXPECT_LT(job.number("energy_imbalance"), 1e-10);
  EXPECT_LT(job.number("max_divergence"), 1e-12);
  const auto term = [&](const std::string& name) { return job.number("budgets/" + name); };
  EXPECT_GT(term("radiative_dissipation"), 0);
  EXPECT_CLOSE(term("viscous_dissipation"), term("buoyant_production"), 0.01);
  EXPECT_CLOSE(term("conductive_dissipation") + term("radiative_dissipation"), term("thermal_production"), 0.01);
  EXPECT_CLOSE(job.number("entropy/total"), job.number("entropy/carried_off"), 0.01);
  EXPECT_EQ(job.json("correlation/name"), "cheung");
}

TEST(Entropy, IsThatOfConductionAndShearBetweenTwoPlates) {
  CavityJob job;
  const std::vector<std::string> couette =
      rolls + std::vector<std::string>{"gravity=[0, 0]", "mesh.x.cells=64", "boundaries.hot.velocity=[0, 2]",
                                       "fluid.eckert=1e-3"};
  job.solve(job.file, couette, 2);
  EXPECT_CLOSE(job.number("entropy/conductive"), 1 / 5.5 - 1 / 6.5, 1e-9);
  EXPECT_CLOSE(job.number("entropy/viscous"), 1e-3 * 0.71 * 4 * std::log(6.5 / 5.5), 1e-5);
  EXPECT_EQ(job.number("entropy/radiative"), 0);
  EXPECT_CLOSE(job.number("boundaries/hot/entropy_number"), 1 / (6.5 * 6.5), 1e-9);

  job.solve(job.file, rolls + std::vector<std::string>{"gravity=[0, 0]", "heat_source=3"});
  EXPECT_CLOSE(job.number("entropy/source"), 3 / (6 + job.number("temperature/mean")), 0.005);
  EXPECT_CLOSE(job.number("entropy/total"), job.number("entropy/carried_off"), 1e-9);

  job.solve(job.file, {"fluid.temperature_ratio=null"});
  EXPECT_THAT(job.json("left_out/entropy"), HasSubstr("temperature_ratio"));
}

TEST(Plot, DrawsNoLineAcrossAPatch) {
  CavityJob job;
  job.solve(job.file, {"mesh.y.ratio=1", "boundaries.patch={face: x-, within: {y: [0.25, 0.5]}, type: wall}"});
  ASSERT_EQ(job.call("plot out"), 0) << job.output();
  EXPECT_THAT(text_of(job.path("out/plots/walls.gp")), testing::ContainsRegex("\n0.21875 [^\n]+\n\n0.53125 "));
}

TEST(Plot, DrawsEveryFigureOrSaysThatGnuplotIsMissing) {
  CavityJob job;
  job.solve(job.file,
            rolls + each_model[0] +
                std::vector<std::string>{
                    transient, "initial.noise=0.2", "statistics={from: 1, fields: true}",
                    "boundaries.heiße Wand={face: x-, within: {y: [0, 1]}, type: wall, heat_flux: 1, emissivity: 1}"},
            3);
  EXPECT_THAT(text_of(job.path("out/mean.pvd")), HasSubstr("mean.pvtr"));
  EXPECT_EQ(job.call("plot out", 1, "PATH=/absent"), 4);
  EXPECT_THAT(job.output(), HasSubstr("gnuplot is not on the PATH"));
  ASSERT_EQ(job.call("plot out", 2), 0) << job.output();
  for (const std::string figure : {"history", "profiles", "budgets", "spectra", "fields"}) {
    EXPECT_THAT(text_of(job.path("out/plots/" + figure + ".png")), HasSubstr("IEND")) << figure;
    EXPECT_THAT(text_of(job.path("out/plots/" + figure + ".pdf")), HasSubstr("%%EOF")) << figure;
  }
  job.solve(job.file);
  ASSERT_EQ(job.call("plot out"), 0) << job.output();
  EXPECT_THAT(text_of(job.path("out/plots/walls.gp")), HasSubstr("heat flux (k ΔT/L)"));
  EXPECT_EQ(job.call("plot absent"), 4);
}

TEST(Statistics, WarnOfACoarseMeshAndOfAnEmptyRecord) {
  CavityJob job;
  job.solve(job.file, {transient, "fluid.rayleigh=1e8", "solver.end_time=20", "statistics.from=10"});
  EXPECT_THAT(job.json("warnings"), testing::AllOf(HasSubstr("thermal layer on 'hot'"), HasSubstr("widest cell")));
  job.solve(job.file, {transient, "statistics.from=10"});
  EXPECT_THAT(job.json("warnings"), HasSubstr("ended before statistics.from"));
}

}  // namespace
}  // namespace radconv
