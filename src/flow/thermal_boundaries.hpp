#pragma once

#include <functional>
#include <utility>

#include "flow/medium.hpp"
#include "flow/state.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Temperature on the boundary. A ghost cell mirrors the inner one about the boundary's value.
class ThermalBoundaries {
 public:
  ThermalBoundaries(const Case& c, const Mesh& mesh);

  /// Puts a body in the cell beside an element, with this conductance to it. The ghost then repeats that cell, and the
  /// body must conduct the heat itself.
  void cover(std::size_t side, Offset line, double conductance);

  /// Says what lies behind an element of a wall with layers.
  void back(std::size_t side, Offset line, const SurfaceElement::Backing& backing);

  /// Evaluates the formulas; may fail on some ranks only.
  void set_time(double time);

  /// Gives each element the conductance of the medium between it and its cell.
  void follow(const Medium& medium, const Field& temperature);
  [[nodiscard]] SurfaceElement& element(std::size_t side, Offset line) { return surfaces_[side].elements[line]; }

  /// Finds the boundary's temperatures and fills the ghosts. In between, `irradiate` may update the irradiation.
  void apply(State& state, const Medium& medium, const std::function<void(std::vector<Surface>&)>& irradiate);

  /// Whether the `reflections` of the next `apply` know that a wall's emission into the fluid damps its temperature.
  /// Returns whether that is a change.
  bool count_emission(bool counts) { return std::exchange(counts_emission_, counts) != counts; }

  /// What radiation has found on the boundary. Only for an unchanged layout.
  void keep(Archive& archive);

  [[nodiscard]] const std::vector<Surface>& surfaces() const { return surfaces_; }
  /// The temperatures that this rank's boundaries have drawn the fluid towards so far. A heat flux has no bound.
  [[nodiscard]] const Interval& reach() const { return reach_; }
  /// By side, in the order of sides_of, and by Side::line: how much a ghost changes for a unit change of the inner
  /// cell.
  [[nodiscard]] const std::vector<double>& reflections(std::size_t side) const { return reflections_[side]; }

 private:
  void set_resistance(SurfaceElement& element) const;
  double given_value(const Boundary& boundary, const SurfaceElement& element, const Region& face, double time);
  void fill_ghosts(const Medium& medium, State& state);

  const Case& case_;
  Coefficients fluid_;
  std::vector<WallSpectrum> spectra_;
  std::vector<Surface> surfaces_;
  std::vector<std::vector<double>> reflections_;
  Interval reach_;
  bool counts_emission_ = true;
};

}  // namespace radconv::inline RADCONV_PRECISION
