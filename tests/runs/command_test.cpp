#include <gmock/gmock.h>

#include <map>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using std::filesystem::exists;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::MatchesRegex;
using testing::Not;

TEST(Check, SizesAHugeCaseWithoutAllocating) {
  Job job;
  const std::string huge = "'" + in_source("cases/heated-layer.yaml").string() +
                           "' --set mesh.x.cells=2048 --set mesh.y.cells=2048 --set mesh.z.cells=1024";
  EXPECT_EQ(job.call("check " + huge), 0);
  EXPECT_THAT(job.output(), AllOf(HasSubstr("4294967296 cells"), HasSubstr("Ra 1e+07"), HasSubstr("GB")));
  EXPECT_EQ(job.call("run " + huge + " --refine 16"), 2);
  EXPECT_FALSE(exists(job.path("results")));
}

TEST(Run, NeedsOverwriteAndRemovesOnlyItsOwnFiles) {
  CavityJob job;
  ASSERT_EQ(job.call("run cavity.yaml --set solver.mode=transient --set output.fields_every=1"), 0);
  const std::vector<Path> users{job.write("results/cavity/notes.txt", "a"),
                                job.write("results/cavity/walls/mine.csv", "b"),
                                job.write("results/cavity/fields/view.pvtr", "c")};
  EXPECT_EQ(job.call("run cavity.yaml"), 2);
  EXPECT_THAT(job.output(), HasSubstr("--overwrite"));
  EXPECT_TRUE(exists(job.path("results/cavity/fields/frame_000002.pvtr")));

  EXPECT_EQ(job.call("run cavity.yaml --overwrite --set 'boundaries.rest.type=symmetry'"), 0);
  EXPECT_FALSE(exists(job.path("results/cavity/fields/frame_000002.pvtr")));
  EXPECT_FALSE(exists(job.path("results/cavity/walls/rest.csv")));
  for (const Path& file : users) EXPECT_TRUE(exists(file)) << file;

  job.write("case.yaml", small_cavity);
  EXPECT_EQ(job.call("run case.yaml -o . --overwrite"), 2);
  EXPECT_EQ(text_of(job.path("case.yaml")), small_cavity);
}

TEST(Run, ResolvedCaseRerunsToTheSameHistory) {
  CavityJob job;
  job.write("my meshes/nodes.txt", "x nodes\r\n0\r\n\r\n2.5D-1 # a quarter\r\n0.6\r\n1\r\n");
  job.write("my meshes/mesh.yaml", "x: {nodes: nodes.txt}\ny: {from: 0, to: 1, cells: 4}\n");
  job.solve(job.file,
            {transient, thin_gas, "mesh=my meshes/mesh.yaml", "initial.noise=0.1", "description='a: \"b\" # c'"}, 1,
            "--refine 3");
  EXPECT_EQ(job.number("cells"), 9 * 12);
  const std::string history = text_of(job.path("out/history.csv"));
  std::filesystem::remove_all(job.path("my meshes"));
  job.solve(job.path("out/case.yaml"));
  EXPECT_EQ(text_of(job.path("out/history.csv")), history);
}

TEST(Check, ReadsNodesFromASpreadsheetButNotItsFailedCells) {
  CavityJob job;
  const std::string command = "check cavity.yaml --set 'mesh.x={nodes: x.csv}'";
  job.write("x.csv", "\"x\"\n\"0\"\n\"\"\n\"0.25\"\n\"1\"\n");
  EXPECT_EQ(job.call(command), 0);
  EXPECT_THAT(job.output(), HasSubstr("2 cells, 0.25 to 0.75 wide"));
  job.write("x.csv", "Mesh 2\nx,remarks\n0,wall\n0.25,\n1,far end\n");
  EXPECT_EQ(job.call(command), 0);
  EXPECT_THAT(job.output(), HasSubstr("2 cells, 0.25 to 0.75 wide"));
  job.write("x.csv", "x\nabout -0.25\n0\n1\n");
  EXPECT_EQ(job.call(command), 2);
  job.write("x.csv", "x\n0\n#DIV/0!\n1\n");
  EXPECT_EQ(job.call(command), 2);
  EXPECT_THAT(job.output(), HasSubstr("x.csv:3"));
}

TEST(Run, IgnoresLineEndsByteOrderMarkAndLocale) {
  CavityJob job;
  job.solve(job.file);
  const std::string clean = text_of(job.path("out/walls/hot.csv"));
  std::string windows = "\xEF\xBB\xBF";
  std::string wide = "\xFF\xFE";
  for (const char letter : std::string(small_cavity)) {
    windows += letter == '\n' ? "\r\n" : std::string(1, letter);
    wide += {letter, '\0'};
  }
  job.write("windows.yaml", windows);
  // Without root, the system's sources of locales may be missing, and cannot be installed.
  ASSERT_EQ(job.shell("localedef -i de_DE -f UTF-8 ./de_DE.UTF-8 || [[ $CONDA_PREFIX ]]"), 0);
  EXPECT_EQ(job.call("run windows.yaml -o german", 1, "LOCPATH=. LC_ALL=de_DE.UTF-8"), 0);
  EXPECT_EQ(text_of(job.path("german/walls/hot.csv")), clean);
  job.solve(job.write("wide.yaml", wide));
  EXPECT_EQ(text_of(job.path("out/walls/hot.csv")), clean);
}

TEST(Check, ReadsEveryMarkedEncodingAndNamesAnUnmarkedOne) {
  CavityJob job;
  const auto check = [&](const std::string& bytes) {
    job.write("x.csv", bytes);
    return job.call("check cavity.yaml --set 'mesh.x={nodes: x.csv}'");
  };
  std::string little;
  std::string big;
  for (const char letter : std::string("x\r\n0\r0.25\n1")) {
    little += {letter, '\0'};
    big += {'\0', letter};
  }
  for (const std::string& bytes : {"\xFF\xFE" + little, "\xFE\xFF" + big}) {
    EXPECT_EQ(check(bytes), 0);
    EXPECT_THAT(job.output(), HasSubstr("2 cells, 0.25 to 0.75 wide"));
  }
  EXPECT_EQ(check(little), 2);
  EXPECT_THAT(job.output(), HasSubstr("without a byte-order mark"));
}

TEST(Run, WritesTheDocumentedColumnsAndAPlainLog) {
  CavityJob job;
  job.solve(job.file, {transient, "output.probes.p=[0.5, 0.5]", "output.history_every=0.5"}, 2);
  const Table history = job.table("history.csv");
  EXPECT_THAT(history.header(), ElementsAre("step", "time", "time_step", "kinetic_energy", "mean_temperature",
                                            "nusselt_hot", "nusselt_cold", "nusselt_rest", "p_temperature",
                                            "p_velocity_x", "p_velocity_y", "p_pressure"));
  EXPECT_THAT(history.column("time"), ElementsAre(0, 0.5, 1, 1.5, 2));
  EXPECT_THAT(job.table("walls/hot.csv").header(),
              ElementsAre("x", "y", "temperature", "conductive_flux", "radiative_flux", "total_flux", "shear_stress",
                          "shear_x", "shear_y", "entropy_production", "entropy_number"));
  EXPECT_EQ(job.table("walls/rest.csv").size(), 32);
  EXPECT_EQ(job.json("status"), "finished");
  EXPECT_EQ(job.number("ranks"), 2);
  EXPECT_THAT(job.output(), AllOf(HasSubstr(" left: step"), HasSubstr("Nu total"), Not(HasSubstr("\033"))));
}

TEST(Run, StartsFromRestWithAStepThatBuoyancyLimits) {
  CavityJob job;
  job.solve(job.file, {transient, "fluid.rayleigh=1e14", "solver.end_time=1000", "solver.max_steps=5",
                       "initial.temperature=0.5 - x"});
  const double first_step = job.table("history.csv").column("time_step").at(1);
  EXPECT_GT(first_step, 0.01);
  EXPECT_LT(first_step, 0.5);
}

TEST(Run, SolvesEveryShippedCase) {
  for (const auto& file : std::filesystem::directory_iterator(in_source("cases"))) {
    if (file.path().extension() != ".yaml") continue;
    Job job;
    if (file.path().stem() == "trombe-wall") {
      job.solve(file.path(), {"solver.end_time=1 h", "solver.tolerance=1e-5"}, 1, "--refine 0.5");
    } else if (file.path().stem() == "heated-pool") {
      EXPECT_EQ(job.call("check '" + file.path().string() + "'"), 0);  // as it takes minutes
      continue;
    } else if (text_of(file.path()).find("mode: transient") != std::string::npos) {
      // A fire warns of a mesh that is any coarser than its own.
      job.solve(file.path(), {"solver.max_steps=10", "statistics=null"}, 1,
                file.path().stem() == "methanol-fire" || file.path().stem() == "room-fire" ? "" : "--refine 0.5");
    } else if (file.path().stem() == "heat-sink" || file.path().stem() == "side-heated-cube") {
      job.solve(file.path(), {"solver.stability=skip"});
    } else if (file.path().stem() == "circuit-board" || file.path().stem() == "office") {
      continue;  // other tests run these, on fewer cells
    } else {
      job.solve(file.path());
    }
    EXPECT_LT(job.number("energy_imbalance"), 1e-4) << file.path();
    // The paper's own plate reaches past the range of its equation 20, and a wave echoes along it.
    const std::map<std::string, std::string> true_warnings{
        {"forced-plate", R"("[^"]*slab is exact\.","[^"]* is unstable[^"]* can echo [^"]*")"}};
    const auto expected = true_warnings.find(file.path().stem());
    EXPECT_THAT(job.json("warnings"),
                MatchesRegex("\\[" + (expected == true_warnings.end() ? "" : expected->second) + "\\]"))
        << file.path();
  }
}

}  // namespace
}  // namespace radconv
