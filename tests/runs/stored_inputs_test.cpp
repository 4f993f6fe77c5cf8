#include <fmt/format.h>
#include <gmock/gmock.h>

#include "runs/cases.hpp"

/// A resume and a study compare the values that a result depends on, and the contents of the files.
namespace radconv {
namespace {

using testing::AllOf;
using testing::HasSubstr;

/// A slab of metal and a layer of air, in series.
constexpr const char* slab = R"yaml(mesh: {x: {from: 0, to: 0.1, cells: 20}, y: {from: 0, to: 0.1, cells: 4}}
fluid: {name: air, conductivity: 0.025, reference_temperature: 300}
gravity: [0, 0]
solids: {bar: {file: bar.stl, conductivity: 200, heat_capacity: 2e6}}
boundaries:
  hot: {face: x-, type: wall, temperature: 305}
  cold: {face: x+, type: wall, temperature: 295}
  sides: {face: [y-, y+], type: wall}
)yaml";

double heat_through_slab(double thickness) { return 0.1 * 10 / (thickness / 200 + (0.1 - thickness) / 0.025); }

std::string binary_stl_of_slab(float thickness, const std::string& title = "solid") {
  std::string bytes = title + std::string(80 - title.size(), ' ');
  const auto add = [&](auto number) { bytes.append(reinterpret_cast<const char*>(&number), sizeof(number)); };
  const std::array<std::array<float, 2>, 3> ends{{{-0.01F, thickness}, {-0.01F, 0.11F}, {-0.05F, 0.05F}}};
  add(12);
  for (int n = 0; n < 12; ++n) {
    bytes.append(12, '\0');
    for (const int corner : {0, 1 + n % 2, 3}) {
      std::array<int, 3> end{};
      end[n / 4] = n / 2 % 2;
      end[(n / 4 + 1) % 3] = corner % 2;
      end[(n / 4 + 2) % 3] = corner / 2;
      for (int d = 0; d < 3; ++d) add(ends[d][end[d]]);
    }
    bytes.append(2, '\0');
  }
  return bytes;
}

class StoredSlab : public testing::Test, public Job {
 protected:
  void SetUp() override {
    write("slab.yaml", slab);
    write("bar.stl", binary_stl_of_slab(0.05F));
    write("study.yaml",
          "case: slab.yaml\nvary: {solids.bar.conductivity: [200, 100]}\n"
          "quantities: {heat: boundaries.hot.heat_flow.total}");
  }
};

TEST_F(StoredSlab, AnEditedStlFileIsNoticed) {
  const std::array commands{"run slab.yaml -o steady --resume",
                            "run slab.yaml -o transient --resume --set solver.mode=transient --set solver.max_steps=3",
                            "sweep study.yaml -o out", "converge slab.yaml -o grids"};
  for (const char* command : commands) ASSERT_EQ(call(command), 0) << output();
  write("bar.stl", binary_stl_of_slab(0.075F));
  for (const char* command : commands) {
    EXPECT_EQ(call(command, 2), 2) << command;
    EXPECT_THAT(output(), AllOf(HasSubstr("solids.bar.file"), HasSubstr("bar.stl has changed")));
  }
  ASSERT_EQ(call("sweep study.yaml -o out --overwrite"), 0) << output();
  EXPECT_CLOSE(table("sweep.csv").column("heat").at(0), heat_through_slab(0.075), 1e-5);
}

TEST_F(StoredSlab, AnStlFileMayMoveOrBeExportedAgain) {
  solve(path("slab.yaml"));
  std::filesystem::remove(path("bar.stl"));
  write("moved.stl", binary_stl_of_slab(0.05F, "another title") + "bytes after the last triangle");
  const std::string moved = "run slab.yaml --set solids.bar.file=moved.stl ";
  EXPECT_EQ(call("plot out"), 0) << output();
  EXPECT_EQ(call(moved + "--set initial.from=out -o next"), 0) << output();
  EXPECT_EQ(call(moved + "-o out --resume"), 0) << output();
  EXPECT_THAT(output(), HasSubstr("Resuming"));
  EXPECT_CLOSE(number("boundaries/hot/heat_flow/total"), heat_through_slab(0.05), 1e-5);
}

TEST_F(StoredSlab, TheRunThatItStartsFromMayMoveOrGoButNotChange) {
  const std::string second = "run slab.yaml -o out --resume --set solver.mode=transient --set solver.max_steps=3 ";
  const std::string sweep = "sweep study.yaml -o swept --set initial.from=first";
  ASSERT_EQ(call("run slab.yaml -o first"), 0);
  ASSERT_EQ(call(second + "--set initial.from=first"), 0) << output();
  ASSERT_EQ(call(sweep), 0) << output();
  std::filesystem::rename(path("first"), path("moved"));
  EXPECT_EQ(call(second + "--set initial.from=moved", 2), 0) << output();
  std::filesystem::rename(path("moved"), path("first"));
  EXPECT_EQ(call(second + "--set initial.from=first"), 0) << output();
  std::filesystem::remove_all(path("first"));
  EXPECT_EQ(call(second + "--set initial.from=first"), 0) << output();
  ASSERT_EQ(call("run slab.yaml -o first --set boundaries.hot.temperature=320"), 0);
  for (const std::string& command : {second + "--set initial.from=first", sweep}) {
    EXPECT_EQ(call(command), 2) << command;
    EXPECT_THAT(output(), AllOf(HasSubstr("initial.from"), HasSubstr("first has changed")));
  }
}

TEST_F(StoredSlab, ARunMayStartFromItsOwnFolder) {
  const std::string own = "run slab.yaml -o out --set initial.from=out --set solver.mode=transient ";
  solve(path("slab.yaml"));
  ASSERT_EQ(call(own + "--set solver.max_steps=3 --overwrite"), 0) << output();
  EXPECT_EQ(call(own + "--set solver.max_steps=5 --resume"), 0) << output();
}

TEST_F(StoredSlab, EditedFilesOfTheMeshAreNoticed) {
  const auto write_mesh = [&](const char* node, int cells) {
    write("nodes.txt", fmt::format("0\n{}\n0.1\n", node));
    write("mesh.yaml", fmt::format("{{x: {{from: 0, to: 0.1, cells: {}}}, y: {{nodes: nodes.txt}}}}", cells));
  };
  const char* command = "run slab.yaml -o out --resume --set mesh=mesh.yaml";
  write_mesh("0.05", 20);
  ASSERT_EQ(call(command), 0) << output();
  write_mesh("0.04", 20);
  EXPECT_EQ(call(command), 2);
  write_mesh("0.05", 22);
  EXPECT_EQ(call(command), 2);
  EXPECT_EQ(call("run slab.yaml -o out --resume --set mesh.y.cells=2"), 0) << output();
}

TEST_F(StoredSlab, ASweepDoesNotPassOffAnotherTimeStep) {
  const std::string sweep = "sweep study.yaml -o out --set solver.mode=transient --set solver.end_time=1 ";
  ASSERT_EQ(call(sweep + "--set solver.time_step=0.5"), 0) << output();
  EXPECT_EQ(call(sweep + "--set solver.time_step=0.25"), 2);
  EXPECT_THAT(output(), HasSubstr("solver.time_step"));
}

TEST(Resume, ComparesValuesAndNotTheirSpelling) {
  Job job;
  const Path file = in_source("tests/faults/resume-at-rest.yaml");
  job.solve(file);
  for (const std::string word : {"true", "yes", "On"}) {
    EXPECT_EQ(job.run(file, {"stability.rest=" + word}, 1, "--resume"), 2) << word;
    EXPECT_THAT(job.output(), HasSubstr("stability.rest"));
  }
  job.solve(file,
            {"stability={rest: no, modes: 1}", "boundaries.sides.face=[x+, x-]", "boundaries.hot.face=[y-]",
             "gravity=[-0.0, -1]", "initial.temperature=0.5-y+0.2*cos(pi*x)*sin(pi*y)",
             "mesh.x=[{from: 0, to: 0.5, cells: 12}, {from: 0.5, to: 1, cells: 12}]"},
            1, "--resume");
  EXPECT_THAT(job.output(), HasSubstr("Resuming"));
  job.solve(file, {"stability={rest: yes, modes: 1}"});
  job.solve(file, {"stability={rest: true, modes: 1}"}, 1, "--resume");
  EXPECT_CLOSE(job.number("stability/growth_rate"), 0.306, 0.01);
  EXPECT_EQ(job.run(file, {}, 1, "--resume"), 2);
}

// A wall that is suddenly warmed gives the flux k ΔT/√(π a t).
TEST(Resume, KeepsTheCellsThatWereChosenForAShortRun) {
  Job job;
  const Path file = job.write("wall.yaml", R"(mesh: {x: {from: 0, to: 1}, y: {from: 0, to: 1, cells: 1}, periodic: y}
fluid: {rayleigh: 1, prandtl: 1}
gravity: [0, 0]
boundaries: {hot: {face: x-, type: wall, temperature: 1}, far: {face: x+, type: wall}}
solver: {mode: transient})");
  for (const double end : {1e-5, 1e-3, 1e-2}) {
    job.solve(file, {fmt::format("solver.end_time={}", end)}, 1, "--resume");
    EXPECT_CLOSE(job.nusselt("hot"), 1 / std::sqrt(M_PI * end), 0.01);
  }
  EXPECT_THAT(job.output(), HasSubstr("Resuming"));
  EXPECT_EQ(job.run(file, {"solver.end_time=0.02", "mesh.resolution=fine"}, 1, "--resume"), 2);
  job.write("study.yaml", "case: wall.yaml\nvary: {fluid.prandtl: [1, 2]}\nfits: []");
  for (const std::string study : {"sweep study.yaml -o swept", "converge wall.yaml -o grids"}) {
    for (const char* end : {"1e-5", "1e-4"})
      EXPECT_EQ(job.call(study + " --set solver.end_time=" + end), 0) << job.output();
  }
}

}  // namespace
}  // namespace radconv
