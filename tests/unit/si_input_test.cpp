#include <gmock/gmock.h>

#include "advice/advice.hpp"
#include "base/error.hpp"
#include "base/files.hpp"
#include "base/memory.hpp"
#include "case/reader.hpp"
#include "input/table.hpp"
#include "theory/correlations.hpp"

namespace radconv {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::HasSubstr;

Case small_box(const std::vector<std::string>& settings) {
  Case c = parse_case(R"(mesh: {x: {from: 0, to: 2 cm}, y: {from: 0, to: 50 mm}}
fluid: {name: air}
gravity: [0, -9.81]
boundaries:
  hot: {face: x-, type: wall, temperature: 30 °C}
  cold: {face: x+, type: wall, temperature: 20 degC}
  rest: {face: [y-, y+], type: wall}
)",
                      {settings});
  advise(c);
  return c;
}

std::string box_refusal(const std::vector<std::string>& settings) {
  try {
    small_box(settings);
  } catch (const Error& error) {
    return error.what();
  }
  return "accepted";
}

TEST(NamedFluids, AgreeWithPublishedTables) {
  const Table table(SOURCE_DIR "/tests/data/properties.csv");
  ASSERT_GT(table.rows(), 50U);
  for (std::size_t row = 0; row < table.rows(); ++row) {
    const auto at = [&](const char* name) { return table.column(name)[row]; };
    const Properties found =
        std::ranges::find(named_fluids(), table.text("fluid", row), &NamedFluid::name)->at(at("T"), at("p_rho"));
    SCOPED_TRACE(table.text("fluid", row) + table.text("T", row));
    EXPECT_NEAR(found.density / at("rho"), 1, 0.01);
    EXPECT_NEAR(found.specific_heat / at("cp"), 1, 0.01);
    EXPECT_NEAR(found.dynamic_viscosity / at("mu"), 1, 0.01);
    EXPECT_NEAR(found.conductivity / at("k"), 1, 0.01);
    EXPECT_NEAR(found.expansion / (std::isnan(at("beta")) ? 1 / at("T") : at("beta")), 1, 0.01);
  }
}

TEST(NamedFluids, FollowTheBoundariesAndThePressureUnlessTold) {
  const Case c = small_box({});
  EXPECT_THAT(c.warnings, testing::IsEmpty());
  EXPECT_NEAR(c.fluid.reference_temperature, 298.15, 1e-9);
  EXPECT_NEAR(c.fluid.density, 1.184, 0.003);
  EXPECT_NEAR(c.length_scale, 0.02, 1e-15);
  EXPECT_NEAR(c.temperature_scale, 10, 1e-9);
  const Case pressed = small_box({"fluid.pressure=2 atm", "fluid.conductivity=0.03"});
  EXPECT_NEAR(pressed.fluid.kinematic_viscosity / c.fluid.kinematic_viscosity, 0.5, 1e-5);
  EXPECT_EQ(pressed.fluid.conductivity, 0.03);
  EXPECT_THAT(box_refusal({"fluid.name=argonne"}), HasSubstr("argon"));
}

TEST(NamedFluids, WarnOutsideTheirRangeAndWhereBoussinesqIsStrained) {
  EXPECT_THAT(small_box({"fluid.name=water", "boundaries.hot.temperature=120 degC"}).warnings,
              Contains(HasSubstr("boiling")));
  EXPECT_THAT(small_box({"fluid={name: water, model: boussinesq}", "boundaries.cold.temperature=5 degC"}).warnings,
              Contains(HasSubstr("Boussinesq")));
  EXPECT_THAT(small_box({"fluid.model=boussinesq", "boundaries.hot.temperature=200 degC"}).warnings,
              Contains(HasSubstr("Boussinesq")));
}

TEST(Units, ConvertAndKeepDifferencesApartFromTemperatures) {
  const Case c =
      small_box({"scales.temperature=9 degF", "initial.noise=1 degC", "solver={mode: transient, end_time: 2 h}",
                 "heat_source=(2 + x) kW/m^3", "boundaries.hot.temperature=(30 + t) degC",
                 "boundaries.rest.convection={coefficient: 5 W/(m^2 degC), temperature: 68 degF}"});
  EXPECT_NEAR(c.temperature_scale, 5, 1e-12);
  EXPECT_NEAR(c.initial.noise, 1, 1e-12);
  EXPECT_EQ(c.solver.end_time, 7200);
  EXPECT_NEAR(c.heat_source({1, 0, 0}), 3000, 1e-9);
  EXPECT_NEAR(c.boundaries[0].temperature.value_or(Formula())({}, 2), 305.15, 1e-9);
  const Convection outside = c.boundaries[2].convection.value_or(Convection{});
  EXPECT_NEAR(outside.coefficient, 5, 1e-12);
  EXPECT_NEAR(outside.temperature({}), 293.15, 1e-9);
}

TEST(Units, OfTheWrongDimensionAreRefused) {
  EXPECT_THAT(box_refusal({"mesh.x.to=2 kg"}), AllOf(HasSubstr("mesh.x.to"), HasSubstr("kg")));
  EXPECT_THAT(box_refusal({"boundaries.hot.temperature=30 W"}), HasSubstr("degC"));
  EXPECT_THAT(box_refusal({"boundaries.rest.heat_flux=5 W"}), HasSubstr("W/m²"));
  EXPECT_THAT(box_refusal({"solver={mode: transient, end_time: 2 Hz}"}), HasSubstr("end_time"));
  EXPECT_THAT(box_refusal({"fluid={rayleigh: 1e4, prandtl: 1}"}), HasSubstr("dimensionless"));
}

// The values are worked out from the published formulas, apart from radconv.
TEST(EngineeringLaws, GiveThePublishedValues) {
  const auto law = [](const char* name, const std::vector<double>& at) {
    return (*theory::find_correlation(name))(at);
  };
  EXPECT_NEAR(law("churchill_chu", {1e+10, 0.71}), 252.2776, 1e-4);
  EXPECT_NEAR(law("churchill_chu_laminar", {1e+07, 7}), 35.1126, 1e-4);
  EXPECT_NEAR(law("churchill_chu_cylinder", {100000, 0.71}), 7.7776, 1e-4);
  EXPECT_NEAR(law("hollands", {30000, 45}), 2.7576, 1e-4);
  EXPECT_NEAR(law("iso_15099", {20000, 40, 90}), 1.6888, 1e-4);
  EXPECT_NEAR(law("iso_15099", {20000, 40, 70}), 1.9473, 1e-4);
  EXPECT_NEAR(law("iso_15099", {20000, 40, 150}), 1.3444, 1e-4);
  EXPECT_NEAR(law("iso_15099", {5000, 10, 90}), 1.3120, 1e-4);
  EXPECT_NEAR(law("bar_cohen_rohsenow", {30}), 0.9269, 1e-4);
  EXPECT_NEAR(law("bar_cohen_rohsenow_insulated", {30}), 1.2091, 1e-4);
  EXPECT_NEAR(law("bar_cohen_rohsenow_flux", {30}), 0.6676, 1e-4);
  EXPECT_NEAR(law("bar_cohen_rohsenow_flux_insulated", {30}), 0.8322, 1e-4);
}

TEST(ControlGroups, OfBothVersionsLimitTheMemory) {
  const std::filesystem::path root = std::filesystem::path(testing::TempDir()) / ("groups" + std::to_string(getpid()));
  const auto put = [&](const char* name, const char* text) {
    make_folder((root / name).parent_path());
    write_file(root / name, text);
  };
  put("proc/self/cgroup", "5:cpu:/other\n4:memory:/slurm/job/step\n");
  EXPECT_EQ(control_group_memory(root), infinity);
  put("sys/fs/cgroup/memory/slurm/job/step/memory.limit_in_bytes", "9223372036854771712\n");
  put("sys/fs/cgroup/memory/slurm/job/memory.limit_in_bytes", "4000\n");
  EXPECT_EQ(control_group_memory(root), 4000);
  put("proc/self/cgroup", "0::/job/step\n");
  put("sys/fs/cgroup/job/step/memory.max", "max\n");
  put("sys/fs/cgroup/job/memory.max", "3000\n");
  EXPECT_EQ(control_group_memory(root), 3000);
  std::filesystem::remove_all(root);
}

}  // namespace
}  // namespace radconv
