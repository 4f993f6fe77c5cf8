#include "advice/fluid_choice.hpp"

#include "advice/model_error.hpp"

namespace radconv {
namespace {

/// The properties to which a laminar layer's coefficient is in proportion.
double layer_group(const Case& c, double temperature) {
  const Properties p = c.fluid.named->at(temperature, c.fluid.pressure);
  return std::pow(std::abs(p.expansion) * p.conductivity * square(p.conductivity * p.density) * p.specific_heat /
                      p.dynamic_viscosity,
                  0.25);
}

bool suit_temperature(FluidChoice& choice, const Case& c, double middle) {
  const Interval known = c.fluid.named->temperatures();
  middle = std::round(10 * std::clamp(middle, known.low, known.high)) / 10;
  const double now = c.fluid.reference_temperature;
  // The other models follow the temperature by themselves, in all but a sealed gas's mass and the specific heat.
  const double change =
      c.has_uniform_fluid() ? layer_group(c, middle) / layer_group(c, now) - 1 : (middle / now - 1) / 2;
  if (constexpr double tolerated = 0.005; std::abs(change) < tolerated || std::abs(middle - now) < 0.15) return false;
  choice.reference_temperature = middle;
  return true;
}

}  // namespace

bool suit_fluid(FluidChoice& choice, const Case& c, const Interval& temperatures) {
  // The error of Boussinesq's model counts only once its properties are right.
  if (c.open.reference_temperature && suit_temperature(choice, c, temperatures.middle())) return true;
  if (!c.open.fluid_model || !c.has_uniform_fluid() || boussinesq_error(c, temperatures) <= tolerated_boussinesq_error)
    return false;
  choice.model = c.fluid.named->is_liquid ? "liquid" : "ideal_gas";
  return true;
}

}  // namespace radconv
