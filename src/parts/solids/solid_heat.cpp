#include "parts/solids/solid_heat.hpp"

#include "input/formula_mean.hpp"

namespace radconv {

SolidHeat::SolidHeat(const Case& c, const Mesh& mesh, Obstacles& obstacles)
    : case_(c),
      mesh_(mesh),
      fluid_(c),
      obstacles_(obstacles),
      spectra_(wall_spectra(c)),
      halo_(mesh),
      fill_(c.solids.size()),
      depends_on_time_(std::ranges::any_of(
          c.solids, [](const Solid& solid) { return solid.temperature.value_or(solid.heat_source).uses('t'); })) {
  const Immersion& immersion = obstacles.immersion;
  for_each(mesh.cells(), [&](const Index& at) {
    const auto touches = [&](int a) {
      return immersion.is_solid(shifted(at, a, -1)) || immersion.is_solid(shifted(at, a, 1));
    };
    if (!immersion.is_solid(at) && std::ranges::none_of(mesh.axes(), touches)) return;
    cells_.push_back({at, immersion.material(at), mesh.volume(at), 1});
    if (!immersion.is_solid(at)) return;
    fill_[immersion.material(at)] += mesh.volume(at);
    add_links(at);
  });
  mesh.ranks().sum_each(fill_);
  for (std::size_t s = 0; s < fill_.size(); ++s) fill_[s] = c.solids[s].volume / fill_[s];
  for (Cell& cell : cells_) {
    if (cell.material != fluid_material)
      cell.capacity = c.solids[cell.material].temperature ? 0 : fill_[cell.material] * capacity(cell.material);
  }
}

double SolidHeat::capacity(int solid) const {
  const double of_fluid = case_.is_dimensionless() ? 1 : fluid_.heat_capacity;
  return case_.solids[solid].heat_capacity.value_or(of_fluid) / of_fluid;
}

double SolidHeat::conductivity(int material) const {
  if (material == fluid_material) return fluid_.conductivity;
  return case_.solids[material].temperature ? infinity : case_.solids[material].conductivity;
}

void SolidHeat::add_links(const Index& cell) {
  const Immersion& immersion = obstacles_.immersion;
  const int own = immersion.material(cell);
  for (const int axis : mesh_.axes()) {
    for (const int side : {-1, 1}) {
      if (!immersion.has_neighbour(at_centres, cell, axis, side)) continue;
      const Index next = shifted(cell, axis, side);
      const int other = immersion.material(next);
      if (other == fluid_material) add_facet(cell, axis, side);
      // Between two solid cells, the link is that of the lower one.
      if ((other != fluid_material && side < 0) || std::min(conductivity(own), conductivity(other)) == infinity)
        continue;
      const double length = mesh_.axis(axis).gap[std::max(cell[axis], next[axis])];
      const double share = other == own ? 0.5 : immersion.cut(at_centres, next, axis, -side).share;
      const double per_conductivity = mesh_.volume(cell) / (mesh_.axis(axis).width[cell[axis]] * length);
      const double near = std::max(1 - share, 1e-9) / (conductivity(own) * per_conductivity);
      const double far = share / (conductivity(other) * per_conductivity);
      const double uniform = per_conductivity * fluid_.conductivity;
      links_.push_back({mesh_.offset(cell), mesh_.offset(next), 1 / (near + far), uniform, axis,
                        other == fluid_material ? near : near + far, other == fluid_material ? far : 0, uniform});
      if (other == fluid_material || std::max(conductivity(own), conductivity(other)) < infinity) continue;
      Link& turned = links_to_held_.emplace_back(links_.back());
      if (conductivity(other) == infinity) std::swap(turned.cell, turned.other);
    }
  }
}

void SolidHeat::add_facet(const Index& cell, int axis, int side) {
  const Index next = shifted(cell, axis, side);
  const int solid = obstacles_.immersion.material(cell);
  const Immersion::Cut cut = obstacles_.immersion.cut(at_centres, next, axis, -side);
  const double length = mesh_.axis(axis).gap[std::max(cell[axis], next[axis])];
  SurfaceElement element{.type = Boundary::Type::wall, .spectrum = spectra_[case_.boundaries.size() + solid].if_any()};
  element.conductance = fluid_.conductivity / (cut.share * length);
  const double solid_conductance = conductivity(solid) / (std::max(1 - cut.share, 1e-9) * length);
  element.resistance = 1 / (element.conductance + solid_conductance);

  // P1 has the true area in Marshak's condition. The other models see a staircase, which exchanges as its outline does.
  // Its emissivity gives it the surface resistance (1 - ε)/(ε A) of the true area, and takes back what the outline
  // adds.
  const double emissivity = case_.radiation.is_on() ? case_.solids[solid].emissivity.value_or(0) : 0;
  const double cosine = std::max(cut.cosine, 1e-3);
  element.emissivity = emissivity * cosine;
  if (case_.radiation.model != RadiationSettings::Model::p1) {
    // In cells, by which the outline lies outside a round surface; measured on black circles and spheres.
    constexpr double overhang = 0.45;
    const double excess =
        cosine < 1 ? overhang * length * case_.solids[solid].shape->curvature(mesh_.grid().dimension) : 0;
    element.emissivity /= 1 - emissivity + emissivity * (cosine + excess / (1 + excess));
  }
  obstacles_.facets.push_back({cell, axis, side, solid, mesh_.volume(cell) / mesh_.axis(axis).width[cell[axis]], cosine,
                               cut.share * length, solid_conductance, element});
}

void SolidHeat::set_time(double time) {
  for (Cell& cell : cells_) {
    if (cell.material == fluid_material) continue;
    const Solid& solid = case_.solids[cell.material];
    const Region region = mesh_.region(cell.at);
    cell.given = solid.temperature
                     ? value_for(*solid.temperature, centre_of(region), region, time) - fluid_.reference_temperature
                     : fill_[cell.material] * cell.volume * mean_over(solid.heat_source, region, time);
  }
}

void SolidHeat::hold(Field& temperature) const {
  for (const Cell& cell : cells_) {
    if (cell.capacity == 0) temperature[cell.at] = cell.given;
  }
}

void SolidHeat::follow(const Medium& medium, const Field& temperature) {
  const auto ratio_between = [&, theta = temperature.data()](Offset cell, Offset other) {
    return (medium.conductivity(theta[cell]) + medium.conductivity(theta[other])) / 2;
  };
  for (Link& link : links_) {
    const double ratio = ratio_between(link.cell, link.other);
    link.conductance = link.conductance_at(ratio);
    link.uniform = ratio * link.uniform_at_reference;
  }
  for (Facet& facet : obstacles_.facets) {
    SurfaceElement& element = facet.element;
    element.conductance = fluid_.conductivity / facet.distance *
                          ratio_between(mesh_.offset(facet.cell), mesh_.offset(facet.fluid_cell()));
    element.resistance = 1 / (element.conductance + facet.solid_conductance);
  }
}

void SolidHeat::update_facets(const Field& temperature) {
  for (Facet& facet : obstacles_.facets) {
    SurfaceElement& element = facet.element;
    element.temperature = element.free_temperature =
        temperature[facet.cell] +
        element.conductance * element.resistance * (temperature[facet.fluid_cell()] - temperature[facet.cell]);
  }
}

template <class Conductance>
void SolidHeat::gather(const Field& temperature, const Conductance& conductance, const std::vector<Surface>& walls,
                       double of_walls, Field& heat) const {
  for (const Cell& cell : cells_) heat[cell.at] = 0;
  const double* theta = temperature.data();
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
    return links_[n].conductance - uniform_share[links_[n].axis] * links_[n].uniform;
  };
  gather(temperature, beyond_terms, walls, 1, warming);
  for (const Cell& cell : cells_) warming[cell.at] += cell.capacity > 0 ? cell.given : 0;
  for (Facet& facet : obstacles_.facets) {
    SurfaceElement& element = facet.element;
    if (element.emissivity == 0) continue;
    // The surface draws what it radiates from both sides, as their conductances to it stand.
    element.settle(fluid_.emission);
    const double from_solid = 1 / (1 + element.conductance / facet.solid_conductance);
    warming[facet.fluid_cell()] -= (1 - from_solid) * facet.area * element.radiative_flux;
    warming[facet.cell] -= from_solid * facet.area * element.radiative_flux;
  }
  finish(warming);
}

}  // namespace radconv
