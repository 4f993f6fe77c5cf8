#include <fmt/format.h>
#include <gmock/gmock.h>

#include "runs/cases.hpp"

/// The estimate of the mesh error where that is of first order, and the part that its warning names.
namespace radconv {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

constexpr const char* patch = R"yaml(mesh: {x: {from: 0, to: 1, cells: 40}, y: {from: 0, to: 1, cells: 40}}
fluid: {rayleigh: 1e4, prandtl: 0.71}
gravity: [0, -1]
boundaries:
  hot: {face: x-, within: {y: [0.4, 0.6]}, type: wall, temperature: 1}
  cold: {face: x+, type: wall, temperature: 0}
  rest: {face: [x-, y-, y+], type: wall}
solver: {stability: skip}
)yaml";

struct Edged {
  const char* name;
  std::vector<std::string> settings;
  std::vector<double> refinements;
  double nusselt;
};

class ErrorAtEdges : public testing::TestWithParam<Edged> {};

TEST_P(ErrorAtEdges, IsNearTheTrueOne) {
  Job job;
  const Path file = job.write("patch.yaml", patch);
  for (const double refinement : GetParam().refinements) {
    job.solve(file, GetParam().settings, 1, fmt::format("--refine {}", refinement));
    const double error = std::abs(job.nusselt("hot") - GetParam().nusselt);
    EXPECT_THAT(job.nusselt("hot", "mesh_error") / error, AllOf(testing::Gt(0.75), testing::Lt(2))) << refinement;
  }
}

// The values are extrapolated from three meshes, the finest with four times the cells along each axis or more. The
// refinements 0.7 and 1.4 move the edges.
INSTANTIATE_TEST_SUITE_P(
    Edged, ErrorAtEdges,
    testing::Values(Edged{"Patch", {}, {0.5, 0.7, 1, 1.4}, 6.770},
                    Edged{"ChosenCells",
                          {"mesh.x.cells=null", "mesh.y.cells=null", "boundaries.hot.within.y=[0.3, 0.7]"},
                          {1},
                          4.4688},
                    Edged{"Plate",
                          {"mesh.x={from: 0, to: 0.6, cells: 24, cluster: start, ratio: 15}",
                           "mesh.y={from: -0.5, to: 1, cells: 48}", "fluid.rayleigh=1e5",
                           "boundaries.hot.within.y=[0, 1]", "boundaries.rest={face: x-, type: symmetry}",
                           "boundaries.cold={face: [x+, y-, y+], type: open, temperature: 0}"},
                          {0.7, 1},
                          9.540},
                    Edged{"Door",
                          {"mesh={x: {from: 0, to: 1}, y: {from: 0, to: 1}, resolution: coarse}",
                           "boundaries.hot.within=null",
                           "boundaries.cold={face: x+, within: {y: [0, 0.6]}, type: open, temperature: 0}",
                           "boundaries.rest.face=[x+, y-, y+]"},
                          {0.7, 1, 2},
                          2.1153}),
    [](const auto& test) { return test.param.name; });

TEST(MeshWarning, PassesOverAPartThatPassesLittleHeat) {
  Job job;
  job.solve(job.write("patch.yaml", patch),
            {"boundaries.hot.within=null", "boundaries.rest.face=[y-, y+]",
             "solids.bead={circle: {centre: [0.06, 0.1], radius: 0.03}, conductivity: 1}"});
  EXPECT_THAT(job.json("warnings"), Not(HasSubstr("of 'bead'")));
}

}  // namespace
}  // namespace radconv
