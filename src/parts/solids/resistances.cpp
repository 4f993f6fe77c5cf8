#include "parts/solids/resistances.hpp"

namespace radconv {
namespace {

double width_over_that_of_cells(const Solid& solid, const Grid& grid, int direction) {
  if (!solid.shape->is_box() || solid.is_outside) return 1;
  const Interval span = solid.region(grid)[direction];
  const std::vector<double>& nodes = grid.nodes[direction];
  const double rounding = 1e-9 * grid.extent(direction).width();
  double covered = 0;
  for (int i = 0; i < grid.cells(direction); ++i) {
    const double centre = (nodes[i] + nodes[i + 1]) / 2;
    if (centre > span.low - rounding && centre < span.high + rounding)
      covered += grid.girth(direction, centre) * (nodes[i + 1] - nodes[i]);
  }
  return covered > 0 ? grid.girth(direction, span.middle()) * span.width() / covered : 1;
}

}  // namespace

Resistances::Resistances(const Case& c, const Mesh& mesh, const Immersion& immersion)
    : case_(c), mesh_(mesh), immersion_(immersion), materials_(c) {
  for (const Solid& solid : c.solids) {
    Vector& widths = widths_.emplace_back();
    for (int d = 0; d < 3; ++d) widths[d] = width_over_that_of_cells(solid, c.grid, d);
  }
}

double Resistances::conductivity(int material, int direction) const {
  if (material == fluid_material) return case_.fluid.conductivity;
  return case_.solids[material].temperature ? infinity : case_.solids[material].conductivities[direction];
}

double Resistances::section_of(int solid, int direction) const {
  return widths_[solid][(direction + 1) % 3] * widths_[solid][(direction + 2) % 3];
}

Resistances::Series Resistances::along(const Index& cell, int direction, double to) {
  const Vector point = mesh_.position(cell);
  Series sum;
  int before = fluid_material;
  for (const auto& [material, length, cosine] : materials_.line(direction, point).pieces(point[direction], to)) {
    (material == fluid_material ? sum.fluid : sum.solid) += length / conductivity(material, direction);
    // A face stands for a part of a tilted contact whose area is its own times the cosine.
    if (before != fluid_material && material != fluid_material)
      sum.solid +=
          case_.contact_resistance(case_.solids[before].name, case_.solids[material].name) / std::max(cosine, 1e-3);
    before = material;
  }
  return sum;
}

double Resistances::side_by_side(const Index& cell, int direction, int end) {
  const int solid = immersion_.material(cell);
  return std::lerp(case_.fluid.conductivity, conductivity(solid, direction),
                   materials_.share_of_face(solid, mesh_.region(cell), direction, end));
}

Resistances::Series Resistances::between(const Index& cell, int axis) {
  const int direction = mesh_.axis(axis).direction;
  const Index next = shifted(cell, axis, 1);
  const int own = immersion_.material(cell);
  const int other = immersion_.material(next);
  if (own == other && conducts_along(own)) return {mesh_.axis(axis).gap[next[axis]] / side_by_side(cell, direction, 1)};
  Series sum = along(cell, direction, mesh_.position(next)[direction]);
  if (own == other) sum.solid /= section_of(own, direction);
  // A centre that lies in a contact has no piece of its own, and one on a held solid's surface no resistance at all.
  const double least =
      1e-9 * mesh_.axis(axis).gap[next[axis]] / std::min(conductivity(own, direction), conductivity(other, direction));
  sum.solid = std::max(
      sum.solid,
      least + (sum.fluid == 0 ? case_.contact_resistance(case_.solids[own].name, case_.solids[other].name) : 0));
  return sum;
}

double Resistances::to_surface(const Index& cell, int axis, double way) {
  const int direction = mesh_.axis(axis).direction;
  const int solid = immersion_.material(cell);
  const double least = 1e-9 * mesh_.axis(axis).width[cell[axis]] / conductivity(solid, direction);
  if (conducts_along(solid)) return std::max(std::abs(way) / conductivity(solid, direction), least);
  const Series sum = along(cell, direction, mesh_.position(cell)[direction] + way);
  return std::max(sum.solid + sum.fluid, least);
}

double Resistances::to_wall(const Index& cell, const Side& side, const Boundary& boundary) {
  const int direction = side.face().direction;
  const int solid = immersion_.material(cell);
  if (case_.solids[solid].temperature) return 0;
  const double contact = case_.contact_resistance(case_.solids[solid].name, boundary.name);
  if (conducts_along(solid)) {
    const double mean = side_by_side(cell, direction, side.end);
    return (side.distance() + contact * conductivity(solid, direction)) / mean;
  }
  const Series sum = along(cell, direction, side.position(cell)[direction]);
  return (sum.solid + contact) / section_of(solid, direction) + sum.fluid;
}

/// The mean over its faces is near enough, since the solid's cells are scaled to its true volume.
double Resistances::share_of(const Index& cell) {
  const int solid = immersion_.material(cell);
  if (!case_.solids[solid].is_spread) return 1;
  const int faces = 2 * case_.grid.dimension;
  double sum = 0;
  for (int face = 0; face < faces; ++face)
    sum += materials_.share_of_face(solid, mesh_.region(cell), face / 2, face % 2);
  return std::max(sum / faces, 1e-6);
}

}  // namespace radconv
