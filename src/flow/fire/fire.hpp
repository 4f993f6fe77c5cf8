#pragma once

#include "flow/eddies/eddies.hpp"
#include "flow/fire/fuel_surfaces.hpp"

namespace radconv {

/// What burns in an ideal gas. Two mass fractions are carried as heat is, with the same diffusivity: Z of all that has
/// come from the fuel, and Y of the fuel that has yet to burn. Chemistry is fast, so fuel and oxygen burn as they mix:
///
///     ω = ρ min(Y, Y_O/s)/τ,     Y_O = (1 - Z) Y_O,air - s (Z - Y)
///
/// s is the fuel's oxygen demand. τ is the time in which a cell of mean width Δ is renewed: the shortest of Δ/|u|,
/// Δ²/D and √(2 Δ/g). The flame is thus as thin as the mesh allows. The gas gets the heat of combustion, less any
/// radiative fraction.
///
/// The equation of temperature has the cold air's specific heat c. What hot gas holds beyond that, e, is carried like a
/// species, and kept at the value e* of the cell's temperature and composition. With the true specific heat ĉ c, a
/// release q heats the gas by (q + ρ (e - e*)/τ)/ĉ, and e gets the rest. So both mass and enthalpy are conserved.
///
/// All members but the accessors are collective.
class Fire {
 public:
  enum Species { mixture, fuel, stored_heat, species_count };

  Fire(const Case& c, const Mesh& mesh, const Stencil& stencil);

  [[nodiscard]] Field& fraction(int species) { return fractions_[species]; }
  [[nodiscard]] const Field& fraction(int species) const { return fractions_[species]; }
  /// ω/ρ₀
  [[nodiscard]] const Field& burning() const { return burning_; }
  /// The source of temperature, over ρ₀ c.
  [[nodiscard]] const Field& heating() const { return heating_; }
  /// The source of e, over ρ₀.
  [[nodiscard]] const Field& storing() const { return storing_; }
  /// The integrals of the first two over this rank's cells.
  [[nodiscard]] double local_burning() const { return local_burning_; }
  [[nodiscard]] double local_heating() const { return local_heating_; }
  /// The fastest rate at which mixing or diffusion changes a species.
  [[nodiscard]] double fastest_rate() const;

  [[nodiscard]] FuelSurfaces& fuels() { return fuels_; }
  [[nodiscard]] const FuelSurfaces& fuels() const { return fuels_; }

  /// For a start in plain air: gives e its value at the present temperatures.
  void store_heat_of_air();
  /// Needs the ghosts of the velocity.
  void find_mixing_rate();
  void find_burning();
  /// The Planck mean of the products in each cell, over the case's absorption.
  const Field& find_absorption();
  /// Lets the pools follow the heat that reaches them, over a time step.
  void evaporate(const std::vector<Surface>& surfaces, double duration);
  /// Needs the mass fluxes.
  void fill_ghosts(const std::vector<Surface>& surfaces);

  void keep(Archive& archive);

 private:
  [[nodiscard]] double absorption_at(const Index& cell) const;

  const Case& case_;
  const Mesh& mesh_;
  const Stencil& stencil_;
  Flame flame_;
  Coefficients fluid_;
  SpecificHeats heats_;
  Gas products_;             // of a unit of fuel; those of methane, if it has no name
  double heating_per_fuel_;  // what the gas keeps, over c
  Halo halo_;
  FuelSurfaces fuels_;
  std::array<Field, species_count> fractions_;
  Field mean_width_;
  Field mixing_rate_;  // 1/τ
  Field burning_;
  Field heating_;
  Field storing_;
  Field absorption_;
  double local_burning_ = 0;
  double local_heating_ = 0;
};

}  // namespace radconv
