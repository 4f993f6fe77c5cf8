#include <fmt/format.h>

#include "advice/advice.hpp"
#include "advice/model_error.hpp"
#include "case/liquid.hpp"

namespace radconv {
namespace {

/// Such as "5 to 60 degC".
std::string in_words(const Interval& temperatures, const Case& c) {
  const Unit& unit = c.output.units.temperature;
  return fmt::format("{:.4g} to {:.4g} {}", unit.from_si(temperatures.low), unit.from_si(temperatures.high), unit.name);
}

std::string outside_table(const Case& c, const Interval& temperatures) {
  const NamedFluid* fluid = c.fluid.named;
  constexpr double margin = 0.5;  // so that water at 0 or at 100 degC is within it
  if (fluid == nullptr || c.flame) return "";
  const Interval known = fluid->temperatures();
  if (temperatures.low > known.low - margin && temperatures.high < known.high + margin) return "";
  return c.place("fluid.name")
      .remark(fmt::format("the temperatures, {}, reach outside the range of the data for {}, which is {}. {}",
                          in_words(temperatures, c), fluid->name, in_words(known, c),
                          fluid->is_liquid ? "radconv knows neither freezing nor boiling."
                                           : "Beyond it the properties are extrapolated."));
}

std::string outside_formulas(const Case& c, const Interval& temperatures) {
  for (const double end : {temperatures.low, temperatures.high}) {
    if (const auto t = c.is_liquid() ? first_impossible(c.fluid, c.fluid.reference_temperature, end) : std::nullopt) {
      return c.place("fluid").remark(fmt::format(
          "the temperatures, {}, reach beyond {:.4g} K, where a formula of the liquid is not finite, or not "
          "positive. From there on, the properties were held constant.",
          in_words(temperatures, c), *t));
    }
  }
  return "";
}

std::string advice_for_gas(const Case& c, const Interval& temperatures) {
  const Coefficients fluid(c);
  const double absolute = fluid.absolute_reference - fluid.reference_temperature;
  const bool is_gas = c.is_dimensionless() || std::abs(c.fluid.expansion * fluid.absolute_reference - 1) < 0.1;
  if (!is_gas || !(absolute + temperatures.low > 0)) return "";
  return fmt::format(" In a gas, expect the convected heat to be off by about {:.0f} %, or set fluid.model: ideal_gas.",
                     std::ceil(100 * boussinesq_error(c, temperatures)));
}

std::string strained(const Case& c, const Interval& temperatures) {
  if (magnitude(c.gravity) == 0 || c.flame || !c.has_uniform_fluid()) return "";
  if (c.open.fluid_model && boussinesq_error(c, temperatures) <= tolerated_boussinesq_error) return "";
  if (const NamedFluid* fluid = c.fluid.named; fluid != nullptr && fluid->is_liquid) {
    const Properties cold = fluid->at(temperatures.low, c.fluid.pressure);
    const Properties hot = fluid->at(temperatures.high, c.fluid.pressure);
    // At this factor, the properties at either end would change a laminar Nu by a tenth.
    constexpr double tolerated = 2.2;
    if (hot.expansion < tolerated * cold.expansion && cold.dynamic_viscosity < tolerated * hot.dynamic_viscosity)
      return "";
    if (temperatures.width() < 0.01) return "";
    return c.place("fluid.name")
        .remark(fmt::format(
            "from {}, the expansion coefficient of {} goes from {:.2g} to {:.2g} 1/K, and its viscosity falls "
            "{:.2g} times. That strains the Boussinesq equations, which hold both constant. Set fluid.model: liquid.",
            in_words(temperatures, c), fluid->name, cold.expansion, hot.expansion,
            cold.dynamic_viscosity / hot.dynamic_viscosity));
  }
  // A dimensionless case does not give β, but what radiates is a gas, with β = 1/T₀.
  double expansion = std::abs(c.fluid.expansion);
  if (c.is_dimensionless()) expansion = c.radiation.is_on() ? 1 / c.fluid.temperature_ratio.value_or(infinity) : 0;
  const double density_change = expansion * temperatures.width();
  if (constexpr double small = 0.2; density_change <= small) return "";
  return c.place(c.is_dimensionless() ? "fluid.temperature_ratio" : "fluid.expansion")
      .remark(fmt::format(
          "the density would change by {:.0f} % between the coldest and the hottest fluid, too much for the "
          "Boussinesq equations to describe a real fluid well.{}",
          100 * density_change, advice_for_gas(c, temperatures)));
}

/// Where the model is radconv's to choose, it is strained only if it turns out to be.
std::string beforehand(decltype(&strained) doubt, const Case& c) {
  Interval temperatures = given_temperature_span(c);
  temperatures.include(c.fluid.named != nullptr ? c.fluid.reference_temperature : temperatures.low);
  return doubt == strained && c.open.fluid_model ? "" : doubt(c, temperatures);
}

/// A resolved case has the name beside all the properties that came from it, which is no reason to warn.
bool name_has_no_effect(const Case& c, const NamedFluid& fluid) {
  const auto is_property = [](const std::string& key) {
    return key.starts_with("fluid.") && !key.ends_with("temperature") && key != "fluid.model";
  };
  if (std::ranges::any_of(c.chosen, is_property)) return false;
  const Properties known = fluid.at(c.fluid.reference_temperature, c.fluid.pressure);
  return std::abs(known.kinematic_viscosity() / c.fluid.kinematic_viscosity - 1) > 0.01 &&
         std::abs(known.density / c.fluid.density - 1) > 0.01;
}

}  // namespace

void assess_boussinesq(Case& c) {
  if (c.is_ideal_gas() && !c.is_dimensionless() &&
      std::abs(c.fluid.expansion * c.fluid.reference_temperature - 1) > 0.01)
    c.warn("fluid.expansion", "has no effect here: that of an ideal gas is 1/T.");
  if (c.fluid.density_law && c.is_given("fluid.expansion"))
    c.warn("fluid.expansion", "has no effect here: the formula of fluid.density gives the buoyancy.");
  for (const auto doubt : {outside_table, strained}) {
    if (const std::string text = beforehand(doubt, c); !text.empty()) c.warnings.push_back(text);
  }
  const NamedFluid* fluid = c.fluid.named;
  if (fluid == nullptr) return;
  if (const Interval range = fluid->pressures(); !range.contains(c.fluid.pressure)) {
    c.warn("fluid.pressure",
           fmt::format("is outside the range, {:g} to {:g} Pa, in which the data for {} at 1 atm can be scaled to "
                       "within 1 %. Give the properties at this pressure.",
                       range.low, range.high, fluid->name));
  }
  if (!c.is_liquid() && name_has_no_effect(c, *fluid))
    c.warn("fluid.name",
           "has no effect here, and nor has the pressure: all five properties are given, and are other than this "
           "fluid's.");
}

std::vector<std::string> doubts_about_temperatures(const Case& c, const Interval& found) {
  std::vector<std::string> doubts;
  for (const auto doubt : {outside_table, outside_formulas, strained}) {
    const std::string text = doubt(c, found);
    if (!text.empty() && beforehand(doubt, c).empty()) doubts.push_back(text);
  }
  return doubts;
}

}  // namespace radconv
