#pragma once

#include "flow/flow.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// How a fire's gas absorbs and emits. The water vapour and carbon dioxide do so by their Planck mean κ_g. Soot and the
/// fuel's vapour lie where there is unburnt fuel Y:
///
///     κ = min(m, 1) κ_g + max(m - 1, 0) κ₁ Y/(Y + Z_st/10)
///
/// κ₁ is typical of the products. No mesh that one can afford has the flame's true temperatures, whose fourth power
/// radiates. So m is steered until the flame gives off the share of its heat that was measured, or given.
class Smoke {
 public:
  /// Takes the numbers of the variables Z and Y.
  Smoke(Flow& flow, int mixture, int fuel);

  /// The Planck mean of the products.
  [[nodiscard]] double of_products(const Index& cell) const;
  /// Hands κ to the radiation model, if that follows the fire.
  void give_absorption();
  /// Moves m for the fire's heat release, by this share of the way. Collective.
  void steer(double released, double approach);
  void keep(Archive& archive);

 private:
  /// What the gas loses, without the layer of smoke in a room. Collective.
  [[nodiscard]] double radiated() const;

  Flow& flow_;
  const Case& case_;
  const Flame& flame_;
  bool is_in_room_;
  const Field& mixture_;
  const Field& fuel_;
  Gas products_;         // of a unit of fuel; those of methane, if it has no name
  Field absorption_;     // over κ₁
  double strength_ = 1;  // m
};

}  // namespace radconv::inline RADCONV_PRECISION
