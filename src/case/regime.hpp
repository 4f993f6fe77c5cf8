#pragma once

#include "case/case.hpp"

/// How turbulent a case's flow is. It guides the choice of method, and enters no result.
namespace radconv {

/// The mean temperatures of the boundaries, of the solids and of the fluid.
struct Temperatures {
  std::vector<double> boundaries;
  std::vector<double> solids;
  double fluid;
};

/// From the case alone. A surface that has neither a temperature nor a heat source is taken to be at the fluid's.
Temperatures expected_temperatures(const Case& c);

/// That from which the fluid in a closed box has the least way to go. None for a gas, whose mass it would change.
std::optional<double> settled_temperature(const Case& c);

/// Of the surfaces, the surroundings and the fluid together.
Interval span_of(const Temperatures& temperatures, const Case& c);

/// The most turbulent of the layers, plumes and streams that a case has.
struct Regime {
  enum class Kind { rest, upright_wall, cavity, level_plate, from_below, from_within, body, stream };

  Kind kind = Kind::rest;
  double number = 0;  ///< Ra, or Re for a stream
  double onset = 1;   ///< the value from which such a flow is turbulent
  std::string where{};

  [[nodiscard]] double strength() const { return kind == Kind::stream ? square(number / onset) : number / onset; }
  [[nodiscard]] bool is_turbulent() const { return number >= onset; }
  /// Such as "Ra is 3e+10 on 'wall'".
  [[nodiscard]] std::string in_words() const;
};

Regime regime_of(const Case& c, const Temperatures& temperatures);

/// Whether a closure may meet a wall or a solid whose layer the mesh does not resolve.
bool needs_wall_law(const Case& c);

/// Whether it is of the kind whose means over time have been shown to be the same in single precision.
bool suits_single_precision(const Case& c);

}  // namespace radconv
