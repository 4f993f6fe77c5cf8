#include <fmt/format.h>

#include <numbers>

#include "advice/advice.hpp"

namespace radconv {
namespace {

using Model = RadiationSettings::Model;

/// The narrowest width of a wall that stands out by its temperature or heat flux; 0 if a formula makes part of it do
/// so.
double width_of_emitter(const Case& c, const Boundary& wall, const Face& face) {
  for (const Formula& formula : {wall.drawing_temperature().value_or(Formula()), wall.heat_flux.value_or(Formula())}) {
    if (std::ranges::any_of(formula.switches(), &Formula::varies_in_space) ||
        std::ranges::any_of(formula.exponents(), &Formula::varies_in_space))
      return 0;
  }
  double width = infinity;
  for (int d = 0; d < c.grid.dimension; ++d) {
    const bool is_endless = !wall.within[d] && (c.grid.periodic[d] || wall.faces.size() > 1);
    if (d != face.direction && !is_endless) width = std::min(width, wall.region(face, c.grid)[d].width());
  }
  return width;
}

/// A wall that looks smaller from across the domain than the angle between two directions shines in separate beams.
void assess_ray_effects(Case& c) {
  const double spacing = std::sqrt(4 * std::numbers::pi / static_cast<double>(c.radiation.directions));
  for (const Boundary& wall : c.boundaries) {
    if (wall.is_insulated() || !(wall.emissivity > 0.0)) continue;
    for (const Face& face : wall.faces) {
      const double distance = c.grid.extent(face.direction).width();
      const bool reaches_across = c.radiation.gas || c.radiation.absorption * distance < 3;
      const bool has_target = std::ranges::any_of(c.boundaries, [&](const Boundary& other) {
        return other.emissivity > 0.0 && other.lies_on({face.direction, 1 - face.end});
      });
      if (!reaches_across || !has_target || width_of_emitter(c, wall, face) >= spacing * distance) continue;
      return c.warn(
          "radiation.directions",
          fmt::format("ray effects are likely: seen from across the domain, what radiates on '{}' is narrower than "
                      "the {:.0f} degrees between two directions. The flux on a small or distant wall can then be off "
                      "several times. Raise the directions until the result stays.",
                      wall.name, spacing * 180 / std::numbers::pi));
    }
  }
}

/// Beams that run from mirror to mirror, or round a period, are swept once for each crossing.
void assess_thin_axes(Case& c) {
  const auto is_mirrored = [&](const Face& face) {
    return std::ranges::any_of(
        c.boundaries, [&](const Boundary& b) { return b.type == Boundary::Type::symmetry && b.lies_on(face); });
  };
  double widest_cell = 0;
  for (int d = 0; d < c.grid.dimension; ++d) widest_cell = std::max(widest_cell, c.grid.cell_widths(d).high);
  for (int d = 0; d < c.grid.dimension; ++d) {
    const bool returns = c.grid.periodic[d] || (is_mirrored({d, 0}) && is_mirrored({d, 1}));
    const double crossings = widest_cell / c.grid.extent(d).width();
    if (!returns || crossings < 5) continue;
    c.warn(std::string("mesh.") + direction_names[d],
           fmt::format(
               "is {:.0f} times thinner than a cell is wide, which makes ordinates about that much slower. Make it "
               "as deep as a cell, or drop the axis {} and solve in 2-D.",
               crossings, direction_names[d]));
  }
}

}  // namespace

void assess_ordinates(Case& c) {
  if (!c.uses_ordinates()) return;
  assess_ray_effects(c);
  assess_thin_axes(c);
}

void assess_opaque_cells(Case& c) {
  if (!c.radiation.is_on() || c.radiation.gas) return;
  double at_walls = 0;
  double anywhere = 0;
  for (const Boundary& wall : c.boundaries) {
    for (const Face& face : wall.faces) {
      if (!(wall.emissivity > 0.0) || !c.radiation.acts_along(face.direction)) continue;
      const std::vector<double>& nodes = c.grid.nodes[face.direction];
      const double width = face.end == 0 ? nodes[1] - nodes[0] : nodes.back() - nodes[nodes.size() - 2];
      at_walls = std::max(at_walls, c.radiation.absorption * width);
      anywhere = std::max(anywhere, c.radiation.absorption * c.grid.cell_widths(face.direction).high);
    }
  }
  if (constexpr double opaque = 2; c.radiation.model == Model::ordinates && at_walls > opaque) {
    c.warn("radiation.absorption",
           fmt::format(
               "the cells at the walls are too opaque for ordinates: their optical thickness is {:.2g}, and above {:g} "
               "it passes too much heat. Refine the mesh there, or use p1, which suits so thick a gas.",
               at_walls, opaque));
  }
  if (constexpr double stiff = 10; c.solver.is_steady() && anywhere > stiff && magnitude(c.gravity) > 0) {
    c.warn(
        "radiation.absorption",
        fmt::format("the cells are optically thick, up to {:.2g}, which slows Newton's method. It may need hundreds of "
                    "iterations even for a mild flow: if it runs out of them, raise solver.max_iterations.",
                    anywhere));
  }
}

}  // namespace radconv
