#pragma once

#include "flow/solids/solids.hpp"
#include "radiation/radiation.hpp"

namespace radconv {

/// Temperature on the boundary. A ghost cell mirrors the inner one about the boundary's value.
class ThermalBoundaries {
 public:
  /// Where one of any `solids` covers the boundary, the ghost repeats the inner cell, and SolidHeat conducts the heat.
  ThermalBoundaries(const Case& c, const Mesh& mesh, const Solids* solids);

  /// Evaluates the formulas; may fail on some ranks only.
  void set_time(double time);

  /// Gives each element the conductance of an ideal gas between it and its cell.
  void follow(const IdealGas& gas, const Field& temperature);
  [[nodiscard]] SurfaceElement& element(std::size_t side, Offset line) { return surfaces_[side].elements[line]; }

  /// Finds the boundary's temperatures and fills the ghosts. In between, `irradiate` may update the irradiation.
  void apply(State& state, const std::function<void(std::vector<Surface>&)>& irradiate);

  /// Whether the `reflections` of the next `apply` know that a wall's emission into the gas damps its temperature.
  void count_emission(bool counts) { counts_emission_ = counts; }
  [[nodiscard]] bool counts_emission() const { return counts_emission_; }

  /// What radiation has found on the boundary. Only for an unchanged layout.
  void keep(Archive& archive);

  [[nodiscard]] const std::vector<Surface>& surfaces() const { return surfaces_; }
  /// The temperatures that this rank's boundaries have drawn the fluid towards so far. A heat flux has no bound.
  [[nodiscard]] const Interval& reach() const { return reach_; }
  /// By side, in the order of sides_of, and by Side::line: how much a ghost changes for a unit change of the inner
  /// cell.
  [[nodiscard]] const std::vector<double>& reflections(std::size_t side) const { return sides_[side].reflection; }

 private:
  /// `given` is a temperature, or on a wall that has none the heat flux that it would pass at θ = 0. Then
  /// free_temperature = resistance × given + inner_share × θ of the inner cell.
  struct Conditions {
    std::vector<double> given;
    std::vector<double> inner_share;
    std::vector<double> reflection;
  };

  void set_resistance(SurfaceElement& element, double& inner_share) const;
  double given_value(const Boundary& boundary, const SurfaceElement& element, const Region& face, double time);
  /// How far an opening's temperature lies from its cell's towards that of the fluid outside.
  [[nodiscard]] double share_of_outside(const Side& side, const Index& cell, const SurfaceElement& element,
                                        const State& state) const;
  void fill_ghosts(Surface& surface, Conditions& conditions, State& state) const;

  const Case& case_;
  Coefficients fluid_;
  std::vector<WallSpectrum> spectra_;
  std::vector<Surface> surfaces_;
  std::vector<Conditions> sides_;
  Interval reach_;
  bool counts_emission_ = true;
};

}  // namespace radconv
