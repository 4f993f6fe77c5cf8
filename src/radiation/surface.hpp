#pragma once

#include <vector>

#include "case/coefficients.hpp"
#include "mesh/side.hpp"

namespace radconv {

/// One cell face of the boundary, where conduction and radiation meet. Temperatures and emission are excesses over
/// their reference values, and fluxes are positive into the fluid.
struct SurfaceElement {
  Boundary::Type type = Boundary::Type::symmetry;
  double emissivity = 0;

  double outer_emissivity = 0;  ///< of a wall's far side

  /// A wall's thermal condition, whatever its kind, reads:
  ///
  ///     temperature = free_temperature - resistance × (radiative_flux + outer_emissivity × E)
  ///
  /// An opening's free temperature is that of the fluid outside.
  double free_temperature = 0;
  double resistance = 0;

  double irradiation = 0;
  double temperature = 0;
  double radiative_flux = 0;

  [[nodiscard]] bool is_wall() const { return type == Boundary::Type::wall; }
  [[nodiscard]] bool is_opening() const { return type == Boundary::Type::open || type == Boundary::Type::inlet; }

  /// How far a unit of the wall's own emission lowers its temperature; 0 if that is given.
  [[nodiscard]] double cooling() const { return resistance * (emissivity + outer_emissivity); }

  /// Finds the temperature and the flux ε (E - irradiation) of a wall.
  void settle(const Emission& emission) {
    temperature = free_temperature;
    for (int iteration = 0; iteration < max_wall_iterations && cooling() > 0; ++iteration) {
      const double excess =
          temperature - free_temperature + cooling() * emission(temperature) - resistance * emissivity * irradiation;
      const double change = excess / (1 + cooling() * emission.slope(temperature));
      temperature -= change;
      if (is_settled(change, emission)) break;
    }
    radiative_flux = emissivity * (emission(temperature) - irradiation);
  }

  /// Newton's method doubles the digits, so the error after such a change is below rounding.
  [[nodiscard]] bool is_settled(double change, const Emission& emission) const {
    return std::abs(change) <= 1e-9 * std::abs(emission.base + temperature);
  }
  static constexpr int max_wall_iterations = 200;
};

/// The elements of one side, by Side::line.
struct Surface {
  Side side;
  std::vector<SurfaceElement> elements;
};

}  // namespace radconv
