#pragma once

#include "case/case.hpp"
#include "materials/ideal_gas.hpp"
#include "materials/spectrum.hpp"

namespace radconv {

/// Black-body emission E = σ T⁴, as a function of the excess temperature θ = T - T₀.
struct Emission {
  double sigma = 0;
  double base = 0;  ///< T₀, absolute

  /// E - E(T₀), expanded so that a small θ loses no digits. Only differences of E ever matter.
  [[nodiscard]] double operator()(double theta) const {
    return sigma * theta * (2 * base + theta) * (square(base) + square(base + theta));
  }
  /// dE/dT
  [[nodiscard]] double slope(double theta) const { return 4 * sigma * square(base + theta) * (base + theta); }
};

/// The coefficients of the one set of equations that SI and dimensionless cases share. The solver's temperature is
/// the excess θ over the reference temperature, and its pressure is divided by the density. An ideal gas's properties
/// are those at the reference temperature and pressure.
struct Coefficients {
  explicit Coefficients(const Case& c);

  [[nodiscard]] double prandtl() const { return viscosity / diffusivity; }
  [[nodiscard]] double rayleigh(double difference, double length) const {
    return magnitude(buoyancy) * std::abs(difference) * length * square(length) / (viscosity * diffusivity);
  }

  double viscosity;              ///< ν
  double diffusivity;            ///< a
  double conductivity;           ///< k
  double heat_capacity;          ///< ρ c
  double density;                ///< ρ
  double reference_temperature;  ///< what to add to θ for the user
  double absolute_reference;     ///< what to add to θ for the absolute temperature; NaN if there is none
  /// The heat that a unit of u·u/2 makes in a unit of volume. Only entropy counts it.
  double heat_of_kinetic_energy;
  Vector buoyancy{};  ///< -β g
  /// The θ that has no buoyancy: the surroundings', if any, so that their pressure is uniform.
  double neutral_temperature = 0;
  /// The density at that temperature, over ρ. It differs from 1 only in an ideal gas.
  double neutral_density = 1;
  double on_fuel = 0;  ///< the variable `temperature` on a boundary of that type
  Emission emission;
  std::optional<IdealGas> gas;
  std::optional<FlameSheet> flame;
};

/// What a value of the variable `temperature` in one case becomes in another.
std::function<double(double)> temperature_translation(const Case& from, const Case& to);

/// The case's own bands, or the four and a clear one of a weighted sum of grey gases, or else one for a grey gas.
std::vector<Band> spectrum_of(const Case& c);

}  // namespace radconv
