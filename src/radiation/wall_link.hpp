#pragma once

#include "radiation/exchange.hpp"
#include "radiation/surface.hpp"

namespace radconv {

/// The way from an element of the boundary, or a solid's facet, to the centre of the fluid's cell beside it.
struct WallLink {
  const SurfaceElement& element;
  int axis;  ///< with `end` and `line`, its place in an OnSides
  int end;
  Offset line;
  Index cell;    ///< beside a facet, it may be a ghost
  double width;  ///< of that cell, along the link
  double distance;
  double cosine;
  double area;

  [[nodiscard]] bool is_on_facet() const { return axis == on_solids; }
  template <class Table>
  [[nodiscard]] auto& in(Table& table) const {
    return table[axis][end][line];
  }
};

/// Visits the links of the elements and facets that belong to some of this rank's cells.
template <class Visit>
void for_each_link(const Mesh& mesh, const std::vector<Surface>& surfaces, std::span<const Facet> facets,
                   const Box& cells, const Visit& visit) {
  for (const Surface& surface : surfaces) {
    const Side& side = surface.side;
    const double distance = side.distance();
    for_each(side.cells.within(cells), [&](const Index& cell) {
      const Offset line = side.line(cell);
      const SurfaceElement& element = surface.elements[line];
      if (!element.is_covered)
        visit(WallLink{element, side.axis, side.end, line, cell, 2 * distance, distance, 1, side.area(cell)});
    });
  }
  for (Offset n = 0; n < std::ssize(facets); ++n) {
    const Facet& facet = facets[n];
    if (!cells.holds(facet.cell)) continue;
    const Index cell = facet.fluid_cell();
    visit(WallLink{facet.element, on_solids, 0, n, cell, mesh.axis(facet.axis).width[cell[facet.axis]], facet.distance,
                   facet.cosine, facet.area});
  }
}

/// The area mean of `value(link)` over each face of the domain, by axis and end. Collective.
template <class Value>
std::array<std::array<double, 2>, 3> mean_over_faces(const Mesh& mesh, const std::vector<Surface>& surfaces,
                                                     const Value& value) {
  std::array<std::array<double, 2>, 3> means{};
  for_each_link(mesh, surfaces, {}, mesh.cells(), [&](const WallLink& link) {
    Region face = mesh.grid().region();
    Interval& normal = face[mesh.axis(link.axis).direction];
    normal.low = normal.high = link.end == 0 ? normal.low : normal.high;
    means[link.axis][link.end] += link.area / mesh.grid().measure(face) * value(link);
  });
  for (const int axis : mesh.axes()) mesh.ranks().sum_each(means[axis]);
  return means;
}

}  // namespace radconv
