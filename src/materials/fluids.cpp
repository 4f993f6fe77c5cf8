#include "materials/fluids.hpp"

namespace radconv {

Properties NamedFluid::at(double temperature, double pressure) const {
  const double t = is_liquid ? std::clamp(temperature, temperatures().low, temperatures().high) : temperature;
  const auto above = std::ranges::upper_bound(table.begin() + 1, table.end() - 1, t, {}, &Properties::temperature);
  const Properties& low = above[-1];
  const Properties& high = above[0];
  // Between rows, each property goes as a power of the temperature.
  const double share = std::log(t / low.temperature) / std::log(high.temperature / low.temperature);
  const auto between = [&](double Properties::*which) {
    return low.*which * std::pow(high.*which / low.*which, share);
  };
  return {temperature,
          between(&Properties::density) * (is_liquid ? 1 : pressure / table_pressure),
          between(&Properties::specific_heat),
          between(&Properties::dynamic_viscosity),
          between(&Properties::conductivity),
          is_liquid ? std::lerp(low.expansion, high.expansion, share) : 1 / t};
}

}  // namespace radconv
