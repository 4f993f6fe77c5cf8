#include <gmock/gmock.h>

#include "runs/cases.hpp"

/// Units, tables and names as engineers write them, and the settings that they have made for other programs.
namespace radconv {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::DoubleNear;
using testing::HasSubstr;
using testing::Not;
using testing::Pointwise;

class UserInput : public testing::Test, public Job {
 protected:
  static Path input(const std::string& name) { return in_source("tests/faults/" + name + ".yaml"); }
  [[nodiscard]] double heat_flow() const { return number("boundaries/hot/heat_flow/total"); }

  /// A slab of 0.4 m² K/W with its cold side at 300 K.
  static Path slab() { return input("unit-degree-kelvin"); }

  int sweep(const std::string& points, const std::string& more = "") {
    write("points.csv", points);
    write("study.yaml", "case: " + slab().string() + R"(
table: points.csv
set: {boundaries.hot.convection: {coefficient: $(h), temperature: $(inside)}}
quantities: {q: boundaries.hot.heat_flow.total)" +
                            more + "}");
    return call("sweep study.yaml -o out");
  }

  int check_nodes(const std::string& nodes) {
    write("x.csv", nodes);
    return call("check '" + slab().string() + "' --set 'mesh.x={nodes: x.csv}' --set output.units.length=mm");
  }
};

TEST_F(UserInput, UnitsGiveTheValueThatIsMeant) {
  for (const auto& [name, watts] : {std::pair{"unit-degree-kelvin", 50.0},
                                    {"unit-degrees-celsius", 32.875},
                                    {"unit-mixed-fraction", 0.25 / 0.0381}}) {
    solve(input(name));
    EXPECT_CLOSE(heat_flow(), watts, 1e-7) << name;
    solve(write("again.yaml", text_of(path("out/case.yaml"))));
    EXPECT_CLOSE(heat_flow(), watts, 1e-7) << name;
  }
  solve(input("unit-hours-and-minutes"), {}, 1, "--wall-time 1h30");
  EXPECT_EQ(number("time"), 9000);
  EXPECT_NEAR(number("temperature/mean"), 300.9, 1e-9);
  for (const std::string time : {"25s", "30m", "'2 min'"}) EXPECT_EQ(run(slab(), {}, 1, "--wall-time " + time), 0);
  solve(slab(), {"output.units.length=1/2 in"});
  EXPECT_THAT(output(), HasSubstr("0.0984"));  // the width of a cell
}

TEST_F(UserInput, GramsPerKilogramAreAHumidityRatio) {
  solve(input("unit-grams-per-kilogram"));
  EXPECT_THAT(text_of(path("out/case.yaml")), HasSubstr("h2o: 0.015823"));
  EXPECT_EQ(run(input("unit-grams-per-kilogram"), {"radiation.gas.co2=1 g/kg"}), 2);
  EXPECT_THAT(output(), HasSubstr("mol/mol"));
}

TEST_F(UserInput, OnlyTheRowsOfATableThatArePointsAreSolved) {
  for (const char* points : {"inside,h\n330,5\n314,1\n", "label,inside,h\n\"winter\nnight\",330,5\nsummer,314,1\n",
                             "label,inside,h\n#1,330,5\n#2,314,1\nTotal,644,6\nAverage,322,3\n",
                             "Cases, as of May\n;inside;h;Remarks\n0;330,0;5;2\" gap\n1;314;1;\n",
                             "inside,h,Remarks\n330,5,mean\n314,1,total\n"}) {
    ASSERT_EQ(sweep(points), 0) << output();
    EXPECT_EQ(occurrences(output(), "Point "), 2) << points;
    EXPECT_THAT(table("sweep.csv").column("q"), Pointwise(DoubleNear(1e-6), {50, 10})) << points;
  }
  EXPECT_THAT(table("sweep.csv").header(), Contains("Remarks"));
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(path("out/runs")), {}), 3) << "330,0 has its own folder";
}

TEST_F(UserInput, AFaultyTableIsRefusedWithItsCause) {
  for (const auto& [points, cause] : {std::pair{"inside,h\nK,W/m2K\n330,5\n", "points.csv:2: is a row of units"},
                                      {"inside,h\n330,5\n\"314,1\n", "points.csv:3: has a quote"},
                                      {"inside,h\n330;5\n", "points.csv:2: has 1 cells"},
                                      {"inside,h\n57 \xb0 C,5\n", "save the file as UTF-8"},
                                      {"inside,h,width\n330,5,2 mm\n", "'width' is no key"},
                                      {"inside,h,fluid.nmae\n330,5,air\n", "'fluid.nmae' is no key"}}) {
    EXPECT_EQ(sweep(points), 2) << points;
    EXPECT_THAT(output(), HasSubstr(cause));
  }
}

TEST_F(UserInput, TheTableOfASweepHasPlainNumbersDistinctColumnsAndNoFormulas) {
  ASSERT_EQ(sweep("inside,h,status\n-5 degC,5,-2+3+cmd|' /C x'!A0\n", ", max: 2 * q, Q: max + 1, pi: 3, r: pi"), 0)
      << output();
  EXPECT_THAT(text_of(path("out/sweep.csv")), HasSubstr("\n\"-5 degC\",5,\"'-2+3"));
  const Table found = table("sweep.csv");
  EXPECT_THAT(found.header(), AllOf(Contains("status.2"), Contains("status").Times(1)));
  EXPECT_CLOSE(found.column("Q").at(0), 1 - 2 * 31.85 / 0.6, 1e-7);
  EXPECT_EQ(found.column("r").at(0), 3);
  EXPECT_TRUE(exists(path("out/plots/Q.2.gp")));
}

TEST_F(UserInput, NoNodeIsTakenForATitleAndNoUnitIsLost) {
  for (const char* nodes :
       {"x\n０\n0.004\n0.0145\n", "x (mm)\n0\n4\n14.5\n", "x in millimetres\n0\n4\n14.5\n", "x\ncm\n0\n0.4\n1.45\n",
        "A gap of 14.5 mm\n0\n0.004\n0.0145\n", "# caf\xe9\n0\n0.004\n0.0145\n"}) {
    EXPECT_EQ(check_nodes(nodes), 0) << nodes;
    EXPECT_THAT(output(), HasSubstr("2 cells, 4 to 10.5 mm wide")) << nodes;
  }
  for (const char* nodes : {"x\nO\n0.004\n0.0145\n", "x\n٠\n0.004\n0.0145\n"}) {
    EXPECT_EQ(check_nodes(nodes), 2) << nodes;
    EXPECT_THAT(output(), HasSubstr("x.csv:2"));
  }
}

TEST_F(UserInput, AProbeNeverSharesAColumn) {
  solve(input("probe-named-mean"), {"mesh.resolution=coarse", "output.probes.nusselt=[1 mm, 1 mm]",
                                    "boundaries.pressure={face: x+, within: {y: [0, 1 cm]}, type: wall}"});
  const Table history = table("history.csv");
  for (const std::string& column : history.header()) EXPECT_THAT(history.header(), Contains(column).Times(1));
  EXPECT_NEAR(history.column("mean_temperature").back(), number("temperature/mean"), 1e-9);
  EXPECT_NEAR(history.column("probe_mean_temperature").back(), number("probes/mean/temperature"), 1e-9);
}

TEST_F(UserInput, WallsAreToldApartWhateverTheirNames) {
  std::string long_name;
  for (int n = 0; n < 64; ++n) long_name += "ж";
  const std::vector<std::string> names{"wall (north)", long_name, "стена", "крыша", "Стена", "a-1", "a_1", "nodes"};
  std::string text = R"(mesh: {x: {from: 0, to: 1, cells: 4}, y: {from: 0, to: 8, cells: 8}}
fluid: {rayleigh: 1, prandtl: 1}
gravity: [0, 0]
boundaries:
  rest: {face: [x-, x+, y-, y+], type: wall, temperature: 0})";
  for (std::size_t n = 0; n < names.size(); ++n) {
    text += "\n  " + names[n] + ": {face: x-, type: wall, heat_flux: " + std::to_string(n + 1) + ", within: {y: [" +
            std::to_string(n) + ", " + std::to_string(n + 1) + "]}}";
  }
  solve(write("named.yaml", text), {"boundaries.rest.face=[x+, y-, y+]", "boundaries.nodes.within=null"});
  EXPECT_NEAR(table("walls/стена.csv").column("total_flux").at(0), 3, 1e-6);
  EXPECT_NEAR(table("walls/Стена.2.csv").column("total_flux").at(0), 5, 1e-6);
  std::vector<double> expected;
  expected.reserve(names.size());
  for (const std::string& name : names) expected.push_back(number("boundaries/" + name + "/temperature"));

  write("study.yaml", "case: out/case.yaml\nvary: {fluid.prandtl: [1]}");
  ASSERT_EQ(call("sweep study.yaml -o swept"), 0) << output();
  const Table swept(path("swept/sweep.csv"));
  std::vector<double> found;
  for (const std::string& column : swept.header()) {
    if (column.ends_with(".temperature")) found.push_back(swept.column(column).at(0));
  }
  EXPECT_THAT(found, Pointwise(DoubleNear(1e-8), expected));
  solve(slab());
  EXPECT_FALSE(exists(path("out/walls/Стена.2.csv")));
}

TEST_F(UserInput, SettingsForOtherProgramsChangeNothing) {
  for (const char* file : {"home/.petscrc", ".petscrc", "petscrc"}) write(file, "-ksp_type absent\n");
  write("home/.gnuplot", "set print '" + path("home/read").string() + "'\n");
  const std::string home = "HOME=\"$PWD/home\"";
  ASSERT_EQ(call("run '" + slab().string() + "' -o out", 1, home), 0) << output();
  EXPECT_EQ(call("plot out", 1, home), 0) << output();
  EXPECT_FALSE(exists(path("home/read")));
  EXPECT_EQ(call("check '" + slab().string() + "'", 1, "PETSC_OPTIONS=-ksp_monitor"), 0);
  EXPECT_THAT(output(), HasSubstr("warning: PETSC_OPTIONS"));
}

TEST(Cluster, TheSearchForModesIsSynchronisedAndHasNoGlobalIndexLimit) {
  CavityJob job;
  ASSERT_EQ(job.call("stability cavity.yaml --modes 1 -o out -- -eps_view", 2), 0) << job.output();
  EXPECT_THAT(job.output(), AllOf(HasSubstr("SYNCHRONIZED"), Not(HasSubstr("type: svec"))));
}

TEST(Cluster, TheJobScriptStartsARankOnEachCore) {
  Job job;
  job.write("bin/sinfo", "#!/bin/sh\necho 2 16");
  job.write("bin/squeue", "#!/bin/sh\necho 1:00");
  job.write("bin/srun", "#!/bin/sh\necho \"$@\"");
  job.write("out/summary.json", "{}");
  // A site may count the threads as CPUs, or the cores, and keep some of those for itself.
  for (const auto& [cpus, ranks] : {std::pair<std::string, std::string>{"64", "32"}, {"32", "32"}, {"30", "30"}}) {
    EXPECT_EQ(job.shell("chmod +x bin/*; PATH=$PWD/bin:$PATH SLURM_JOB_ID=1 SLURMD_NODENAME=n SLURM_CPUS_ON_NODE=" +
                        cpus + " env -u SLURM_NTASKS -u SLURM_NTASKS_PER_NODE bash '" +
                        in_source("scripts/job.slurm").string() + "' case.yaml out"),
              0);
    EXPECT_THAT(job.output(), HasSubstr("--ntasks-per-node=" + ranks + " --threads-per-core=1 radconv"));
  }
}

TEST(Building, RefusesFlagsThatHideNaN) {
  Job job;
  for (const std::string flags : {"CMAKE_CXX_FLAGS=-ffinite-math-only", "CMAKE_CXX_FLAGS_RELEASE=-Ofast"}) {
    EXPECT_NE(job.shell("'" CMAKE "' -S '" SOURCE_DIR "' -B build -DCMAKE_CXX_FLAGS= -D" + flags), 0);
    EXPECT_THAT(job.output(), HasSubstr("-ffast-math"));
  }
}

}  // namespace
}  // namespace radconv
