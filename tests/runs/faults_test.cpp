#include <gmock/gmock.h>

#include <numbers>

#include "runs/cases.hpp"

/// Ordinary inputs that invite a wrong number without a warning. Each must give the right one, or say what is wrong.
namespace radconv {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

class Fault : public testing::Test, public Job {
 protected:
  static Path input(const std::string& name) { return in_source("tests/faults/" + name + ".yaml"); }
  int sweep(const std::string& name) { return call("sweep '" + input(name).string() + "' -o out"); }
  [[nodiscard]] double heat_flow(const std::string& wall) const {
    return number("boundaries/" + wall + "/heat_flow/total");
  }

  /// What can be known beforehand is told by `check`, and again in the summary.
  void expect_warning(const std::string& name, const testing::Matcher<std::string>& says, int code = 0) {
    EXPECT_EQ(call("check '" + input(name).string() + "'"), 0);
    EXPECT_THAT(output(), AllOf(HasSubstr("warning"), says));
    ASSERT_EQ(run(input(name)), code) << output();
    EXPECT_THAT(json("warnings"), says);
  }
};

TEST_F(Fault, ChainedComparisonsReadAsInMathematics) {
  solve(input("chained-comparison"));
  EXPECT_NEAR(heat_flow("heater"), 0.2, 1e-12);
  write("study.yaml", "case: " + input("chained-comparison").string() +
                          "\nvary: {fluid.prandtl: [1, 2, 3]}\nif: 1.5 < fluid.prandtl < 2.5");
  ASSERT_EQ(call("sweep study.yaml -o swept"), 0) << output();
  EXPECT_THAT(Table(path("swept/sweep.csv")).column("fluid.prandtl"), testing::ElementsAre(2));
}

TEST_F(Fault, AnUnclosedQuoteIsRefusedAtItsLine) {
  EXPECT_EQ(run(input("unclosed-quote")), 2);
  EXPECT_THAT(output(), AllOf(HasSubstr("unclosed-quote.yaml:8"), HasSubstr("quot")));
}

TEST_F(Fault, TypesetSignsAndSpacesAreRead) {
  solve(input("typographic-minus"));
  EXPECT_NEAR(nusselt("hot"), 1, 1e-7);
  solve(input("typographic-minus"), {"boundaries.cold.temperature=–1", "boundaries.hot.temperature=\u00a02 − 1"});
  EXPECT_NEAR(nusselt("hot"), 2, 1e-7);
}

TEST_F(Fault, ColumnsThatAreCaseKeysAreSet) {
  ASSERT_EQ(sweep("table-of-case-keys"), 0) << output();
  const std::vector<double> nusselts = table("sweep.csv").column("Nu");
  EXPECT_CLOSE(nusselts.at(0), 1.118, 0.01);  // de Vahl Davis (1983), here on 16 × 16 equal cells
  EXPECT_CLOSE(nusselts.at(1), 2.243, 0.05);
  write("points.csv", "fluid.rayleigh,Prandtl\n1e3,0.71\n");
  write("study.yaml", "case: " + input("coarse-steady-mesh").string() + "\ntable: points.csv");
  EXPECT_EQ(call("sweep study.yaml"), 2);
  EXPECT_THAT(output(), AllOf(HasSubstr("Prandtl"), HasSubstr("nothing in the study uses it")));
}

TEST_F(Fault, TablesAreReadAsSpreadsheetsSaveThem) {
  write("study.yaml", "case: " + input("typographic-minus").string() +
                          "\ntable: points.csv\nquantities: {Nu: boundaries.hot.nusselt.total}");
  for (const char* text : {"boundaries.hot.temperature;fluid.prandtl\r\n1,5;0,7\r\n;\r\n2,5;7\r\n",
                           "My points\n\nBoundaries.hot.Temperature\tfluid.prandtl\n1.5\t0.7\n\n2.5\t7\n",
                           "\xef\xbb\xbf\"boundaries.hot.temperature\",fluid.prandtl\n1.5,0.7\n,\n2.5,7"}) {
    write("points.csv", text);
    ASSERT_EQ(call("sweep study.yaml -o out --overwrite"), 0) << output();
    EXPECT_THAT(table("sweep.csv").column("Nu"), testing::Pointwise(testing::DoubleNear(1e-8), {1.5, 2.5})) << text;
  }
}

TEST_F(Fault, ASweepOfAnEditedCaseKeepsItsTable) {
  write("box.yaml", text_of(input("coarse-steady-mesh")));
  write("study.yaml", "case: box.yaml\nvary: {fluid.rayleigh: [1e2, 1e3]}");
  ASSERT_EQ(call("sweep study.yaml -o out"), 0) << output();
  const std::string before = text_of(path("out/sweep.csv"));
  write("box.yaml", text_of(input("coarse-steady-mesh")) + "heat_source: 1\n");
  EXPECT_EQ(call("sweep study.yaml -o out"), 2);
  EXPECT_EQ(text_of(path("out/sweep.csv")), before);
}

TEST_F(Fault, ASweepOfTheStartKeepsEachStart) {
  ASSERT_EQ(sweep("sweep-start"), 0) << output();
  // The first term of the series for a cooling slab, at a t/L² = 0.1.
  const double share = 8 / (std::numbers::pi * std::numbers::pi) * std::exp(-0.1 * std::numbers::pi * std::numbers::pi);
  const std::vector<double> means = table("sweep.csv").column("mean");
  for (int n = 0; n < 3; ++n) EXPECT_CLOSE(means.at(n), share * (1 << n), 0.003);
}

TEST_F(Fault, SourcesAndFluxesAreAveragedOverTheirCells) {
  solve(input("source-in-a-block"));
  EXPECT_CLOSE(number("source_power"), 3.0, 1e-3);
  EXPECT_CLOSE(heat_flow("box"), -3.0, 1e-3);
  EXPECT_THAT(output(), HasSubstr("releases 3"));
  solve(input("chained-comparison"), {"boundaries.heater.heat_flux='0.413 < y < 0.424 ? 1 : 0'"}, 2);
  EXPECT_CLOSE(heat_flow("heater"), 0.011, 1e-3);
}

TEST_F(Fault, APatchBetweenMeshLinesSaysWhatItGives) {
  expect_warning("patch-between-mesh-lines", AllOf(HasSubstr("0.833 W/m"), HasSubstr("1.1 was asked for")));
}

TEST_F(Fault, KeysWithoutEffectAreNamed) {
  expect_warning("radiation-without-model", AllOf(HasSubstr("radiation.model"), HasSubstr("hot.emissivity")));
}

TEST_F(Fault, SlipsOfUnitsAreWarnedOf) {
  expect_warning("unit-gravity-in-si", HasSubstr("On Earth it is 9.81"));
  const std::string check = "check '" + input("unit-gravity-in-si").string() + "' --set 'gravity=[0, -9.81]'";
  ASSERT_EQ(call(check), 0);
  EXPECT_THAT(output(), Not(HasSubstr("warning")));
  ASSERT_EQ(call(check + " --set boundaries.cold.temperature=17"), 0);
  EXPECT_THAT(output(), HasSubstr("write 17 degC"));
  ASSERT_EQ(call(check + " --set mesh.x.to=100 --set mesh.y.to=100"), 0);
  EXPECT_THAT(output(), HasSubstr("write 100 mm"));
}

TEST_F(Fault, ACoarseMeshGivesItsErrorAndAWarning) {
  solve(input("coarse-steady-mesh"));
  const double error = std::abs(nusselt("hot") - 16.523);  // Le Quéré (1991)
  EXPECT_THAT(nusselt("hot", "mesh_error"), AllOf(testing::Gt(error / 2), testing::Lt(5 * error)));
  EXPECT_THAT(json("warnings"), HasSubstr("more cells along x"));
}

TEST_F(Fault, HeatWithNoWayOutIsRefusedAtOnce) {
  EXPECT_EQ(run(input("no-heat-sink")), 2);
  EXPECT_THAT(output(), HasSubstr("no boundary lets it out"));
}

TEST_F(Fault, AStateBelowAbsoluteZeroIsNoSolution) {
  EXPECT_EQ(run(input("cooled-below-zero")), 3);
  EXPECT_THAT(json("failure"), HasSubstr("absolute zero"));
  EXPECT_NE(json("status"), "converged");
}

TEST_F(Fault, RadiationKeepsHeatHoweverFarTheStateIsFromTheGuess) {
  solve(input("mirror-loses-heat"));
  EXPECT_CLOSE(heat_flow("wall"), -1e5, 1e-5);
  solve(input("sealed-box-gains-heat"));
  EXPECT_CLOSE(number("temperature/mean") - 300, 1000 * 10 / (1.2 * 1000 * 0.1), 1e-4);
  solve(input("flux-wall-loses-heat"));
  const std::vector<double> means = table("history.csv").column("mean_temperature");
  const std::vector<double> times = table("history.csv").column("time");
  const std::size_t last = means.size() - 1;
  const double stored = 1.2 * 1000 * 9 * (means[last] - means[last - 1]) / (times[last] - times[last - 1]);
  EXPECT_CLOSE(stored - heat_flow("ceiling"), 6000, 2e-3);
}

TEST_F(Fault, TheStepFindsAShortPulse) {
  solve(input("heater-pulse"));
  EXPECT_CLOSE(number("temperature/mean") - 300, 80 * 15 / (1.2 * 1000 * 0.5), 1e-3);
}

TEST_F(Fault, MeansOfACycleAreNotAliased) {
  solve(input("means-of-a-cycle"));
  EXPECT_CLOSE(table("walls/hot.csv").column("temperature").at(0), 1, 0.005);
  EXPECT_CLOSE(table("walls/hot.csv").column("total_flux").at(0), 1, 0.02);
  EXPECT_CLOSE(nusselt("hot"), 1, 0.005);
}

TEST_F(Fault, ASmallTargetInAClearGasGetsItsViewFactor) {
  expect_warning("small-heater-in-clear-gas", AllOf(Not(HasSubstr("ray effect")), HasSubstr("use the model surfaces")));
  const double by_ordinates = nusselt("target", "radiative");
  solve(input("small-heater-in-clear-gas"), {"radiation.directions=128"});
  EXPECT_THAT(json("warnings"), HasSubstr("ray effect"));
  solve(input("small-heater-in-clear-gas"), {"radiation.model=surfaces"});
  EXPECT_CLOSE(by_ordinates, nusselt("target", "radiative"), 1e-9);
  // By crossed strings, times the heater's excess emission of 15.
  EXPECT_CLOSE(nusselt("target", "radiative"), -15 * (std::hypot(1, 0.1) - 1) / 0.1, 1e-4);
}

TEST_F(Fault, OpaqueCellsGiveRosselandsLimit) {
  for (const std::string model : {"ordinates", "slab", "p1"}) {
    solve(input("thick-gas-ordinates"), {"radiation.model=" + model});
    EXPECT_CLOSE(number("temperature/mean"), 1 / (12 * (1 + 4.0 / 3)), 0.012) << model;
  }
}

TEST_F(Fault, NewtonsMethodIsAsQuickInAThickGas) {
  for (const std::string model : {"p1", "ordinates"}) {
    solve(input("thick-gas-steady"), {"radiation.model=" + model});
    EXPECT_CLOSE(nusselt("hot"), 6.94, 1e-3) << model;
    EXPECT_LE(number("steps"), 8) << model;
  }
}

TEST_F(Fault, AThinPeriodicCellIsItsPlaneTwin) {
  solve(input("thin-depth-ordinates"), {"mesh.z.to=1e-6"});
  EXPECT_CLOSE(nusselt("hot"), 9.63414, 1e-5);
  EXPECT_EQ(call("check '" + input("thin-depth-ordinates").string() + "' --set mesh.z.cells=2"), 0);
  EXPECT_THAT(output(), HasSubstr("makes ordinates about that much slower"));
}

TEST_F(Fault, TheReferenceTemperatureChangesNothing) {
  std::vector<double> nusselts;
  for (const std::string reference : {"315", "300", "273.15"}) {
    solve(input("unit-gravity-in-si"),
          {"gravity=[0, -9.81]", "mesh.x={from: 0, to: 0.3, cells: 12}", "mesh.y={from: 0, to: 0.3, cells: 12}",
           "boundaries.hot.temperature=315.05", "boundaries.cold.temperature=314.95",
           "fluid.reference_temperature=" + reference});
    EXPECT_CLOSE(nusselts.emplace_back(nusselt("hot")), nusselts[0], 1e-6);
  }
}

TEST(Advice, ComesBeforeTheRun) {
  CavityJob job;
  const std::string check = "check cavity.yaml --set solver.mode=transient ";
  ASSERT_EQ(job.call(check + "--set statistics.from=5"), 0);
  EXPECT_THAT(job.output(), HasSubstr("is not before solver.end_time"));
  ASSERT_EQ(job.call(check + "--set fluid.prandtl=1e4 --set solver.end_time=3000"), 0);
  EXPECT_THAT(job.output(), HasSubstr("viscous diffusion holds the time step"));
  ASSERT_EQ(job.call("run cavity.yaml -o first"), 0);
  job.solve(job.file, {"initial.from=first", "mesh.x={from: 5, to: 6, cells: 16}"});
  EXPECT_THAT(job.json("warnings"), HasSubstr("does not overlap"));
}

TEST(Frames, AreCountedFromWhereARunResumes) {
  CavityJob job;
  const std::string run = "run cavity.yaml -o out --resume --set solver.mode=transient ";
  ASSERT_EQ(job.call(run + "--set solver.end_time=200"), 0) << job.output();
  const std::string often = "--set solver.end_time=200.0005 --set output.fields_every=1e-4";
  EXPECT_EQ(job.call(run + often), 0) << job.output();
  EXPECT_EQ(job.call("run cavity.yaml -o anew --set solver.mode=transient " + often), 2);
}

TEST(Comparison, SetsALawWithoutRadiationAgainstTheConductiveFlux) {
  CavityJob job;
  job.solve(job.file, each_model[3]);
  EXPECT_EQ(job.json("correlation/name"), "catton");
  EXPECT_CLOSE(job.number("correlation/computed"), job.nusselt("hot", "conductive"), 1e-9);
}

TEST(Cluster, WallTimesAreReadAsSlurmWritesThem) {
  CavityJob job;
  for (const std::string time : {"UNLIMITED", "2-00", "1-12:00", "1-00:00:30", "10:00", "600"}) {
    EXPECT_EQ(job.run(job.file, {}, 1, "--wall-time " + time), 0) << time;
    EXPECT_EQ(job.json("status"), "converged") << time;
  }
  for (const std::string time : {"1-", "1:2:3:4", "soon"})
    EXPECT_EQ(job.run(job.file, {}, 1, "--wall-time " + time), 2);
}

TEST(Cluster, CommandsThatNeedNoRanksWorkInAJobStep) {
  Job job;
  for (const char* command : {"--version", "manual", "completion", "schema"})
    EXPECT_EQ(job.call(command, 1, "SLURM_STEP_ID=0 SLURM_JOBID=1 SLURM_NODELIST=here OMPI_MCA_pml=absent"), 0)
        << command;
}

TEST(Cluster, ACheckpointMakesNoFilesForEachRank) {
  CavityJob job;
  job.write("out/checkpoint.h5.part.data.1", "Open MPI would take this name, and then remove the file.");
  job.solve(job.file, {}, 2);
  EXPECT_TRUE(std::filesystem::exists(job.path("out/checkpoint.h5.part.data.1")));
}

TEST(Cluster, AColonInThePathIsNoFileSystem) {
  CavityJob job;
  const std::string run =
      "run cavity.yaml -o ra:1e4/at-12:00 --resume --set solver.mode=transient --set solver.end_time=";
  for (const std::string end : {"1", "2"}) EXPECT_EQ(job.call(run + end, 2), 0) << job.output();
  EXPECT_THAT(job.output(), HasSubstr("Resuming from"));
}

}  // namespace
}  // namespace radconv
