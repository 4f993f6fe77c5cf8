#pragma once

#include "case/estimates.hpp"
#include "flow/flow.hpp"

namespace radconv {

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
  const double* of_gas = flow.stencil().gas.mass_flux[side.axis];
  const double mass_inflow =
      of_gas != nullptr ? -side.outward * of_gas[flow.mesh().offset(side.face_of(cell))] : inflow;
  return {element.temperature,
          element.conductance * (element.temperature - flow.state()[variable::temperature][cell]),
          element.radiative_flux,
          inflow,
          mass_inflow,
          flow.fluid().heat_capacity * mass_inflow * element.temperature};
}

/// What enters there of a scalar that is carried and diffused as heat is, over the reference density.
inline double species_through(const Flow& flow, const Surface& surface, const Index& cell, const Field& scalar) {
  const double on_face = (scalar[cell] + scalar[surface.side.ghost_of(cell)]) / 2;
  const double conductance = surface.elements[surface.side.line(cell)].conductance;
  return flux_through(flow, surface, cell).mass_inflow * on_face +
         conductance / flow.fluid().heat_capacity * (on_face - scalar[cell]);
}

/// The fluxes as one would measure them: in a flame sheet without the heat that the fuel has yet to release, and in a
/// fire with the true specific heat, and with what burns in a pool's film.
inline ElementFlux observed_flux_through(const Flow& flow, const Surface& surface, const Index& cell) {
  ElementFlux flux = flux_through(flow, surface, cell);
  if (const auto& flame = flow.fluid().flame) {
    flux.conductive *= flame->slope(flux.temperature);
    flux.temperature = flame->temperature(flux.temperature);
    flux.advected = flow.fluid().heat_capacity * flux.inflow * flux.temperature;
  }
  if (const Fire* fire = flow.fire()) {
    const SurfaceElement& element = surface.elements[surface.side.line(cell)];
    flux.conductive -= fire->fuels().heat_from_film(element.boundary, cell);
    flux.advected +=
        flow.fluid().heat_capacity * species_through(flow, surface, cell, fire->fraction(Fire::stored_heat));
  }
  return flux;
}

/// The heat that passes from a solid into the fluid through a facet. Where the surface is curved, some fluid passes
/// through the solid's cells, and what it picks up there counts as conducted.
double conducted_through(const Flow& flow, const Facet& facet);

/// The heat that one rank's boundaries and sources give the fluid in unit time.
struct HeatFlow {
  double entering = 0;  ///< through the boundary, and from sources
  double from_held_solids = 0;
  double riding_through = 0;  ///< with the net inflow at the surroundings' temperature, which is none if mass balances
  double gross = 0;           ///< the first two, whichever way each part of them goes

  [[nodiscard]] double net() const { return entering + from_held_solids; }
};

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

}  // namespace radconv
