#include <fmt/format.h>
#include <gmock/gmock.h>

#include "case/coefficients.hpp"
#include "case/reader.hpp"

namespace radconv {
namespace {

IdealGas gas_of(const std::string& keys) {
  const Case c = parse_case(fmt::format(R"(mesh: {{x: &a {{from: 0, to: 1, cells: 2}}, y: *a, periodic: [x, y]}}
fluid: {{model: ideal_gas, {}}}
gravity: [0, 0])",
                                        keys));
  return Coefficients(c).gas.value();
}

TEST(NamedGas, FollowsItsWholeTableFromAnyReferenceTemperature) {
  for (const NamedFluid& fluid : named_fluids()) {
    if (fluid.is_liquid) continue;
    for (const double reference : {250.0, 293.0, 600.0, 1250.0}) {
      const IdealGas gas = gas_of(fmt::format("name: {}, reference_temperature: {}", fluid.name, reference));
      const Properties base = fluid.at(reference, atmosphere);
      for (const Properties& row : fluid.table) {
        const double warmth = row.temperature / reference;
        SCOPED_TRACE(fmt::format("{} at {} K, from {} K", fluid.name, row.temperature, reference));
        EXPECT_NEAR(base.dynamic_viscosity * gas.viscosity(warmth) / row.dynamic_viscosity, 1, 0.02);
        EXPECT_NEAR(base.conductivity * gas.conductivity(warmth) / row.conductivity, 1, 0.02);
      }
    }
  }
}

TEST(NamedGas, RisesSmoothlyWithinAndBeyondItsTable) {
  const Sutherland law = gas_of("name: air, reference_temperature: 293").conductivity;
  constexpr double factor = 1.001;
  const auto exponent = [&](double warmth) { return std::log(law(factor * warmth) / law(warmth)) / std::log(factor); };
  for (int n = 0; n < 8000; ++n) {
    const double warmth = 0.01 * std::pow(factor, n);
    ASSERT_GT(exponent(warmth), 0.4) << warmth;
    ASSERT_NEAR(exponent(factor * warmth), exponent(warmth), 0.02) << warmth;
  }
}

TEST(NamedGas, KeepsToSutherlandsLawIfThatIsGiven) {
  const IdealGas gas = gas_of("name: air, reference_temperature: 300, sutherland: 110");
  EXPECT_DOUBLE_EQ(gas.conductivity(4), 8 * 410.0 / 1310);
  EXPECT_EQ(gas.viscosity, gas.conductivity);
}

// From the enthalpies of formation of the gases at 25 °C, in kJ/mol: -393.5 of carbon dioxide, and -241.8 of water.
TEST(NamedFuel, HasTheHeatOfCombustionOfItsVapour) {
  const std::map<std::string, std::array<double, 2>> formation_and_molar_mass{
      {"methane", {-74.6, 16.04}},  {"propane", {-103.8, 44.10}}, {"methanol", {-201.0, 32.04}},
      {"ethanol", {-234.8, 46.07}}, {"acetone", {-217.1, 58.08}}, {"heptane", {-187.7, 100.2}}};
  for (const NamedFuel& fuel : named_fuels()) {
    const auto [formation, molar_mass] = formation_and_molar_mass.at(fuel.name);
    const double heat =
        formation / molar_mass + 393.5 * fuel.carbon_dioxide_yield / 44.01 + 241.8 * fuel.water_yield / 18.015;
    EXPECT_NEAR(fuel.heat_of_combustion / (1e6 * heat), 1, 0.002) << fuel.name;
  }
}

}  // namespace
}  // namespace radconv
