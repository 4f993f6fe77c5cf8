#pragma once

#include <string>
#include <vector>

#include "base/numbers.hpp"

namespace radconv {

/// In SI units.
struct Properties {
  double temperature;
  double density;
  double specific_heat;
  double dynamic_viscosity;
  double conductivity;
  double expansion = 0;

  [[nodiscard]] double kinematic_viscosity() const { return dynamic_viscosity / density; }
};

/// A fluid whose properties radconv knows from a published table.
struct NamedFluid {
  std::string name;
  double table_pressure;
  std::vector<Properties> table;  ///< by rising temperature
  bool is_liquid = false;

  [[nodiscard]] Interval temperatures() const { return {table.front().temperature, table.back().temperature}; }
  /// Where a gas is ideal, and a liquid incompressible, to about 1 %.
  [[nodiscard]] Interval pressures() const { return is_liquid ? Interval{1e4, 5e6} : Interval{1e3, 3e5}; }
  /// Only a gas's density follows the pressure. Beyond the table, a gas follows the power laws of its last two rows,
  /// and a liquid keeps the last one.
  [[nodiscard]] Properties at(double temperature, double pressure) const;
};

const std::vector<NamedFluid>& named_fluids();

}  // namespace radconv
