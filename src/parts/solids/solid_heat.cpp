#include "parts/solids/solid_heat.hpp"

#include "input/formula_mean.hpp"

namespace radconv::inline RADCONV_PRECISION {

SolidHeat::SolidHeat(const Case& c, const Mesh& mesh, Obstacles& obstacles, Resistances resistances)
    : case_(c),
      mesh_(mesh),
      fluid_(c),
      obstacles_(obstacles),
      halo_(mesh),
      depends_on_time_(std::ranges::any_of(
          c.solids, [](const Solid& solid) { return solid.temperature.value_or(solid.heat_source).uses('t'); })) {
  const Immersion& immersion = obstacles.immersion;
  std::vector<double> volumes(c.solids.size());
  for_each(mesh.cells(), [&](const Index& at) {
    const auto touches = [&](int a) {
      return immersion.is_solid(shifted(at, a, -1)) || immersion.is_solid(shifted(at, a, 1));
    };
    if (!immersion.is_solid(at) && std::ranges::none_of(mesh.axes(), touches)) return;
    cells_.push_back({at, immersion.material(at), mesh.volume(at), 1});
    if (!immersion.is_solid(at)) return;
    cells_.back().filled = resistances.share_of(at) * mesh.volume(at);
    volumes[immersion.material(at)] += cells_.back().filled;
    add_links(at, resistances);
  });
  mesh.ranks().sum_each(volumes);
  for (Cell& cell : cells_) {
    if (cell.material == fluid_material) continue;
    const Solid& solid = c.solids[cell.material];
    const double of_fluid = 1 - cell.filled / cell.volume;
    cell.filled *= solid.volume / volumes[cell.material];
    cell.capacity = solid.temperature ? 0 : of_fluid + capacity(cell.material) * cell.filled / cell.volume;
  }
}

double SolidHeat::capacity(int solid) const {
  const double of_fluid = case_.is_dimensionless() ? 1 : fluid_.heat_capacity;
  return case_.solids[solid].heat_capacity.value_or(of_fluid) / of_fluid;
}

double SolidHeat::conductivity(int material) const {
  if (material == fluid_material) return fluid_.conductivity;
  return case_.solids[material].temperature ? infinity : case_.solids[material].conductivity();
}

void SolidHeat::add_links(const Index& cell, Resistances& resistances) {
  const Immersion& immersion = obstacles_.immersion;
  const int own = immersion.material(cell);
  for (const int axis : mesh_.axes()) {
    for (const int side : {-1, 1}) {
      if (!immersion.has_neighbour(at_centres, cell, axis, side)) continue;
      const Index next = shifted(cell, axis, side);
      const int other = immersion.material(next);
      // Between two solid cells, the link is that of the lower one.
      if ((other != fluid_material && side < 0) || std::min(conductivity(own), conductivity(other)) == infinity)
        continue;
      const auto [solid, fluid] =
          other == fluid_material ? add_facet(cell, axis, side, resistances) : resistances.between(cell, axis);
      const double area = mesh_.area(cell, axis, side > 0 ? 1 : 0);
      const double uniform = fluid_.conductivity * area / mesh_.axis(axis).gap[std::max(cell[axis], next[axis])];
      links_.push_back({mesh_.offset(cell), mesh_.offset(next), area / (solid + fluid), uniform, axis, solid / area,
                        fluid / area, uniform, cell});
      if (other == fluid_material || std::max(conductivity(own), conductivity(other)) < infinity) continue;
      Link& turned = links_to_held_.emplace_back(links_.back());
      if (conductivity(other) == infinity) std::swap(turned.cell, turned.other);
    }
  }
}

Resistances::Series SolidHeat::add_facet(const Index& cell, int axis, int side, Resistances& resistances) {
  const Index next = shifted(cell, axis, side);
  Immersion::Cut cut = obstacles_.immersion.cut(at_centres, next, axis, -side);
  if (!resistances.conducts_along(obstacles_.immersion.material(cell))) cut.share = std::min(cut.share, 1.0);
  const double length = mesh_.axis(axis).gap[std::max(cell[axis], next[axis])];
  const Resistances::Series parts{resistances.to_surface(cell, axis, side * std::max(1 - cut.share, 0.0) * length),
                                  cut.share * length / fluid_.conductivity};
  const SurfaceElement element{.type = Boundary::Type::wall,
                               .conductance = 1 / parts.fluid,
                               .resistance = 1 / (1 / parts.fluid + 1 / parts.solid)};
  obstacles_.facets.push_back({cell, axis, side, obstacles_.immersion.material(cell),
                               mesh_.area(cell, axis, side > 0 ? 1 : 0), std::max(cut.cosine, 1e-3), cut.share * length,
                               1 / parts.solid, element});
  if (case_.radiation.acts_along(mesh_.axis(axis).direction)) set_emissivity(obstacles_.facets.back(), length);
  return parts;
}

/// In each band, a facet's emissivity gives it the surface resistance (1 - ε)/(ε A) of the true area A. P1 has that
/// area in Marshak's condition too, and view factors have it. Ordinates without those see only a staircase, so the
/// emissivity also takes back what the outline of that adds. A model that acts along one axis sees only the faces
/// across it, as walls.
void SolidHeat::set_emissivity(Facet& facet, double length) {
  const Solid& solid = case_.solids[facet.solid];
  // In cells, by which the outline lies outside a round surface; measured on black circles and spheres.
  const double overhang = solid.is_spread ? 1.1 : (mesh_.grid().is_revolved ? 0.35 : 0.43);
  const bool overhangs = facet.cosine < 1 && !solid.is_outside && case_.uses_ordinates() &&
                         case_.radiation.wall_to_wall == RadiationSettings::WallToWall::directions;
  const double excess =
      overhangs ? overhang * length * solid.shape->curvature(solid.curved_dimensions(mesh_.grid())) : 0;
  const double share = case_.radiation.has_axis() ? 1 : facet.cosine;
  const bool sees_steps = !case_.radiation.has_axis() && case_.radiation.model != RadiationSettings::Model::p1;
  const double outline = sees_steps ? share + excess / (1 + excess) : 1;
  const auto on_staircase = [](double emissivity, double of_outline) {
    return emissivity / (1 - emissivity + emissivity * of_outline);
  };
  const double grey = solid.emissivity.value_or(0);
  facet.element.emissivity = share * on_staircase(grey, outline);
  if (solid.emissivity_by_band.empty() || grey == 0) return;

  // Facets that are alike share their spectrum.
  constexpr double steps = 256;
  const double rounded = std::exp(std::round(steps * std::log(outline)) / steps);
  const auto [entry, is_new] = spectra_.try_emplace({facet.solid, rounded});
  facet.element.emissivity = share * on_staircase(grey, rounded);
  facet.element.spectrum = &entry->second;
  if (!is_new) return;
  std::vector<double> relative;
  for (const double emissivity : solid.emissivity_by_band)
    relative.push_back(on_staircase(emissivity, rounded) / on_staircase(grey, rounded));
  entry->second = spectrum_with(relative, case_);
}

void SolidHeat::set_time(double time) {
  for (Cell& cell : cells_) {
    if (cell.material == fluid_material) continue;
    const Solid& solid = case_.solids[cell.material];
    const Region region = mesh_.region(cell.at);
    cell.given = solid.temperature
                     ? value_for(*solid.temperature, centre_of(region), region, time) - fluid_.reference_temperature
                     : cell.filled * mean_over(solid.heat_source, region, time);
  }
}

void SolidHeat::hold(Field& temperature) const {
  for (const Cell& cell : cells_) {
    if (cell.capacity == 0) temperature[cell.at] = cell.given;
  }
}

void SolidHeat::follow(const Medium& medium, const Field& temperature, const Flow::AddedDiffusion& added) {
  const auto enhancement = [&](Offset cell) {
    return added.on_wall_heat != nullptr ? added.on_wall_heat->data()[cell] : 1;
  };
  const auto ratio_between = [&, theta = temperature.data()](Offset cell, Offset other) {
    return (medium.conductivity(theta[cell]) + medium.conductivity(theta[other])) / 2;
  };
  for (Link& link : links_) {
    const double ratio = ratio_between(link.cell, link.other);
    link.conductance = link.conductance_at(ratio * enhancement(link.other));
    link.uniform = ratio * link.uniform_at_reference;
  }
  for (Facet& facet : obstacles_.facets) {
    SurfaceElement& element = facet.element;
    element.conductance = enhancement(mesh_.offset(facet.fluid_cell())) * fluid_.conductivity / facet.distance *
                          ratio_between(mesh_.offset(facet.cell), mesh_.offset(facet.fluid_cell()));
    element.resistance = 1 / (element.conductance + facet.solid_conductance);
  }
}

void SolidHeat::count_eddies(const Field& diffusivity) {
  for (Link& link : links_)
    link.by_eddies = link.uniform_at_reference * diffusivity.data()[link.other] / (2 * fluid_.diffusivity);
}

void SolidHeat::update_facets(const Field& temperature) {
  for (Facet& facet : obstacles_.facets) {
    SurfaceElement& element = facet.element;
    element.temperature = element.free_temperature =
        temperature[facet.cell] + element.resistance * element.sunlit +
        element.conductance * element.resistance * (temperature[facet.fluid_cell()] - temperature[facet.cell]);
  }
}

template <class Conductance>
void SolidHeat::gather(const Field& temperature, const Conductance& conductance, const std::vector<Surface>& walls,
                       double of_walls, Field& heat) const {
  for (const Cell& cell : cells_) heat[cell.at] = 0;
  const Real* theta = temperature.data();
  for (std::size_t n = 0; n < links_.size(); ++n) {
    const Link& link = links_[n];
    const double flow = conductance(n) * (theta[link.other] - theta[link.cell]);
    heat.data()[link.cell] += flow;
    heat.data()[link.other] -= flow;
  }
  for_each_element(walls, [&](const Surface& wall, const Index& cell, const SurfaceElement& element) {
    if (element.is_covered)
      heat[cell] += of_walls * wall.side.area(cell) * element.conductance * (element.temperature - temperature[cell]);
  });
}

void SolidHeat::finish(Field& heat) {
  halo_.add_back(heat);
  for (const Cell& cell : cells_) heat[cell.at] /= fluid_.heat_capacity * cell.volume;
}

void SolidHeat::find_conduction(const Field& temperature, std::span<const double> conductances,
                                const std::vector<Surface>& walls, double of_walls, Field& warming) {
  const auto conductance = [&](std::size_t n) { return conductances[n]; };
  gather(temperature, conductance, walls, of_walls, warming);
  finish(warming);
}

void SolidHeat::find_warming(const Field& temperature, const std::vector<Surface>& walls, Field& warming,
                             const Vector& uniform_share) {
  const auto beyond_terms = [&](std::size_t n) {
    return links_[n].conductance - uniform_share[links_[n].axis] * (links_[n].uniform + links_[n].by_eddies);
  };
  gather(temperature, beyond_terms, walls, 1, warming);
  for (const Cell& cell : cells_) warming[cell.at] += cell.capacity > 0 ? cell.given : 0;
  for (Facet& facet : obstacles_.facets) {
    SurfaceElement& element = facet.element;
    if (element.emissivity == 0 && element.sunlit == 0) continue;
    element.settle(fluid_.emission);
    const double lost = facet.area * (element.radiative_flux - element.sunlit);
    const double from_solid = facet.share_from_behind();
    warming[facet.fluid_cell()] -= (1 - from_solid) * lost;
    warming[facet.cell] -= from_solid * lost;
  }
  finish(warming);
}

}  // namespace radconv::inline RADCONV_PRECISION
