#include "radiation/p1_equation.hpp"

#include "case/estimates.hpp"
#include "materials/spectrum.hpp"
#include "mesh/halo.hpp"

namespace radconv {

P1Equation::P1Equation(const Case& c, const Mesh& mesh, Field& incident, double absorption, const Vector& diffusivity)
    : mesh_(mesh),
      incident_(incident),
      emission_(Coefficients(c).emission),
      absorption_(absorption),
      diffusivity_(diffusivity) {}

double P1Equation::transfer(const Side& side, const SurfaceElement& element) const {
  const double emissivity = element.is_opening() ? 1 : element.emissivity;
  const double marshak = 2 * emissivity / (2 - emissivity);
  return marshak / (1 + marshak * rise_per_flux(side) / 2);
}

void P1Equation::update(const Field& /*temperature*/, std::vector<Surface>& surfaces) {
  for (Surface& surface : surfaces) {
    const Side& side = surface.side;
    if (diffusivity_[side.axis] == 0) continue;
    for_each(side.cells, [&](const Index& cell) {
      SurfaceElement& element = surface.elements[side.line(cell)];
      SurfaceElement seen_from_cell = element;
      seen_from_cell.emissivity = transfer(side, element);
      seen_from_cell.irradiation = incident_[cell];
      seen_from_cell.settle(emission_);
      const double flux = element.radiative_flux = seen_from_cell.radiative_flux;
      if (element.emissivity > 0)
        element.irradiation = emission_(seen_from_cell.temperature) - flux / element.emissivity;
      incident_[side.ghost_of(cell)] = incident_[cell] + rise_per_flux(side) * flux;
    });
  }
}

void P1Equation::add_heating(int j, int k, const double* temperature, double factor, double* heating) const {
  const double* g = incident_.row(j, k);
  const Emission emission = emission_;
  const double rate = 4 * absorption_ * factor;
  const int length = mesh_.axis(0).count;
  RADCONV_INDEPENDENT
  for (int i = 0; i < length; ++i) heating[i] += rate * (g[i] - emission(temperature[i]));
}

RadiativeFlux P1Equation::find_flux(const Field& /*temperature*/, const std::vector<Surface>& /*surfaces*/) {
  Halo(mesh_).exchange(std::array{&incident_});
  RadiativeFlux flux;
  for (const int axis : mesh_.axes()) {
    Field& q = flux.through_faces[axis] = Field(mesh_);
    for_each({{}, shifted(mesh_.cells().end, axis, 1)}, [&](const Index& at) {
      q[at] =
          -4 * diffusivity_[axis] * (incident_[at] - incident_[shifted(at, axis, -1)]) / mesh_.axis(axis).gap[at[axis]];
    });
  }
  return flux;
}

void P1Equation::imbalance(int j, int k, const double* temperature, double* gain) const {
  const int length = mesh_.axis(0).count;
  std::fill_n(gain, length, 0.0);
  add_heating(j, k, temperature, -1, gain);
  const double* g = incident_.row(j, k);
  for (const int axis : mesh_.axes()) {
    const Spacing spacing = mesh_.axis(axis).spacing(false);
    for (int i = 0; i < length; ++i) {
      gain[i] += 4 * diffusivity_[axis] * spacing.second_difference(g + i, mesh_.stride(axis), Index{i, j, k}[axis]);
    }
  }
}

std::unique_ptr<P1Equation> make_coupled_p1(const Case& c, const Mesh& mesh, Field& incident) {
  const RadiationSettings& settings = c.radiation;
  double absorption = settings.absorption;
  double rosseland = settings.rosseland_absorption;
  if (settings.is_exact()) {
    absorption = volume_emission(spectrum_of(c)).slope(0) / Coefficients(c).emission.slope(0);
    // In a thin gas this makes g nearly uniform, as is the exchange between walls, and the equation stays regular.
    const double length = estimate_magnitudes(c).length;
    rosseland = std::max(absorption, 0.2 / length);
    absorption = std::max(absorption, 1e-6 / length);
  }
  Vector diffusivity{};
  for (const int axis : mesh.axes()) {
    if (settings.acts_along(mesh.axis(axis).direction)) diffusivity[axis] = 1 / (3 * rosseland);
  }
  return std::make_unique<P1Equation>(c, mesh, incident, absorption, diffusivity);
}

}  // namespace radconv
