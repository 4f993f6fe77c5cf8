#pragma once

#include "radiation/surface.hpp"

namespace radconv {

/// The radiosities, above the gas's emission E_g, of two walls that face each other through a layer that passes the
/// share t. Walls whose temperature is not given take the one that meets their condition.
///
///     J₀ = ε₀ (E_w0 - E_g) + (1 - ε₀) t J₁,     q₀ = J₀ - t J₁,     and likewise for the other wall
inline std::array<double, 2> radiosities(std::array<SurfaceElement, 2> walls, double gas_emission, double t,
                                         const Emission& emission) {
  const std::array<double, 2> eps{walls[0].emissivity, walls[1].emissivity};
  if (eps[0] == 0 && eps[1] == 0) return {};
  const double reflections = 1 / (1 - (1 - eps[0]) * (1 - eps[1]) * t * t);
  const auto radiosity = [&](int w, const std::array<double, 2>& excess) {
    return reflections * (eps[w] * excess[w] + (1 - eps[w]) * t * eps[1 - w] * excess[1 - w]);
  };
  const auto flux = [&](int w, const std::array<double, 2>& excess) {
    return radiosity(w, excess) - t * radiosity(1 - w, excess);
  };
  const auto excess_emission = [&] {
    return std::array{emission(walls[0].temperature) - gas_emission, emission(walls[1].temperature) - gas_emission};
  };

  for (SurfaceElement& wall : walls) wall.temperature = wall.free_temperature;
  bool settled = walls[0].resistance == 0 && walls[1].resistance == 0;
  for (int iteration = 0; iteration < SurfaceElement::max_wall_iterations && !settled; ++iteration) {
    std::array<double, 2> error{};
    std::array<std::array<double, 2>, 2> jacobian{};
    for (const int w : {0, 1}) {
      const double outer = walls[w].resistance * walls[w].outer_emissivity;
      error[w] = walls[w].temperature - walls[w].free_temperature + walls[w].resistance * flux(w, excess_emission()) +
                 outer * emission(walls[w].temperature);
      jacobian[w] = {walls[w].resistance * flux(w, {emission.slope(walls[0].temperature), 0}),
                     walls[w].resistance * flux(w, {0, emission.slope(walls[1].temperature)})};
      jacobian[w][w] += 1 + outer * emission.slope(walls[w].temperature);
    }
    const double inverse = 1 / (jacobian[0][0] * jacobian[1][1] - jacobian[0][1] * jacobian[1][0]);
    settled = true;
    for (const int w : {0, 1}) {
      const double change = inverse * (jacobian[1 - w][1 - w] * error[w] - jacobian[w][1 - w] * error[1 - w]);
      walls[w].temperature -= change;
      settled = settled && walls[w].is_settled(change, emission);
    }
  }
  return {radiosity(0, excess_emission()), radiosity(1, excess_emission())};
}

}  // namespace radconv
