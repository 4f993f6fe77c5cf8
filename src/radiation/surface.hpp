#pragma once

#include <vector>

#include "case/coefficients.hpp"
#include "mesh/immersion.hpp"
#include "mesh/side.hpp"

namespace radconv {

/// A boundary's emissivities by band, over the single one that its elements carry.
struct WallSpectrum {
  std::vector<double> relative_emissivity;
  BandEmission emission;  ///< the sum of the bands', weighted by those

  [[nodiscard]] const WallSpectrum* if_any() const { return relative_emissivity.empty() ? nullptr : this; }
};

WallSpectrum spectrum_with(const std::vector<double>& relative_emissivity, const Case& c);
/// That of a grey surface has no entries.
WallSpectrum spectrum_of(const Emitter& emitter, const Case& c);
/// By boundary.
std::vector<WallSpectrum> wall_spectra(const Case& c);

/// One cell face of the boundary, where conduction and radiation meet. Temperatures and emission are excesses over
/// their reference values, and fluxes are positive into the fluid.
struct SurfaceElement {
  Boundary::Type type = Boundary::Type::symmetry;
  int boundary = 0;  ///< its index in the case
  double emissivity = 0;
  const WallSpectrum* spectrum = nullptr;  ///< none if it is grey
  double conductance = 0;                  ///< to the centre of its cell
  double enhancement = 1;                  ///< of that, by the eddies on the way
  bool is_covered = false;                 ///< by a solid, so that it does not touch the fluid
  double outer_emissivity = 0;             ///< of a wall's far side

  /// A wall's thermal condition, whatever its kind, reads:
  ///
  ///     temperature = free_temperature - resistance × (radiative_flux + outer_emissivity × E)
  ///     free_temperature = resistance × given + inner_share × θ of its cell
  ///
  /// `given` is the heat flux that it would pass at θ = 0. Without a resistance it is the free temperature itself,
  /// which for an opening is that of the fluid outside.
  double free_temperature = 0;
  double resistance = 0;
  double given = 0;
  double inner_share = 0;
  /// What lies behind a wall with layers takes the place of its outer side, and adds to `given`.
  struct Backing {
    double conductance = 0;
    double temperature = 0;
    double outer_temperature = 0;  ///< on its far side
  } backing{};

  double sunlit = 0;       ///< the sunlight that it absorbs, which is released in it as a `given` flux is
  double irradiation = 0;  ///< the sum over the bands, each weighted by its relative emissivity
  double temperature = 0;
  double radiative_flux = 0;

  [[nodiscard]] bool is_wall() const { return type == Boundary::Type::wall; }
  [[nodiscard]] bool is_opening() const { return type == Boundary::Type::open || type == Boundary::Type::inlet; }

  [[nodiscard]] double relative_emissivity(std::size_t band) const {
    return spectrum != nullptr ? spectrum->relative_emissivity[band] : 1;
  }
  /// What it emits into the fluid, over its emissivity.
  [[nodiscard]] double emitted(const Emission& black) const {
    return spectrum != nullptr ? continued(spectrum->emission, black) : continued(black, black);
  }
  /// An iteration may pass through states in which a wall must absorb less than nothing. Emission is continued below
  /// absolute zero as an odd function, so that the wall's condition still has one root.
  template <class Law>
  [[nodiscard]] double continued(const Law& emission, const Emission& black) const {
    return temperature >= -black.base ? emission(temperature) : 2 * emission(-black.base) - emission(reflected(black));
  }
  /// The temperature that lies as far from absolute zero, but above it.
  [[nodiscard]] double reflected(const Emission& black) const {
    return std::max(temperature, -2 * black.base - temperature);
  }
  /// The same element as radiation sees it, for which an opening is a black wall.
  [[nodiscard]] SurfaceElement radiating() const {
    SurfaceElement seen = *this;
    if (is_opening() && !is_covered) seen.emissivity = 1;
    return seen;
  }

  /// Whether radiation has a say in its temperature.
  [[nodiscard]] bool finds_temperature() const { return resistance * (emissivity + outer_emissivity) > 0; }
  /// By this factor its own emission lessens any change of its temperature.
  [[nodiscard]] double damping(const Emission& black) const {
    const double slope = black.slope(reflected(black));
    const double inner = spectrum != nullptr ? spectrum->emission.slope(reflected(black)) : slope;
    return 1 + resistance * (emissivity * inner + outer_emissivity * slope);
  }

  /// The same of its far side alone.
  [[nodiscard]] double outer_damping(const Emission& black) const {
    return 1 + resistance * outer_emissivity * black.slope(reflected(black));
  }

  /// Where Newton's method starts. The free temperature may lie below absolute zero, where plain T⁴ has a second root.
  [[nodiscard]] double first_guess(const Emission& black) const {
    return finds_temperature() ? std::max(free_temperature, -black.base / 2) : free_temperature;
  }

  /// Finds the temperature and the flux ε (E - irradiation) of a wall.
  void settle(const Emission& black) {
    temperature = first_guess(black);
    for (int iteration = 0; iteration < max_wall_iterations && finds_temperature(); ++iteration) {
      const double lost = emissivity * (emitted(black) - irradiation) + outer_emissivity * continued(black, black);
      const double change = (temperature - free_temperature + resistance * lost) / damping(black);
      temperature -= change;
      if (is_settled(change, black)) break;
    }
    radiative_flux = emissivity * (emitted(black) - irradiation);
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
  std::size_t number;  ///< in the order of sides_of
};

/// Calls `visit(surface, cell, element)` for each element of a list of surfaces, with the cell beside it.
template <class Surfaces, class Visit>
void for_each_element(Surfaces& surfaces, const Visit& visit) {
  for (auto& surface : surfaces) {
    for_each(surface.side.cells,
             [&](const Index& cell) { visit(surface, cell, surface.elements[surface.side.line(cell)]); });
  }
}

/// A face between a solid's cell and the fluid's. The solid's surface cuts the link between the two, and the face
/// stands for a part of it whose area is its own times `cosine`. Fluxes are for a unit area of the face.
struct Facet {
  Index cell;  ///< the solid's
  int axis;
  int outward;  ///< the side on which the fluid lies: -1 or 1
  int solid;
  double area;
  double cosine;
  double distance;           ///< from the surface to the centre of the fluid's cell
  double solid_conductance;  ///< from it to the centre of the solid's
  SurfaceElement element;

  [[nodiscard]] Index fluid_cell() const { return shifted(cell, axis, outward); }
  /// The surface draws what it radiates from both sides, as their conductances to it stand.
  [[nodiscard]] double share_from_behind() const { return 1 / (1 + element.conductance / solid_conductance); }
};

/// The solids as radiation meets them. A rank has the facets of its own solid cells.
struct Obstacles {
  Immersion immersion;
  std::vector<Facet> facets{};
};

}  // namespace radconv
