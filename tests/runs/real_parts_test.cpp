#include <fmt/format.h>
#include <gmock/gmock.h>

#include <numbers>

#include "runs/still_box.hpp"

namespace radconv {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using Settings = std::vector<std::string>;
using Corners = std::vector<std::array<double, 2>>;

Corners rectangle(double left, double right, double low, double high) {
  return {{left, low}, {right, low}, {right, high}, {left, high}};
}

/// A convex outline, extruded along z, as one solid of an STL file. Its normals point outward if it runs anticlockwise.
std::string prism(const Corners& outline, double bottom = -1, double top = 1) {
  std::string text = "solid part\n";
  const auto add = [&](const std::array<std::pair<std::size_t, double>, 3>& corners) {
    text += "facet normal 0 0 0\nouter loop\n";
    for (const auto& [n, z] : corners)
      text += fmt::format("vertex {:.6e} {:.6e} {:.6e}\n", outline[n % outline.size()][0],
                          outline[n % outline.size()][1], z);
    text += "endloop\nendfacet\n";
  };
  for (std::size_t n = 0; n < outline.size(); ++n) {
    add({{{n, bottom}, {n + 1, bottom}, {n + 1, top}}});
    add({{{n, bottom}, {n + 1, top}, {n, top}}});
    if (n < 2) continue;
    add({{{0, top}, {n - 1, top}, {n, top}}});
    add({{{0, bottom}, {n, bottom}, {n - 1, bottom}}});
  }
  return text + "endsolid part\n";
}

const std::string bar = "solids.bar={file: part.stl, conductivity: 200}";
constexpr double through_bar = (200 * 0.04 + 0.025 * 0.06) * 10 / 0.1;

TEST(Stl, UnitesBodiesThatOverlapAndKeepsHollows) {
  BoxJob job;
  job.write("part.stl", prism(rectangle(0, 0.06, 0, 0.1)) + prism(rectangle(0.04, 0.1, 0, 0.1)));
  job.solve(job.file, {bar});
  EXPECT_CLOSE(job.heat_flow(), 2000, 1e-5);
  EXPECT_CLOSE(job.number("solids/bar/volume"), 0.01, 1e-6);

  Corners hollow = rectangle(0.02, 0.08, 0.04, 0.06);
  std::ranges::reverse(hollow);
  job.write("part.stl", prism(rectangle(0, 0.1, 0, 0.1)) + prism(hollow, -0.5, 0.5));
  job.solve(job.file, {bar});
  EXPECT_CLOSE(job.number("solids/bar/volume"), 0.01 - 0.06 * 0.02, 1e-3);
}

TEST(Stl, ClosesSeamsButNotHoles) {
  BoxJob job;
  const std::string whole = prism(rectangle(0, 0.1, 0.03, 0.07), -0.05, 0.05);
  std::string rounded = whole;
  rounded.replace(rounded.find("3.000000e-02"), 12, "3.000001e-02");
  // The sides have a corner in the middle of an edge of the ends.
  const std::string split = prism({{0, 0.03}, {0.05, 0.03}, {0.1, 0.03}, {0.1, 0.07}, {0, 0.07}}, -0.05, 0.05);
  const auto first_end = [](const std::string& text) {
    std::size_t at = 0;
    for (int facet = 0; facet < 6; ++facet) at = text.find("facet normal", at + 1);
    return at;
  };
  std::string seamed = split;
  const std::size_t flat = seamed.find("facet normal", first_end(split) + 1);
  seamed.erase(flat, seamed.find("endfacet", flat) + 9 - flat);
  for (const std::string& text : {rounded, seamed}) {
    job.write("part.stl", text);
    job.solve(job.file, {bar});
    EXPECT_CLOSE(job.heat_flow(), through_bar, 1e-4);
  }
  job.write("part.stl", "solid part\n" + whole.substr(whole.find("endfacet") + 9));
  EXPECT_EQ(job.run(job.file, {bar}), 2);
  EXPECT_THAT(job.output(), HasSubstr("the surface is not closed"));
}

TEST(Stl, IsCutAtThePlaneOnWhichItWasDrawn) {
  BoxJob job;
  for (const auto& [bottom, top] : {std::pair{-0.05, 0.0}, {0.0, 0.05}}) {
    job.write("part.stl", prism(rectangle(0, 0.1, 0.03, 0.07), bottom, top));
    job.solve(job.file, {bar});
    EXPECT_CLOSE(job.heat_flow(), through_bar, 1e-4);
  }
  job.write("part.stl", prism(rectangle(0, 0.1, 0.03, 0.07), 0.01, 0.05));
  EXPECT_EQ(job.run(job.file, {bar}), 2);
  EXPECT_THAT(job.output(), HasSubstr("reaches from z = 0.01 to 0.05"));
}

/// The walls' temperature falls linearly along the plate, which is then the exact field in plate and fluid alike.
TEST(TiltedPlate, ConductsAlongItselfHoweverThinItIs) {
  BoxJob job;
  for (const auto& [slope, height, cells] :
       {std::tuple{0.75, 5e-3, 40}, {0.75, 2e-4, 20}, {0.13, 1e-3, 20}, {0.6, 0.02, 13}}) {
    job.write("part.stl", prism({{-0.02, 0.011 - 0.02 * slope},
                                 {0.12, 0.011 + 0.12 * slope},
                                 {0.12, 0.011 + 0.12 * slope + height},
                                 {-0.02, 0.011 - 0.02 * slope + height}}));
    const std::string field = fmt::format("310 - 80 * (x + {} * y)", slope);
    const Settings plate{"solids.bar={file: part.stl, conductivity: 200, heat_capacity: 1e4}",
                         fmt::format("mesh.x.cells={}", cells),
                         fmt::format("mesh.y.cells={}", cells),
                         "boundaries.hot.temperature=" + field,
                         "boundaries.cold.temperature=" + field,
                         "boundaries.sides.temperature=" + field};
    const double exact = 80 * (200 * height + 0.025 * (0.1 - height));
    job.solve(job.file, plate, 3);
    EXPECT_CLOSE(job.heat_flow(), exact, 0.005);
    job.solve(job.file, plate + Settings{"solver={mode: transient, end_time: 300}"}, 2);
    EXPECT_CLOSE(job.heat_flow(), exact, 0.005);
    EXPECT_LT(job.number("energy_imbalance"), 1e-9);
  }
}

TEST(TiltedPlate, ConductsAcrossItselfWhateverItIsMadeOf) {
  BoxJob job;
  const double slope = 0.4;
  for (const double height : {5e-4, 4e-3}) {
    job.write("part.stl", prism({{-0.02, 0.03 - 0.02 * slope},
                                 {0.12, 0.03 + 0.12 * slope},
                                 {0.12, 0.03 + 0.12 * slope + height},
                                 {-0.02, 0.03 - 0.02 * slope + height}}));
    for (const double conductivity : {5e-4, 0.1, 1.0, 200.0}) {
      const std::string above = fmt::format("(y - 0.03 - {} * x)", slope);
      job.solve(
          job.file,
          {fmt::format("solids.sheet={{file: part.stl, conductivity: {}}}", conductivity),
           fmt::format("boundaries.hot={{face: x-, type: wall, heat_flux: {}}}", 2.5 * slope),
           fmt::format("boundaries.cold={{face: x+, type: wall, heat_flux: {}}}", -2.5 * slope),
           fmt::format("boundaries.sides.temperature=300 + 100 * ({0} - min(max({0}, 0), {1}) * (1 - 0.025 / {2}))",
                       above, height, conductivity),
           "boundaries.sides.face=y-", "boundaries.top={face: y+, type: wall}",
           fmt::format("boundaries.top.temperature=300 + 100 * ({} - {} * (1 - 0.025 / {}))", above, height,
                       conductivity)});
      EXPECT_CLOSE(job.heat_flow("top"), 0.25, 0.01) << height << " m of " << conductivity;
    }
  }
}

TEST(TiltedPlate, LetsNoFluidThrough) {
  BoxJob job;
  job.write("part.stl", prism({{0.02, -0.01}, {0.0202, -0.01}, {0.0702, 0.11}, {0.07, 0.11}}));
  const Settings channel{"boundaries.hot={face: x-, type: open, temperature: 300}",
                         "boundaries.cold={face: x+, type: open, temperature: 300}", "body_force=[1e-4, 0]"};
  job.solve(job.file, channel);
  const double unblocked = job.number("boundaries/hot/volume_flow");
  for (const char* sheet :
       {"solids.bar={file: part.stl, conductivity: 200}", "solids.bar={file: part.stl, temperature: 300}",
        "solids.bar={box: {x: [0.0411, 0.0412]}, conductivity: 0.2}"}) {
    job.solve(job.file, channel + Settings{sheet}, 2);
    EXPECT_LT(std::abs(job.number("boundaries/hot/volume_flow")), 1e-4 * unblocked) << sheet;
  }
}

TEST(ThinParts, ConductAsTheirTrueSizeSays) {
  BoxJob job;
  const Settings blocks{"mesh.x.cells=16", "solids.left={box: {x: [0, 0.048]}, conductivity: 100}",
                        "solids.right={box: {x: [0.052, 0.1]}, conductivity: 100}"};
  for (const char* fits : {"mesh.fit_to_solids=true", "mesh.fit_to_solids=false"}) {
    job.solve(job.file, blocks + Settings{fits}, 2);
    EXPECT_CLOSE(job.heat_flow(), 1 / (0.096 / 100 + 0.004 / 0.025), 1e-6);
    EXPECT_THAT(job.output(), HasSubstr(" 320 cells"));
  }
  job.solve(job.file, {"solids.film={box: {x: [0.0411, 0.0412]}, conductivity: 1e-4}"});
  EXPECT_CLOSE(job.heat_flow(), 1 / (0.0999 / 0.025 + 1), 1e-6);
  for (const double thickness : {5e-5, 0.0073}) {
    job.solve(job.file,
              {fmt::format("solids.foil={{box: {{y: [0.0411, {}]}}, material: copper}}", 0.0411 + thickness)});
    EXPECT_CLOSE(job.heat_flow(), 100 * (380 * thickness + 0.025 * (0.1 - thickness)), 5e-4);
  }
}

TEST(ThinParts, StoreHeat) {
  BoxJob job;
  job.solve(job.file, {"solids.foil={box: {x: [0.0411, 0.0412]}, material: aluminium, power: 2}",
                       "boundaries.hot={face: x-, type: wall}", "boundaries.cold={face: x+, type: wall}",
                       "solver={mode: transient, end_time: 5}"});
  const double in_foil = 2800 * 880 * 1e-5 * (job.number("solids/foil/temperature/mean") - 300);
  EXPECT_CLOSE(in_foil + 1200 * (0.01 - 1e-5) * (job.number("temperature/mean") - 300), 10, 1e-6);
  EXPECT_GT(in_foil, 8);
}

TEST(ThinParts, PassRadiationThroughASlot) {
  BoxJob job;
  const Settings screen{"mesh.y.cells=8",
                        "boundaries.sides.type=symmetry",
                        "boundaries.hot={face: x-, type: wall, temperature: 350, emissivity: 1}",
                        "boundaries.cold={face: x+, type: wall, temperature: 300, emissivity: 1}",
                        "solids.lower={box: {x: [0.045, 0.05], y: [0, 0.046]}, temperature: 300, emissivity: 1}",
                        "solids.upper={box: {x: [0.045, 0.05], y: [0.054, 0.1]}, temperature: 300, emissivity: 1}"};
  const double by_crossed_strings =
      (std::hypot(0.008, 0.005) - 0.005) * 5.670374e-8 * (std::pow(350, 4) - std::pow(300, 4));
  for (const char* model : {"radiation={model: surfaces}", "radiation={model: ordinates, absorption: 0}"}) {
    job.solve(job.file, screen + Settings{model}, 2);
    EXPECT_CLOSE(-job.heat_flow("cold", "radiative"), by_crossed_strings, 0.1);
  }
}

TEST(Solid, ConductsByAxisAndThroughContacts) {
  BoxJob job;
  const Settings pair{"solids.a={box: {x: [0, 0.042]}, conductivity: [2, 50]}",
                      "solids.b={box: {x: [0.042, 0.1]}, material: glass}",
                      "contacts=[{between: [b, a], resistance: 0.01}, {between: [a, hot], resistance: 20 cm^2 K/W}]"};
  job.solve(job.file, pair, 2);
  EXPECT_CLOSE(job.heat_flow(), 1 / (0.002 + 0.042 / 2 + 0.01 + 0.058), 1e-6);
  job.solve(job.file, {"solids.a={box: {x: [0, 0.1]}, conductivity: [2, 50]}", "boundaries.hot.face=y-",
                       "boundaries.cold.face=y+", "boundaries.sides.face=[x-, x+]"});
  EXPECT_CLOSE(job.heat_flow(), 500, 1e-6);
  for (const auto& [setting, words] : {std::pair{"contacts=[{between: [a, bb], resistance: 1}]", "is no solid or wall"},
                                       {"contacts=[{between: [hot, cold], resistance: 1}]", "must name two solids"},
                                       {"solids.b={box: {x: [0.042, 0.1]}}", "or name a `material`"},
                                       {"solids.b.material=aluminum", "Did you mean 'aluminium'"}}) {
    EXPECT_EQ(job.run(job.file, pair + Settings{setting}), 2);
    EXPECT_THAT(job.output(), HasSubstr(words));
  }
}

TEST(Solid, MayBeAllThatLiesOutsideItsShape) {
  BoxJob job;
  const Settings annulus{
      "mesh.x.cells=48", "mesh.y.cells=48",
      "solids.shell={circle: {centre: [0.05, 0.05], radius: 0.045}, outside: true, temperature: 295}",
      "solids.rod={circle: {centre: [0.05, 0.05], radius: 0.015}, temperature: 305}"};
  job.solve(job.file, annulus, 3);
  EXPECT_CLOSE(job.number("solids/shell/heat_flow/total"), -2 * std::numbers::pi * 0.25 / std::log(3), 2e-3);

  // Hagen and Poiseuille's flow, held at its mean over the whole box.
  job.solve(job.file, {"mesh.z={from: 0, to: 0.01, cells: 2}", "mesh.periodic=[z]", "gravity=[0, 0, 0]",
                       "mean_velocity.z=1e-3", "solids.pipe={outside: true, temperature: 300}",
                       "solids.pipe.cylinder={from: [0.05, 0.05, 0], to: [0.05, 0.05, 0.01], radius: 0.045}"});
  const double mean_in_bore = 1e-3 * 0.01 / (std::numbers::pi * 0.045 * 0.045);
  EXPECT_CLOSE(job.number("max_speed"), 2 * mean_in_bore, 0.02);
}

TEST(Solid, IsJudgedByItsOwnSize) {
  Job job;
  job.solve(job.write("pipe.yaml", R"yaml(mesh: {x: {from: 0, to: 0.1}, y: {from: -0.1, to: 0.15}, resolution: coarse}
fluid: {name: air}
gravity: [0, -9.81]
solids: {pipe: {circle: {centre: [0, 0], radius: 0.015}, temperature: 330}}
boundaries: {mirror: {face: x-, type: symmetry}, air: {face: [x+, y-, y+], type: open, temperature: 290}}
solver: {stability: skip}
)yaml"));
  EXPECT_EQ(job.number("solids/pipe/length"), 0.03);
  EXPECT_THAT(text_of(job.path("out/case.yaml")), HasSubstr("length: 0.03"));
  EXPECT_EQ(job.json("correlation/name"), "churchill_chu_cylinder");
  EXPECT_CLOSE(job.number("solids/pipe/nusselt"), job.number("correlation/nusselt"), 0.1);
}

TEST(Solid, MayCoverAPartOfAnInlet) {
  BoxJob job;
  const Settings step{"boundaries.hot={face: x-, type: inlet, temperature: 305, velocity: [1e-3, 0]}",
                      "boundaries.cold={face: x+, type: open, temperature: 305}",
                      "solids.step={box: {x: [0, 0.03], y: [0, 0.04]}, conductivity: 1, heat_capacity: 1e4}"};
  for (const char* solver : {"solver.mode=steady", "solver={mode: transient, end_time: 20}"}) {
    job.solve(job.file, step + Settings{solver}, 2);
    EXPECT_CLOSE(job.number("boundaries/hot/volume_flow"), 6e-5, 1e-9);
    EXPECT_CLOSE(job.number("boundaries/cold/volume_flow"), -6e-5, 1e-6);
  }
  EXPECT_EQ(job.run(job.file, step + Settings{"solids.step.box.y=[0, 0.1]"}), 2);
  EXPECT_THAT(job.output(), HasSubstr("cover all of this inlet"));
}

TEST(Solid, ProducesTheEntropyThatIsCarriedOff) {
  BoxJob job;
  job.solve(job.file, {"solids.slab={box: {x: [0, 0.042]}, conductivity: 0.1}"});
  EXPECT_CLOSE(job.number("entropy/total") * 0.01, job.heat_flow() * (1 / 295.0 - 1 / 305.0), 1e-6);
  const Settings bodies{
      "boundaries.hot.emissivity=0.9", "boundaries.cold.emissivity=0.5", "boundaries.sides.emissivity=0.2",
      "solids.chip={box: {x: [0.021, 0.042], y: [0, 0.04]}, conductivity: 0.3, power: 2, emissivity: 0.8}",
      "solids.pipe={circle: {centre: [0.07, 0.06], radius: 0.015}, temperature: 280, emissivity: 0.6}"};
  for (const char* model :
       {"radiation={model: none}", "radiation={model: surfaces}", "radiation={model: p1, absorption: 20}",
        "radiation={model: ordinates, absorption: 20, directions: 32}",
        "radiation={model: ordinates, absorption: 20, directions: 32, wall_to_wall: directions}"}) {
    job.solve(job.file, bodies + Settings{model}, 3);
    EXPECT_CLOSE(job.number("entropy/total"), job.number("entropy/carried_off"), 1e-5) << model;
  }
}

/// The first gas, and the second solid's skin, would lose their excess many times over within a step.
TEST(Solid, LeavesEmissionImplicit) {
  BoxJob job;
  const Settings furnace{"fluid.reference_temperature=1500",
                         "boundaries.hot={face: x-, type: wall, temperature: 1520, emissivity: 0.9}",
                         "boundaries.cold={face: x+, type: wall, temperature: 1480, emissivity: 0.9}",
                         "boundaries.sides.type=symmetry",
                         "solids.felt={conductivity: 0.05, heat_capacity: 3e3, emissivity: 0.9}",
                         "solids.felt.circle={centre: [0.04, 0.05], radius: 0.02}"};
  for (const char* model : {"radiation={model: p1, absorption: 30}", "radiation={model: surfaces}"}) {
    job.solve(job.file, furnace + Settings{model});
    const double steady = job.number("solids/felt/temperature/mean");
    job.solve(job.file, furnace + Settings{model, "solver={mode: transient, end_time: 100, time_step: 0.5}"}, 2);
    EXPECT_NEAR(job.number("solids/felt/temperature/mean"), steady, 0.02) << model;
    EXPECT_LT(job.number("energy_imbalance"), 1e-9);
  }
}

TEST(ChosenMesh, KeepsToItsBudget) {
  BoxJob job;
  std::string balls =
      "--set 'mesh={x: {from: 0, to: 0.3}, y: {from: 0, to: 0.3}, z: {from: 0, to: 0.3}}' --set 'gravity=[0, 0, "
      "-9.81]' "
      "--set 'fluid={name: air, model: ideal_gas}' --set 'boundaries.sides.face=[y-, y+, z-, z+]'";
  for (int n = 0; n < 5; ++n) {
    balls += fmt::format(
        " --set 'solids.ball{}={{sphere: {{centre: [{}, {}, {}], radius: 0.003}}, conductivity: 150, power: 0.1}}'", n,
        0.036 + 0.057 * n, 0.036 + 0.057 * (2 * n % 5), 0.036 + 0.057 * (3 * n % 5));
  }
  ASSERT_EQ(job.call("check box.yaml --set solver.mode=steady --set turbulence.model=none " + balls), 0)
      << job.output();
  EXPECT_THAT(job.output(), AllOf(testing::ContainsRegex("mesh +4[0-9]{5} cells"), HasSubstr("budget of 500000"),
                                  HasSubstr("ball4")));
}

TEST(ChosenMesh, KeepsToASmallBudgetThatIsGiven) {
  Job job;
  ASSERT_EQ(job.call("check '" + in_source("cases/office.yaml").string() + "' --set mesh.max_cells=9999"), 0);
  EXPECT_THAT(job.output(), testing::ContainsRegex("mesh +[5-9][0-9]{3} cells"));
}

TEST(Layers, ConductInSeriesAndRadiateFromTheirFarSide) {
  BoxJob job;
  const std::string layers =
      "layers: [{thickness: 0.1, material: brick}, {thickness: 0.05, conductivity: 0.025, heat_capacity: 1e4}]";
  job.solve(job.file, {"boundaries.hot={face: x-, type: wall, temperature: 305, " + layers + "}"}, 2);
  const double resistance = 0.1 / 0.72 + 2 + 4;
  EXPECT_CLOSE(job.heat_flow(), 1 / resistance, 1e-7);

  job.solve(
      job.file,
      {"boundaries.hot={face: x-, type: wall, convection: {coefficient: 0.5, temperature: 600, emissivity: 0.02}, " +
       layers + "}"},
      2);
  const double flux = job.heat_flow() / 0.1;
  const double outer = 295 + flux * resistance;
  EXPECT_CLOSE(0.5 * (600 - outer) + 0.02 * 5.670374419e-8 * (std::pow(600, 4) - std::pow(outer, 4)), flux, 1e-6);
  EXPECT_CLOSE(job.number("boundaries/hot/outer_heat_flow/total"), -job.heat_flow(), 1e-6);
}

TEST(Layers, StoreHeatAsASolidOfTheirOwnWould) {
  BoxJob job;
  const Settings heating{"solver={mode: transient, end_time: 600}", "mesh.y.cells=2", "initial.temperature=295"};
  const std::string outside = "convection: {coefficient: 10, temperature: 400 + t / 10, emissivity: 0.9}";
  job.solve(job.file, heating + Settings{"mesh.x=[{from: -0.02, to: 0, cells: 80}, {from: 0, to: 0.1, cells: 20}]",
                                         "solids.wall={box: {x: [-0.02, 0]}, material: gypsum}",
                                         "boundaries.hot={face: x-, type: wall, " + outside + "}"});
  const double expected = job.number("solids/wall/heat_flow/total");
  const Settings layered =
      heating +
      Settings{"boundaries.hot={face: x-, type: wall, layers: [{thickness: 0.02, material: gypsum}], " + outside + "}"};
  job.solve(job.file, layered, 2);
  EXPECT_CLOSE(job.heat_flow(), expected, 0.01);
  EXPECT_LT(job.number("energy_imbalance"), 1e-9);

  const double unbroken = job.heat_flow();
  job.solve(job.file, layered + Settings{"solver.max_steps=50"}, 2);
  job.solve(job.file, layered, 3, "--resume");
  EXPECT_CLOSE(job.heat_flow(), unbroken, 1e-9);
}

}  // namespace
}  // namespace radconv
