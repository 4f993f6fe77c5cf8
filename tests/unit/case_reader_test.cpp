#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "advice/advice.hpp"
#include "base/error.hpp"
#include "base/files.hpp"
#include "case/coefficients.hpp"
#include "case/reader.hpp"
#include "case/schema.hpp"

namespace radconv {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

constexpr const char* cavity = R"(mesh:
  x: {from: 0, to: 1, cells: 10}
  y: {from: 0, to: 1, cells: 8, cluster: both, ratio: 3}
fluid: {rayleigh: 1e6, prandtl: 0.71}
gravity: [0, -1]
boundaries:
  hot: {face: x-, type: wall, temperature: 0.5, emissivity: 1}
  cold: {face: x+, type: wall, temperature: -0.5, emissivity: 1}
  rest: {face: [y-, y+], type: wall}
solver: {mode: steady}
)";
constexpr const char* air =
    "fluid={density: 1.2, specific_heat: 1000, conductivity: 0.024, kinematic_viscosity: 1.5e-5,"
    " expansion: 0.003, reference_temperature: 300}";
constexpr const char* thin_gas = "radiation={model: thin_gas, axis: x, absorption: 0.1, planck: 1}";

std::string edited(const std::string& from, const std::string& to, std::string text = cavity) {
  return text.replace(text.find(from), from.size(), to);
}

Case assessed(const std::string& yaml, const std::vector<std::string>& settings = {}) {
  Case c = parse_case(yaml, {settings});
  advise(c);
  return c;
}

std::string refusal(const std::string& yaml, const std::vector<std::string>& settings = {}) {
  try {
    assessed(yaml, settings);
  } catch (const Error& error) {
    return error.what();
  }
  return "accepted";
}

std::string refusal_of(const std::vector<std::string>& settings) { return refusal(cavity, settings); }

TEST(CaseReader, NamesFileLineAndNearestKey) {
  EXPECT_THAT(refusal(edited("prandtl", "prandl")),
              AllOf(HasSubstr("case.yaml:4: fluid.prandl"), HasSubstr("mean 'prandtl'")));
  EXPECT_THAT(refusal(edited("type: wall}", "type: wal}")),
              AllOf(HasSubstr(":9: boundaries.rest.type"), HasSubstr("mean 'wall'")));
  EXPECT_THAT(refusal(edited(", prandtl: 0.71", "")), HasSubstr(":4: fluid.prandtl: is missing"));
  EXPECT_THAT(refusal_of({"fluid.rayleih=1"}), AllOf(HasSubstr("--set fluid.rayleih=1"), HasSubstr("mean 'rayleigh'")));
}

TEST(CaseReader, RefusesWhatIsGivenTwice) {
  EXPECT_THAT(refusal(std::string(cavity) + "gravity: [0, 1]\n"),
              AllOf(HasSubstr(":11:"), HasSubstr("twice, first on line 5")));
  EXPECT_THAT(refusal(edited("[y-, y+]", "[y-, y+, x-]")), AllOf(HasSubstr(":9:"), HasSubstr("x- is given twice")));
  EXPECT_THAT(refusal(edited("[y-, y+]", "[y-, y+, y-]")), HasSubstr("y- is given twice"));
  EXPECT_THAT(refusal_of({"boundaries.hot.heat_flux=1"}), HasSubstr("a wall without `temperature`"));
}

TEST(CaseReader, ReadsNumbersAsPeopleWriteThem) {
  EXPECT_EQ(parse_case(edited("cells: 10", "cells: 1e2")).grid.cells(0), 100);
  EXPECT_EQ(parse_case(edited("cells: 10", "cells: 010")).grid.cells(0), 10);
  for (const char* million : {"1.0D6", "1E+06", "+1000000.", "'1e6'"})
    EXPECT_EQ(parse_case(edited("1e6", million)).fluid.rayleigh, 1e6);
  EXPECT_THAT(refusal(edited("cells: 10", "cells: 2.5")), HasSubstr("not whole"));
  for (const char* wrong : {".nan", ".inf", "nan", "1e999", "0x10", "1 m"})
    EXPECT_THAT(refusal(edited("1e6", wrong)), HasSubstr("not a finite number"));
  EXPECT_THAT(refusal(edited("1e6", "-1")), HasSubstr("out of range"));
  EXPECT_THAT(refusal(edited("0.71", "0,71")), AllOf(HasSubstr("fluid.prandtl"), HasSubstr("comma")));
  EXPECT_THAT(refusal(edited("{rayleigh: 1e6, prandtl: 0.71}", "\n  rayleigh: 1e6\n  prandtl: 0,71")),
              HasSubstr("comma"));
  EXPECT_THAT(refusal_of({"heat_source=0,5"}), HasSubstr("comma"));
}

TEST(CaseReader, TakesAnyLetterCaseAnchorsAndMerges) {
  const std::string clean = parse_case(cavity).resolved_yaml;
  EXPECT_EQ(parse_case(edited("face: x-, type: wall", "face: X-, type: Wall")).resolved_yaml, clean);
  const std::string merged = edited("cold: {face: x+, type: wall, temperature: -0.5, emissivity: 1}",
                                    "cold: {<<: *side, face: x+, temperature: -0.5}", edited("hot: {", "hot: &side {"));
  EXPECT_EQ(parse_case(merged).resolved_yaml, clean);
  EXPECT_THAT(refusal(edited("  cold", "\tcold")), AllOf(HasSubstr(":8:"), HasSubstr("tab")));
  EXPECT_THAT(refusal(edited("gravity: ", "gravity:\u00a0")), AllOf(HasSubstr(":5:"), HasSubstr("no-break")));
  EXPECT_THAT(refusal(edited("mesh:", "```yaml\nmesh:")), HasSubstr("Markdown"));
  EXPECT_EQ(parse_case(edited("mesh:", "description:\nmesh:")).resolved_yaml, clean);
}

TEST(CaseReader, RefusesImpossibleMeshes) {
  EXPECT_THAT(refusal_of({"mesh.x={from: 0, to: 1, cells: 10, cluster: start, ratio: 1e22}"}), HasSubstr("e-23 wide"));
  EXPECT_THAT(refusal_of({"mesh.x=[{from: 0, to: 1, cells: 2}, {from: 1.1, to: 2, cells: 2}]"}), HasSubstr("gap"));
  EXPECT_THAT(refusal_of({"mesh.x={nodes: [0, 0.5, 0.5, 1]}"}), HasSubstr("rising"));
  EXPECT_THAT(refusal_of({"mesh.x.to=-1"}), HasSubstr("'to' must exceed"));
  EXPECT_THAT(refusal_of({"mesh.periodic=[x]"}), HasSubstr("periodic axis"));
  EXPECT_THAT(refusal_of({"boundaries.cold=null"}), HasSubstr("x+ is not wholly covered"));
  EXPECT_THAT(refusal_of({"gravity=[0, 0, -1]"}), HasSubstr("2 components"));
}

TEST(CaseReader, MovesPatchEdgesToMeshLines) {
  const Case c =
      assessed(cavity, {"boundaries.heater={face: y-, within: {x: [0.22, 0.5]}, type: wall, temperature: 1}"});
  EXPECT_NEAR(c.boundaries.back().region({1, 0}, c.grid)[0].low, 0.2, 1e-15);
  EXPECT_THAT(c.warnings, testing::Contains(HasSubstr("0.22 is moved to the nearest mesh line, 0.2")));
  EXPECT_THAT(refusal_of({"boundaries.dot={face: y-, within: {x: [0.21, 0.22]}, type: wall}"}),
              HasSubstr("covers no cell"));
}

TEST(CaseReader, RefusesNamesThatCouldMeanSomethingElse) {
  for (const char* name : {"'../x'", "'a,b'", "'<b>'", "'=1+1'", "'-x'", "'a\"b'", "''"}) {
    EXPECT_THAT(refusal(edited("hot", name)), HasSubstr("cannot be a name")) << name;
  }
  EXPECT_EQ(parse_case(edited("hot", "heiße Wand-1")).boundaries[0].name, "heiße Wand-1");
}

TEST(CaseReader, RefusesBadFormulas) {
  EXPECT_THAT(refusal_of({"heat_source=sin(q)"}), HasSubstr("neither a number nor a formula"));
  EXPECT_THAT(refusal_of({"heat_source=x=1"}), HasSubstr("single '='"));
  EXPECT_THAT(refusal_of({"heat_source=sqrt(x - 0.5)"}), HasSubstr("not finite at x"));
  EXPECT_THAT(refusal_of({"heat_source=z"}), HasSubstr("2-D"));
  EXPECT_THAT(refusal_of({"heat_source=t"}), HasSubstr("steady"));
  EXPECT_EQ(parse_case(cavity, {{"heat_source='x >= 1 ? -y^2 : min(pi, 3)'"}}).heat_source({1, 2, 0}), -4);
}

TEST(CaseReader, KeepsUnitSystemsApart) {
  EXPECT_THAT(refusal_of({"fluid.density=1"}), HasSubstr("only to a case in SI"));
  EXPECT_THAT(refusal_of({air}), HasSubstr("-0.5 is below absolute zero"));
  EXPECT_THAT(refusal_of({air, "scales={length: 1, temperature: 1}", thin_gas}), HasSubstr("radiation.planck"));
}

TEST(CaseReader, WantsAbsoluteTemperaturesForRadiation) {
  EXPECT_THAT(refusal_of({thin_gas}), HasSubstr("fluid.temperature_ratio"));
  EXPECT_THAT(refusal_of({thin_gas, "fluid.temperature_ratio=0.2"}), HasSubstr("boundaries.cold.temperature"));
  std::vector<std::string> si{air,
                              "scales={length: 1, temperature: 10}",
                              thin_gas,
                              "radiation.planck=null",
                              "boundaries.hot.temperature=30",
                              "boundaries.cold.temperature=-10"};
  EXPECT_THAT(refusal_of(si), AllOf(HasSubstr("boundaries.cold.temperature"), HasSubstr("absolute zero")));
  si.emplace_back("boundaries.cold.temperature=20");
  EXPECT_THAT(assessed(cavity, si).warnings, testing::Contains(HasSubstr("Celsius")));
}

TEST(CaseReader, KeepsThinGasWithinItsRange) {
  const auto with = [](std::vector<std::string> settings) {
    settings.insert(settings.begin(), {thin_gas, "fluid.temperature_ratio=15"});
    return settings;
  };
  EXPECT_THAT(assessed(cavity, with({})).warnings, IsEmpty());
  EXPECT_THAT(refusal_of(with({"radiation.absorption=5"})), HasSubstr("slab"));
  EXPECT_THAT(assessed(cavity, with({"radiation.absorption=5", "radiation.kernel=exact"})).warnings,
              ElementsAre(HasSubstr("slab")));
  EXPECT_THAT(refusal_of(with({"boundaries.rest.emissivity=0.5"})), HasSubstr("p1 or ordinates"));
  EXPECT_THAT(refusal_of(with({"boundaries.hot.emissivity=null"})), HasSubstr("boundaries.hot.emissivity: is missing"));
}

TEST(CaseReader, NamesABetterRadiationModel) {
  const auto p1 = [](const std::string& absorption) {
    return std::vector<std::string>{thin_gas,
                                    "fluid.temperature_ratio=15",
                                    "radiation.model=p1",
                                    "radiation.axis=null",
                                    "boundaries.rest.emissivity=0.5",
                                    "radiation.absorption=" + absorption};
  };
  for (const char* absorption : {"0", "1e-6"}) EXPECT_THAT(refusal_of(p1(absorption)), HasSubstr("ordinates"));
  EXPECT_THAT(assessed(cavity, p1("0.1")).warnings, ElementsAre(HasSubstr("ordinates")));
  EXPECT_THAT(assessed(cavity, p1("2")).warnings, IsEmpty());
  EXPECT_THAT(refusal_of({thin_gas, "fluid.temperature_ratio=15", "radiation.model=ordinates"}),
              HasSubstr("rest.emissivity: is missing"));
  EXPECT_THAT(assessed(cavity, {thin_gas, "fluid.temperature_ratio=2"}).warnings, ElementsAre(HasSubstr("Boussinesq")));
}

TEST(CaseReader, KeepsRealGasesWithinTheirFits) {
  const auto with = [](const std::string& model, const std::string& gas, const std::string& cold = "300") {
    return std::vector<std::string>{air, "gravity=[0, -9.81]", "boundaries.hot.temperature=310",
                                    "boundaries.cold.temperature=" + cold,
                                    "radiation={axis: x, model: " + model + ", gas: {" + gas + "}}"};
  };
  const Case humid = assessed(cavity, with("slab", "relative_humidity: 0.5"));
  EXPECT_THAT(humid.warnings, IsEmpty());
  EXPECT_NEAR(humid.radiation.gas.value_or(Gas{}).h2o, 0.5 * 3536.8 / 101325, 2e-5) << "from the steam tables";
  EXPECT_EQ(parse_case(humid.resolved_yaml).radiation.absorption, humid.radiation.absorption);
  EXPECT_NEAR(assessed(cavity, with("slab", "h2o: 0.1, co2: 0.1")).radiation.absorption, 5.2997 + 2.4292, 1e-3);
  EXPECT_THAT(assessed(cavity, with("slab", "h2o: 0.01", "280")).warnings, ElementsAre(HasSubstr("300 to 2400 K")));
  EXPECT_THAT(assessed(cavity, with("slab", "h2o: 0.01, pressure: 3e5")).warnings, ElementsAre(HasSubstr("1 atm")));
  EXPECT_THAT(assessed(cavity, with("slab", "h2o: 0.02, spectrum: planck_mean")).warnings,
              ElementsAre(HasSubstr("overestimates")));
  EXPECT_THAT(refusal_of(with("thin_gas", "h2o: 0.001, spectrum: wsgg")), HasSubstr("only slab and ordinates"));
  EXPECT_THAT(refusal_of(with("slab", "h2o: 0.6, co2: 0.6")), HasSubstr("add up"));
  EXPECT_THAT(refusal_of(with("slab", "relative_humidity: 50")), HasSubstr("out of range"));
}

TEST(CaseReader, RefusesRunsThatCannotWork) {
  EXPECT_THAT(refusal_of({"solver={mode: transient, end_time: 1, cfl: 5}"}), HasSubstr("solver.cfl"));
  EXPECT_THAT(refusal_of({"solver.mode=transient"}), HasSubstr("never end"));
  EXPECT_THAT(refusal_of({"output.probes.far=[2, 0.5]"}), HasSubstr("outside the mesh"));
  EXPECT_THAT(refusal_of({"boundaries.hot.velocity=[1, 0]"}), HasSubstr("cannot move along x"));
  EXPECT_THAT(refusal_of({"boundaries.rest.type=open"}), HasSubstr("temperature: is missing"));
}

TEST(CaseReader, RefusesPastItsLimits) {
  std::string laughs = "a0: &a0 [1, 1]\n";
  for (int i = 1; i < 30; ++i) {
    laughs += "a" + std::to_string(i) + ": &a" + std::to_string(i) + " [*a" + std::to_string(i - 1) + ", *a" +
              std::to_string(i - 1) + "]\n";
  }
  EXPECT_THAT(refusal(laughs), HasSubstr("limit"));
  EXPECT_THAT(refusal("a: " + std::string(5000, '[') + std::string(5000, ']')), HasSubstr("nested deeper"));
  EXPECT_THAT(refusal("a: &a [*a]"), HasSubstr("its own anchor"));
  EXPECT_THAT(refusal_of({"heat_source=x" + std::string(20000, '+') + "1"}), HasSubstr("limit"));
  EXPECT_THAT(refusal_of({"mesh.x.cells=1e9"}), HasSubstr("up to 100000"));
}

TEST(CaseReader, ResolvesShippedCasesToThemselves) {
  int cases = 0;
  for (const auto& file : std::filesystem::directory_iterator(SOURCE_DIR "/cases")) {
    if (file.path().extension() != ".yaml") continue;
    const Case c = read_case(file.path(), {{}, 0.75});
    const Case again = parse_case(c.resolved_yaml);
    EXPECT_EQ(again.resolved_yaml, c.resolved_yaml) << file.path();
    EXPECT_EQ(again.grid.nodes, c.grid.nodes) << file.path();
    ++cases;
  }
  EXPECT_GE(cases, 5);
}

TEST(CaseReader, GivesDimensionlessCoefficients) {
  const Coefficients fluid(parse_case(cavity, {{thin_gas, "fluid.temperature_ratio=2", "gravity=[3, -4]"}}));
  EXPECT_DOUBLE_EQ(fluid.viscosity, std::sqrt(0.71e-6));
  EXPECT_DOUBLE_EQ(fluid.diffusivity, 1 / std::sqrt(0.71e6));
  EXPECT_THAT(fluid.buoyancy, ElementsAre(-0.6, 0.8, 0));
  EXPECT_DOUBLE_EQ(fluid.emission(1), (81.0 - 16) / 32);
}

TEST(CaseReader, AcceptsOrRefusesAnyDamagedFile) {
  const std::string letters = "{}[]:,&*<-#'\"|>!? \n.09e";
  EXPECT_TRUE(rc::check([&](const std::vector<std::pair<unsigned, unsigned>>& edits) {
    for (const auto& [position, letter] : edits) {
      std::string text = cavity;
      text[position % text.size()] = letters[letter % letters.size()];
      const std::string verdict = refusal(text);
      RC_ASSERT(verdict == "accepted" ||
                (verdict.starts_with("case.yaml:") && verdict.find('\n') == std::string::npos));
    }
  }));
}

TEST(CaseReference, IsTheOneInTheDocs) {
  EXPECT_EQ(read_file(SOURCE_DIR "/docs/case-reference.md", 1 << 20), reference_page())
      << "run: build/radconv reference > docs/case-reference.md";
}

}  // namespace
}  // namespace radconv
