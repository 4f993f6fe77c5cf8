#include "radiation/view_factors/view_factors.hpp"

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <random>

#include "analysis/boundary_means.hpp"
#include "support/model.hpp"

namespace radconv {
namespace {

using Settings = std::vector<std::string>;

/// Black walls at absolute zero, in units in which a wall at 0 emits 1.
constexpr const char* cold_box = R"yaml(
mesh:
  x: {from: 0, to: 1, cells: 20, cluster: both, ratio: 10}
  y: {from: 0, to: 2, cells: 24}
  z: {from: 0, to: 0.7, cells: 16, cluster: start, ratio: 4}
fluid: {rayleigh: 1, prandtl: 1, temperature_ratio: 1}
gravity: [0, 0, 0]
radiation: {model: surfaces, planck: 0.25}
boundaries:
  rest: {face: [x-, x+, y-, y+, z-, z+], type: wall, temperature: -1, emissivity: 1}
solver: {mode: transient, end_time: 1}
)yaml";

/// A₁ F₁₂ between two black boundaries, of which the first is hot.
double exchanged(Settings settings, const std::string& from, const std::string& to) {
  settings.push_back(fmt::format("boundaries.from={{{}, type: wall, temperature: 0, emissivity: 1}}", from));
  settings.push_back(fmt::format("boundaries.to={{{}, type: wall, temperature: -1, emissivity: 1}}", to));
  const BoundaryMeans target = boundary_means(Model(cold_box, {settings}).flow).back();
  return -target.radiative * target.area;
}

Panel panel_of(const Region& region, int normal) { return {region, normal, 1}; }

/// The values are those of Howell's catalogue for unit squares.
TEST(ViewFactors, TheClosedFormsGiveThoseOfACube) {
  const Panel floor = panel_of({{{0, 1}, {0, 1}, {0, 0}}}, 2);
  EXPECT_NEAR(exchange_area(floor, panel_of({{{0, 1}, {0, 1}, {1, 1}}}, 2), 3), 0.199825, 1e-6);
  EXPECT_NEAR(exchange_area(floor, panel_of({{{1, 1}, {0, 1}, {0, 1}}}, 0), 3), 0.200044, 1e-6);
}

TEST(ParallelViewFactors, AreExactBetweenAnyTwoPatches) {
  std::mt19937 random(5);
  const Grid grid = parse_case(cold_box).grid;
  for (int trial = 0; trial < 10; ++trial) {
    std::array<Panel, 2> panels{};
    std::array<std::string, 2> entries;
    const int first_face = static_cast<int>(random() % 6);
    for (const int p : {0, 1}) {
      const int index = (first_face + p * (1 + static_cast<int>(random() % 5))) % 6;
      const Face face{index / 2, index % 2};
      panels[p].normal = face.direction;
      const double plane = face.end == 0 ? grid.nodes[face.direction].front() : grid.nodes[face.direction].back();
      panels[p].region[face.direction] = {plane, plane};
      entries[p] = fmt::format("face: {}, within: {{", face.name());
      for (const int d : panels[p].tangents()) {
        const auto cells = static_cast<std::size_t>(grid.cells(d));
        const std::size_t count = 1 + random() % (trial % 2 == 0 ? 2 : cells - 1);
        const std::size_t low = random() % (cells - count + 1);
        panels[p].region[d] = {grid.nodes[d][low], grid.nodes[d][low + count]};
        entries[p] +=
            fmt::format("{}: [{}, {}], ", direction_names[d], panels[p].region[d].low, panels[p].region[d].high);
      }
      entries[p] += "}";
    }
    EXPECT_NEAR(exchanged({}, entries[0], entries[1]) / exchange_area(panels[0], panels[1], 3), 1, 2e-3)
        << entries[0] << " to " << entries[1];
  }
}

/// A hot cell that only a formula marks lies inside clusters, which know its place only to first order.
TEST(ViewFactors, FollowAHotSpotWithinAWall) {
  const Settings spot{"mesh.z={from: 0, to: 0.8, cells: 16}",
                      "boundaries.rest.temperature=(x < 1e-9 && 1 < y < 1.25 && 0.1 < z < 0.2) - 1",
                      "boundaries.to={face: y+, type: wall, temperature: -1, emissivity: 1}",
                      "boundaries.rest.face=[x-, x+, y-, z-, z+]"};
  const BoundaryMeans target = boundary_means(Model(cold_box, {spot}).flow).back();
  const double exact =
      exchange_area(panel_of({{{0, 0}, {1, 1.25}, {0.1, 0.2}}}, 0), panel_of({{{0, 1}, {2, 2}, {0, 0.8}}}, 1), 3);
  EXPECT_NEAR(-target.radiative * target.area / exact, 1, 0.01);
}

TEST(ParallelViewFactors, SeeImagesInMirrorsAndBeyondPeriodicEnds) {
  const std::string strip = "face: x-, within: {z: [0, 0.2]}";
  const std::string other = "face: x+, within: {z: [0.4, 0.7]}";
  const double crossed_strings =
      (std::hypot(1, 0.7) + std::hypot(1, 0.2) - std::hypot(1, 0.4) - std::hypot(1, 0.5)) / 2;
  for (const double depth : {0.001, 0.3, 2.0}) {
    const Settings mesh{"mesh.z={from: 0, to: 0.7, cells: 14}",
                        fmt::format("mesh.y={{from: 0, to: {}, cells: 3}}", depth),
                        "boundaries.rest.face=[x-, x+, z-, z+]"};
    for (const char* ends : {"mesh.periodic=y", "boundaries.mirrors={face: [y-, y+], type: symmetry}"}) {
      Settings settings = mesh;
      settings.emplace_back(ends);
      EXPECT_NEAR(exchanged(settings, strip, other) / depth / crossed_strings, 1, 2e-3) << ends << ", " << depth;
    }
  }
  // A wall sees itself in a mirror opposite.
  const Settings mirror{"mesh.z={from: 0, to: 0.7, cells: 14}", "boundaries.rest.face=[x-, y-, y+, z-, z+]",
                        "boundaries.mirror={face: x+, type: symmetry}"};
  const double exact =
      exchange_area(panel_of({{{0, 0}, {0, 2}, {0, 0.2}}}, 0), panel_of({{{2, 2}, {0, 2}, {0.4, 0.7}}}, 0), 3);
  EXPECT_NEAR(exchanged(mirror, strip, "face: x-, within: {z: [0.4, 0.7]}") / exact, 1, 2e-3);
}

TEST(ParallelViewFactors, SeeOnlyThroughThePartOfAFaceThatIsAMirror) {
  const Settings even{"mesh.x={from: 0, to: 1, cells: 20}", "mesh.y.cells=20", "mesh.z={from: 0, to: 0.7, cells: 14}"};
  const auto with = [&](Settings more) {
    more.insert(more.begin(), even.begin(), even.end());
    return more;
  };
  // By symmetry, half of a mirror passes half of the exchange.
  const double whole =
      exchange_area(panel_of({{{0, 0}, {0, 2}, {0, 0.2}}}, 0), panel_of({{{2, 2}, {0, 2}, {0.4, 0.7}}}, 0), 3);
  EXPECT_NEAR(exchanged(with({"boundaries.mirror={face: x+, within: {y: [0, 1]}, type: symmetry}"}),
                        "face: x-, within: {z: [0, 0.2]}", "face: x-, within: {z: [0.4, 0.7]}") /
                  whole,
              0.5, 2e-3);

  // All that a lamp sends to a small mirror lands on the side wall, in 3-D, in a slice of that, and in 2-D.
  const Settings small = with({"boundaries.mirror={face: x+, within: {y: [1.6, 1.7], z: [0.3, 0.4]}, type: symmetry}"});
  const double to_mirror = exchange_area(panel_of({{{0, 0}, {0.5, 0.6}, {0.3, 0.4}}}, 0),
                                         panel_of({{{1, 1}, {1.6, 1.7}, {0.3, 0.4}}}, 0), 3);
  const std::string lamp = "face: x-, within: {y: [0.5, 0.6], z: [0.3, 0.4]}";
  const std::string side = "face: y+, within: {x: [0, 1]}";
  EXPECT_NEAR((exchanged(small, lamp, side) - exchanged(even, lamp, side)) / to_mirror, 1, 0.02);
  const double by_strings = (std::hypot(1, 1.2) + std::hypot(1, 1.0) - 2 * std::hypot(1, 1.1)) / 2;
  const std::string strip = "face: x-, within: {y: [0.5, 0.6]}";
  for (const Settings& depth :
       {Settings{"mesh.z={from: 0, to: 1, cells: 2}", "mesh.periodic=z"}, Settings{"mesh.z=null", "gravity=[0, 0]"}}) {
    Settings settings = with(depth);
    settings.emplace_back("boundaries.rest.face=[x-, x+, y-, y+]");
    const double direct = exchanged(settings, strip, side);
    settings.emplace_back("boundaries.mirror={face: x+, within: {y: [1.6, 1.7]}, type: symmetry}");
    EXPECT_NEAR((exchanged(settings, strip, side) - direct) / by_strings, 1, 0.02) << depth[0];
  }
}

TEST(ViewFactors, NearlyCloseByThemselvesAndNeedLinksInProportionToTheFaces) {
  const auto links_per_element = [](const Settings& settings, double refinement) {
    const Case c = parse_case(cold_box, {.settings = settings, .refinement = refinement});
    const Mesh mesh(c.grid, choose_layout(c, 1), Communicator::self());
    const ViewFactors view_factors(c, mesh);
    for (const double defect : view_factors.closure_defect())
      EXPECT_LT(std::abs(defect), 0.01) << testing::PrintToString(settings);
    return static_cast<double>(view_factors.links()) / static_cast<double>(view_factors.clusters().elements());
  };
  EXPECT_LT(links_per_element({}, 2), links_per_element({}, 1));
  links_per_element({"mesh.periodic=[y, z]", "boundaries.rest.face=[x-, x+]"}, 1);
  links_per_element({"mesh.periodic=[x, y]", "boundaries.rest.face=[z-, z+]", "mesh.x.to=0.01"}, 1);
}

}  // namespace
}  // namespace radconv
