#include "parts/flames/fuel_surfaces.hpp"

#include <numbers>

#include "case/estimates.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

/// In kg/(m² s). It lights a pool, and is soon forgotten.
constexpr double igniting_flux = 0.01;
/// A liquid at the boil always gives off some vapour, so no part of a pool goes out for good.
constexpr double least_flux = 1e-4;

/// The share of all directions from a point that meet a rectangle, or in 2-D a strip.
double view_of(const Region& rectangle, int normal, const Vector& from, int dimension) {
  const double height = std::abs(from[normal] - rectangle[normal].low);
  const auto span = [&](int direction, const auto& primitive) {
    return primitive(rectangle[direction].high - from[direction]) -
           primitive(rectangle[direction].low - from[direction]);
  };
  if (dimension == 2) return span(1 - normal, [&](double x) { return std::atan2(x, height); }) / (2 * std::numbers::pi);
  return span((normal + 1) % 3,
              [&](double x) {
                return span((normal + 2) % 3,
                            [&](double y) { return std::atan2(x * y, height * std::hypot(x, y, height)); });
              }) /
         (4 * std::numbers::pi);
}

/// The same for the ring that a line of the section sweeps out.
double view_of_ring(const Region& line, int normal, const Vector& from) {
  constexpr int pieces = 64;
  constexpr double step = std::numbers::pi / pieces;
  double view = 0;
  for (int n = 0; n < pieces; ++n) {
    const double angle = (n + 0.5) * step;
    if (normal == 1) {
      const auto strip_of_disc = [&](double r) {
        return view_of({{{r * std::cos(angle + step / 2), r * std::cos(angle - step / 2)},
                         line[1],
                         {-r * std::sin(angle), r * std::sin(angle)}}},
                       1, from, 3);
      };
      view += strip_of_disc(line[0].high) - strip_of_disc(line[0].low);
    } else if (const double r = line[0].low; from[0] < r || from[0] * std::cos(angle) > r) {
      view += 2 * view_of({line[0], line[1], {-r * step / 2, r * step / 2}}, 0,
                          {from[0] * std::cos(angle), from[1], from[0] * std::sin(angle)}, 3);
    }
  }
  return view;
}

/// What falls on an image in a mirror falls on the pool itself.
std::vector<Region> with_images(const Region& outline, const Face& face, const Case& c) {
  std::vector<Region> all{outline};
  for (const Face& mirror : mirrors_beside(face, c)) {
    const Interval extent = c.grid.extent(mirror.direction);
    const double twice = 2 * (mirror.end == 0 ? extent.low : extent.high);
    for (std::size_t n = 0, count = all.size(); n < count; ++n) {
      Interval& span = all.emplace_back(Region(all[n]))[mirror.direction];
      span = {twice - span.high, twice - span.low};
    }
  }
  return all;
}

/// That of turbulent natural convection on a level surface, Nu = 0.15 Ra^⅓, between the fuel and its flame. De Ris &
/// Orloff (1972) use it so for pools. Without modelled eddies the mesh must resolve the film itself.
double film_coefficient(const Case& c, const Flame& flame, const Coefficients& fluid) {
  if (!c.models_eddies()) return 0;
  const IdealGas& gas = fluid.gas.value();
  const double mean = (flame.flame_temperature + flame.surface_temperature) / 2;
  const double warmth = mean / gas.temperature;
  const double viscosity = fluid.viscosity * warmth * gas.viscosity(warmth);
  const double buoyancy = magnitude(c.gravity) * (flame.flame_temperature - flame.surface_temperature) / mean;
  return 0.15 * fluid.conductivity * gas.conductivity(warmth) *
         std::cbrt(buoyancy * fluid.prandtl() / square(viscosity));
}

}  // namespace

template <class Visit>
void FuelSurfaces::for_each_fuel(const Visit& visit) const {
  for_each_element(flow_.surfaces(), [&](const Surface& surface, const Index& cell, const SurfaceElement& element) {
    const Boundary& boundary = case_.boundaries[element.boundary];
    if (boundary.type == Boundary::Type::fuel && !element.is_covered) visit(surface, cell, boundary);
  });
}

FuelSurfaces::FuelSurfaces(Flow& flow)
    : flow_(flow),
      case_(flow.description()),
      mesh_(flow.mesh()),
      flame_(case_.flame.value()),
      fluid_(flow.fluid()),
      film_coefficient_(film_coefficient(case_, flame_, fluid_)),
      mass_flux_(mesh_),
      transfer_(mesh_),
      film_heat_(mesh_),
      views_(case_.boundaries.size()) {
  for_each_fuel([&](const Surface&, const Index& cell, const Boundary&) { mass_flux_[cell] = igniting_flux; });
  for (std::size_t b = 0; b < case_.boundaries.size(); ++b) {
    const Boundary& pool = case_.boundaries[b];
    if (!pool.is_pool() || !(flame_.radiative_fraction > 0.0)) continue;
    views_[b] = Field(mesh_);
    for (const Face& face : pool.faces) {
      for (const Region& outline : with_images(pool.region(face, case_.grid), face, case_)) {
        for_each(mesh_.cells(), [&](const Index& at) {
          const Vector from = mesh_.position(at);
          views_[b][at] += case_.grid.is_revolved ? view_of_ring(outline, face.direction, from)
                                                  : view_of(outline, face.direction, from, case_.grid.dimension);
        });
      }
    }
  }
}

void FuelSurfaces::give_inflow() const {
  const double volume = flow_.stencil().volume(flame_.surface_temperature - fluid_.reference_temperature);
  for_each_fuel([&](const Surface& surface, const Index& cell, const Boundary& fuel) {
    const double flux = fuel.mass_flux.value_or(mass_flux_[cell]);
    flow_.velocity_boundaries().give_inflow(surface.number, cell, flux / fluid_.density * volume);
  });
}

void FuelSurfaces::shield() {
  const SpecificHeats::Fit in_film = flame_.specific_heats().of_mixture(flame_.scalar_on_sheet(), 0);
  const double rise = (flame_.flame_temperature + flame_.surface_temperature) / 2 - fluid_.reference_temperature;
  const double specific_heat = case_.fluid.specific_heat * SpecificHeats::ratio(in_film, rise);
  for_each_fuel([&](const Surface& surface, const Index& cell, const Boundary& fuel) {
    const double flux = fuel.mass_flux.value_or(mass_flux_[cell]);
    double& conductance = flow_.thermal_boundaries().element(surface.number, surface.side.line(cell)).conductance;
    if (fuel.is_pool()) conductance = std::max(conductance, film_coefficient_);
    // At 9 a thousandth is left. Less could round to nothing beside the eddies' diffusion, which would shut the face.
    const double peclet = std::clamp(flux * specific_heat / conductance, 1e-9, 9.0);
    conductance *= peclet / std::expm1(peclet);
    transfer_[cell] = conductance / specific_heat;
  });
}

double FuelSurfaces::burn_in_films(const std::function<double(const Index&)>& oxygen, Field& burning) {
  const double kept = (1 - flame_.radiative_fraction.value_or(0)) * flame_.heat_of_combustion.value_or(0);
  double total = 0;
  for_each_fuel([&](const Surface& surface, const Index& cell, const Boundary& fuel) {
    if (!fuel.is_pool()) return;
    const double burnt = std::min<double>(transfer_[cell] * std::max(oxygen(cell), 0.0), mass_flux_[cell]);
    film_heat_[cell] = kept * burnt;
    const double volume_flow = burnt * surface.side.area(cell) / fluid_.density;
    burning[cell] += volume_flow / mesh_.volume(cell);
    total += volume_flow;
  });
  return total;
}

double FuelSurfaces::heat_from_film(int boundary, const Index& cell) const {
  return case_.boundaries[boundary].is_pool() ? film_heat_[cell] : 0;
}

std::vector<double> FuelSurfaces::radiated_to_pools(const Glow& glow) const {
  // By boundary, and then into all directions.
  std::vector<double> sums(views_.size() + 1);
  for_each(glow.power > 0 ? mesh_.cells() : Box{}, [&](const Index& at) {
    const double emitted = glow.emission(at) * mesh_.volume(at);
    for (std::size_t b = 0; b < views_.size(); ++b)
      sums[b] += views_[b].data() != nullptr ? emitted * views_[b][at] : 0;
    sums.back() += emitted;
  });
  mesh_.ranks().sum_each(sums);
  for (std::size_t b = 0; b < views_.size(); ++b) {
    // A round pool gets the mean flux on its bounds.
    Boundary outline = case_.boundaries[b];
    outline.is_round = false;
    if (sums[b] > 0) sums[b] *= pool_emissivity * glow.power / (sums.back() * area_of(outline, case_));
  }
  return sums;
}

void FuelSurfaces::evaporate(const Glow& glow, double approach) {
  const std::vector<double> radiated = radiated_to_pools(glow);
  for_each_fuel([&](const Surface& surface, const Index& cell, const Boundary& fuel) {
    if (!fuel.is_pool()) return;
    const SurfaceElement& element = surface.elements[surface.side.line(cell)];
    const double heat = element.conductance * (flow_.stencil().theta(mesh_.offset(cell)) - element.temperature) +
                        film_heat_[cell] - element.radiative_flux + radiated[element.boundary];
    mass_flux_[cell] = std::max(std::lerp(mass_flux_[cell], heat / flame_.latent_heat, approach), least_flux);
  });
}

void FuelSurfaces::keep(Archive& archive) {
  archive.spread("fire/mass_flux", window_on(mass_flux_, mesh_, at_centres));
}

}  // namespace radconv::inline RADCONV_PRECISION
