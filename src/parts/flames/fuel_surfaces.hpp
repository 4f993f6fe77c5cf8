#pragma once

#include <functional>

#include "flow/flow.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// A fire's burners and pools. Between the fuel and the first cell's centre lies a film, through which heat diffuses
/// against the vapour's mass flux m. On a pool a flame may lie within the film, so the oxygen that diffuses in counts
/// with its heat of combustion Q/s. With the film's conductance h, the heat that reaches the pool is exactly
///
///     q = h Pe/(exp(Pe) - 1) (T - T_s + Y_O Q/(s c)),     Pe = m c/h
///
/// `evaporate` and `keep` are collective.
class FuelSurfaces {
 public:
  /// What a fire with a given radiative fraction gives off.
  struct Glow {
    double power;
    std::function<double(const Index&)> emission;  ///< in proportion to that of a unit of a cell's volume
  };

  explicit FuelSurfaces(Flow& flow);

  void give_inflow() const;
  /// Turns the conductances that the fuels have just been given into those of their films.
  void shield();
  /// Adds to ω/ρ₀ the fuel whose heat goes straight to a pool, and returns its integral on this rank. `oxygen` gives a
  /// cell's Y_O/s.
  double burn_in_films(const std::function<double(const Index&)>& oxygen, Field& burning);
  /// That heat, as a flux onto an element of the boundary.
  [[nodiscard]] double heat_from_film(int boundary, const Index& cell) const;
  /// Lets each pool's flow approach that which the heat reaching it would evaporate, by this share of the way.
  void evaporate(const Glow& glow, double approach);

  void keep(Archive& archive);

 private:
  /// Calls `visit(surface, cell, boundary)` for this rank's elements of fuel.
  template <class Visit>
  void for_each_fuel(const Visit& visit) const;
  /// By boundary: the flux that a pool gets from the radiative fraction, through a clear gas.
  [[nodiscard]] std::vector<double> radiated_to_pools(const Glow& glow) const;

  Flow& flow_;
  const Case& case_;
  const Mesh& mesh_;
  Flame flame_;
  const Coefficients& fluid_;
  double film_coefficient_;  // the least h of a pool
  // In the cells beside a fuel.
  Field mass_flux_;
  Field transfer_;  // h Pe/(c (exp(Pe) - 1))
  Field film_heat_;
  std::vector<Field> views_;  // by boundary: the share of what a cell radiates that falls on a pool
};

}  // namespace radconv::inline RADCONV_PRECISION
