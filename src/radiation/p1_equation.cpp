#include "radiation/p1_equation.hpp"

#include "case/estimates.hpp"
#include "radiation/p1_operator.hpp"

namespace radconv::inline RADCONV_PRECISION {

P1Equation::P1Equation(const Case& c, const Mesh& mesh, Field& incident, double absorption, const Vector& diffusivity)
    : mesh_(mesh),
      incident_(incident),
      emission_(Coefficients(c).emission),
      absorption_(absorption),
      diffusivity_(diffusivity) {}

void P1Equation::update(const Field& /*temperature*/, std::vector<Surface>& surfaces) {
  for_each_element(surfaces, [&](const Surface& surface, const Index& cell, SurfaceElement& element) {
    const Side& side = surface.side;
    if (diffusivity_[side.axis] == 0) return;
    const Marshak marshak{side.distance(), diffusivity_[side.axis]};
    SurfaceElement seen_from_cell = element;
    seen_from_cell.emissivity = marshak.transfer(element.radiating().emissivity);
    seen_from_cell.spectrum = nullptr;
    seen_from_cell.irradiation = incident_[cell];
    seen_from_cell.settle(emission_);
    const double flux = element.radiative_flux = seen_from_cell.radiative_flux;
    element.temperature = seen_from_cell.temperature;
    if (element.emissivity > 0) element.irradiation = element.emitted(emission_) - flux / element.emissivity;
    incident_[side.ghost_of(cell)] = marshak.ghost(incident_[cell], flux);
  });
}

void P1Equation::add_heating(int j, int k, const Real* temperature, double factor, Real* heating) const {
  const Real* g = incident_.row(j, k);
  const Emission emission = emission_;
  const double rate = 4 * absorption_ * factor;
  const int length = mesh_.axis(0).count;
  RADCONV_INDEPENDENT
  for (int i = 0; i < length; ++i) heating[i] += rate * (g[i] - emission(temperature[i]));
}

RadiativeFlux P1Equation::find_flux(const Field& /*temperature*/, const std::vector<Surface>& /*surfaces*/) {
  Halo(mesh_).exchange(std::array{&incident_});
  RadiativeFlux flux = RadiativeFlux::zero(mesh_);
  add_diffusive_flux(mesh_, incident_, diffusivity_, flux);
  return flux;
}

void P1Equation::imbalance(int j, int k, const Real* temperature, Real* gain) const {
  const int length = mesh_.axis(0).count;
  std::fill_n(gain, length, 0.0);
  add_heating(j, k, temperature, -1, gain);
  const Real* g = incident_.row(j, k);
  for (const int axis : mesh_.axes()) {
    const Spacing spacing = mesh_.axis(axis).spacing<Real>(false);
    for (int i = 0; i < length; ++i) {
      gain[i] += 4 * diffusivity_[axis] * spacing.second_difference(g + i, mesh_.stride(axis), Index{i, j, k}[axis]);
    }
  }
}

std::unique_ptr<P1Equation> make_coupled_p1(const Case& c, const Mesh& mesh, Field& incident) {
  const RadiationSettings& settings = c.radiation;
  double absorption = settings.absorption;
  double rosseland = settings.rosseland_absorption + settings.scattering;
  if (settings.is_iterated()) {
    absorption = volume_emission(spectrum_of(c)).slope(0) / Coefficients(c).emission.slope(0);
    // In a thin gas this makes g nearly uniform, as is the exchange between walls, and the equation stays regular.
    const double length = estimate_magnitudes(c).length;
    rosseland = std::max(absorption + settings.scattering, 0.2 / length);
    absorption = std::max(absorption, 1e-6 / length);
  }
  return std::make_unique<P1Equation>(c, mesh, incident, absorption, p1_diffusivities(c, mesh, rosseland));
}

}  // namespace radconv::inline RADCONV_PRECISION
