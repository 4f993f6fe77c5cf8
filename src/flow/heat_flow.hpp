#pragma once

#include "case/estimates.hpp"
#include "flow/flow.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// What crosses one element of the boundary, for each unit of area and positive into the fluid. These are the fluxes
/// that the terms use.
struct ElementFlux {
  double temperature;  ///< on the element
  double conductive;
  double radiative;
  double inflow;       ///< the normal velocity
  double mass_inflow;  ///< the same, times the density over that of the reference state
  double advected;     ///< heat above that at the reference temperature
};

inline ElementFlux flux_through(const Flow& flow, const Surface& surface, const Index& cell) {
  const Side& side = surface.side;
  const SurfaceElement& element = surface.elements[side.line(cell)];
  const double inflow = -side.outward * flow.state()[side.axis][side.face_of(cell)];
  const double mass_inflow =
      -side.outward * flow.stencil().mass_flux[side.axis][flow.mesh().offset(side.face_of(cell))];
  return {element.temperature,
          element.conductance * (element.temperature - flow.state()[variable::temperature][cell]),
          element.radiative_flux,
          inflow,
          mass_inflow,
          flow.fluid().heat_capacity * mass_inflow * element.temperature};
}

/// The same as one would measure them.
inline ElementFlux observed_flux_through(const Flow& flow, const Surface& surface, const Index& cell) {
  ElementFlux flux = flux_through(flow, surface, cell);
  for (const auto& part : flow.parts()) part->observe(surface, cell, flux);
  return flux;
}

/// The heat that one rank's boundaries, sources and parts give the fluid in unit time.
struct HeatFlow {
  double entering = 0;
  double from_held = 0;       ///< from bodies that are held at their temperature, which a time step books itself
  double riding_through = 0;  ///< with the net inflow at the surroundings' temperature, which is none if mass balances
  double gross = 0;           ///< the first two, whichever way each part of them goes
  /// Through the surfaces within the domain, by conduction and by radiation.
  std::array<Total, 2> through_facets{};
  /// The temperatures that the parts draw the fluid towards. A source has no bound.
  Interval reach{};
  HeatContent stored{};  ///< in the parts

  void add(double heat) {
    entering += heat;
    gross += std::abs(heat);
  }
  [[nodiscard]] double net() const { return entering + from_held; }
};

HeatFlow heat_flow_of_parts(const Flow& flow);
HeatFlow local_heat_flow(const Flow& flow);

/// `lost` heat as a share of what passes through: half the `gross`, or `floor` if next to nothing does.
inline double relative_imbalance(double lost, double gross, double floor) {
  return std::abs(lost) / std::max(gross / 2, floor);
}

/// The size of the temperature differences in the present state; none if all is at the reference temperature, to
/// within rounding. Collective.
std::optional<double> temperature_magnitude(const Flow& flow, const Magnitudes& expected);

/// A heat flow that is negligible in the present state. Collective.
double negligible_heat_flow(const Flow& flow);

/// The net heat that a steady flow gains, relative to the heat passing through. Collective.
double steady_energy_imbalance(const Flow& flow);

}  // namespace radconv::inline RADCONV_PRECISION
