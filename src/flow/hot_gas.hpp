#pragma once

#include "flow/eddies/eddies.hpp"
#include "flow/solids/solids.hpp"

namespace radconv {

/// An ideal gas at a low Mach number: what follows from its temperature, for the terms to read. With Π = P/P₀, and q
/// the heating over ρ₀ c:
///
///     v = ρ₀/ρ = (T/T₀)/Π,     div u = (q/T₀ - (1 - R/c) dΠ/dt)/Π
///
/// Π is 1 if the domain is open. Otherwise it follows from the mass, and dΠ/dt from the fixed volume. A face has the
/// density of the temperature that is carried through it, so the equations of heat and of div u conserve mass exactly.
/// All members but the accessors are collective.
class HotGas {
 public:
  /// Points the stencil to its fields, and keeps its coefficients up to date.
  HotGas(const Case& c, const Mesh& mesh, const Solids* solids, Stencil& stencil);

  /// Takes the mass that gives the present temperatures this Π. Without it, the mass is that of Π = 1 at T₀.
  void fill(double pressure);
  void find_pressure();
  /// Needs the walls' conductances, with which the ghosts agree.
  void find_properties(const std::vector<Surface>& surfaces, const Eddies* eddies);
  /// Needs all ghosts. Only a steady run, or one with solids, can keep the faces' densities as they were.
  void find_mass_fluxes(bool keeps_densities = false);

  /// Starts a time step.
  void freeze();
  /// Finds div u and dΠ/dt. `heating(j, k)` gives a row of the sources in q.
  void find_expansion(const std::function<const double*(int, int)>& heating);

  [[nodiscard]] double pressure() const { return pressure_; }
  [[nodiscard]] double pressure_rate() const { return pressure_rate_; }
  /// The mass of a sealed gas over its volume and ρ₀.
  [[nodiscard]] double mean_density() const { return mean_density_; }
  /// That of the cells that are not solid.
  [[nodiscard]] double volume() const { return volume_; }
  /// The gas's internal energy above a constant, over ρ₀ c.
  [[nodiscard]] double energy() const;
  [[nodiscard]] const Field& expansion() const { return expansion_; }
  [[nodiscard]] const Field& frozen_volume(int axis) const { return frozen_volume_[axis]; }
  [[nodiscard]] const Field& frozen_viscosity() const { return frozen_viscosity_; }
  [[nodiscard]] const Field& frozen_conductivity() const { return frozen_conductivity_; }
  /// dθ/dh at a fixed pressure, with h = (θ - θ_n)/v the heat that a unit of volume holds. It is 0 in a solid.
  [[nodiscard]] const Field& frozen_warming() const { return frozen_warming_; }
  /// The extremes of v when they were frozen.
  [[nodiscard]] const Interval& volume_range() const { return volume_range_; }
  [[nodiscard]] double largest_diffusivity(int which) const;

  void keep(Archive& archive);

 private:
  /// The integral of `value(offset)` over the cells that are not solid.
  template <class Value>
  [[nodiscard]] double integral(const Value& value) const;
  /// Some gas passes through the cells of a curved solid. This is the div u with which it keeps its mass there.
  template <int Dimension>
  [[nodiscard]] double passing_expansion(const Index& cell) const;

  const Case& case_;
  const Mesh& mesh_;
  Coefficients fluid_;
  IdealGas gas_;
  Stencil& stencil_;
  Halo halo_;
  std::vector<Index> solid_cells_;
  double volume_;
  double mean_density_ = 1;
  double pressure_ = 1;
  double pressure_rate_ = 0;
  Field viscosity_;
  Field diffusivity_;
  const Eddies* eddies_ = nullptr;  // whose part is in those two
  std::array<Field, 3> face_density_;
  std::array<Field, 3> mass_flux_;
  std::array<Field, 3> frozen_volume_;
  Field frozen_viscosity_;
  Field frozen_conductivity_;
  Field frozen_warming_;
  Interval volume_range_{1, 1};
  Field expansion_;
};

}  // namespace radconv
