#include "parts/solids/solids.hpp"

namespace radconv::inline RADCONV_PRECISION {

void Solids::add_entropy(const RadiativeFlux& radiative, std::array<Field, entropy::parts>& produced) const {
  const Coefficients& fluid = flow().fluid();
  const Field& theta = flow().state()[variable::temperature];
  // Heat that passes from a cell to the next along an axis. Both get the same in a unit of volume, as with the terms.
  const auto pass = [&](int kind, double heat, const Index& from, int axis, int side) {
    const Index to = shifted(from, axis, side);
    const double between = mesh_.volume(side > 0 ? to : from, axis);
    const double each = heat * (coldness(mesh_.offset(to)) - coldness(mesh_.offset(from))) / (2 * between);
    for (const Index& cell : {from, to}) produced[kind][cell] += each;
  };
  for (const SolidHeat::Link& link : heat_.links()) {
    const double fall = theta.data()[link.cell] - theta.data()[link.other];
    pass(entropy::conductive, (link.conductance - link.uniform) * fall, link.at, link.axis,
         link.other > link.cell ? 1 : -1);
  }
  for (const Facet& facet : facets_) {
    const double radiated = facet.area * facet.element.radiative_flux;
    pass(entropy::conductive, (facet.share_from_behind() - 1) * radiated, facet.cell, facet.axis, facet.outward);
    // In a clear gas, what a solid's cell gives off is in the field already, though not face by face.
    if (const Field& q = radiative.through_faces[facet.axis];
        q.data() != nullptr && case_.radiation.model != RadiationSettings::Model::surfaces) {
      const double known = facet.outward * facet.area * q[facet.outward > 0 ? facet.fluid_cell() : facet.cell];
      pass(entropy::radiative, radiated - known, facet.cell, facet.axis, facet.outward);
    }
  }
  for (const SolidHeat::Cell& cell : heat_.cells()) {
    if (cell.material == fluid_material) continue;
    if (cell.capacity > 0)
      produced[entropy::source][cell.at] += cell.given * coldness(mesh_.offset(cell.at)) / cell.volume;
    // Nothing is conducted within what is held.
    for (const int axis : mesh_.axes()) {
      const Index next = shifted(cell.at, axis, 1);
      if (cell.capacity > 0 || heat_.conductivity(flow().immersion().material(next)) < infinity) continue;
      const double uniform = fluid.conductivity * mesh_.area(cell.at, axis, 1) / mesh_.axis(axis).gap[next[axis]];
      pass(entropy::conductive, uniform * (theta[next] - theta[cell.at]), cell.at, axis, 1);
    }
  }
  for_each_element(flow().surfaces(), [&](const Surface& wall, const Index& cell, const SurfaceElement& element) {
    if (!element.is_covered) return;
    const double heat = wall.side.area(cell) * element.conductance * (element.temperature - theta[cell]);
    produced[entropy::conductive][cell] +=
        heat * (coldness(mesh_.offset(cell)) - 1 / (fluid.absolute_reference + element.temperature)) /
        mesh_.volume(cell);
  });
  for (const int axis : mesh_.axes()) {
    for (const SolidDrag::Link& link : drag_.links(axis)) {
      const Index cell = link.at[axis] < mesh_.axis(axis).count ? link.at : shifted(link.at, axis, -1);
      produced[entropy::viscous][cell] += fluid.heat_of_kinetic_energy * link.added_rate *
                                          square(flow().state()[axis][link.at]) * coldness(mesh_.offset(cell));
    }
  }
  for (const int kind : {entropy::conductive, entropy::radiative}) Halo(mesh_).add_back(produced[kind]);
}

double Solids::entropy_brought_in() const {
  const Stencil& s = flow().stencil();
  double sum = 0;
  for (const Facet& facet : facets_) {
    if (case_.solids[facet.solid].temperature)
      sum +=
          (conducted_through(facet) + facet.area * facet.element.radiative_flux) * coldness(mesh_.offset(facet.cell));
  }
  for (const SolidHeat::Link& link : heat_.links_to_held())
    sum += link.conductance * (s.theta(link.cell) - s.theta(link.other)) * coldness(link.cell);
  return mesh_.ranks().sum(sum);
}

}  // namespace radconv::inline RADCONV_PRECISION
