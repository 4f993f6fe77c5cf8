#include <fmt/format.h>

#include <numbers>

#include "advice/advice.hpp"
#include "radiation/ray_correction.hpp"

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
      const bool reaches_across =
          std::ranges::any_of(spectrum_of(c), [&](const Band& band) { return band.extinction() * distance < 3; });
      const bool has_target = std::ranges::any_of(c.boundaries, [&](const Boundary& other) {
        return other.emissivity > 0.0 && other.lies_on({face.direction, 1 - face.end});
      });
      if (!reaches_across || !has_target || width_of_emitter(c, wall, face) >= spacing * distance) continue;
      return c.warn(
          "radiation.directions",
          fmt::format("ray effects are likely: seen from across the domain, what radiates on '{}' is narrower than "
                      "the {:.0f} degrees between two directions. The flux on a small or distant wall can then be off "
                      "several times. {}.",
                      wall.name, spacing * 180 / std::numbers::pi,
                      c.radiation.wall_to_wall == RadiationSettings::WallToWall::directions
                          ? "Set radiation.wall_to_wall: view_factors"
                          : "Raise the directions until the result stays"));
    }
  }
}

/// Beams that run from mirror to mirror, or round a period, are swept once for each crossing.
void assess_thin_axes(Case& c) {
  const auto is_mirrored = [&](const Face& face) { return c.mirrored(face) != Case::Mirrored::nowhere; };
  double widest_cell = 0;
  for (int d = 0; d < c.grid.dimension; ++d) widest_cell = std::max(widest_cell, c.grid.cell_widths(d).high);
  for (int d = 0; d < c.grid.dimension; ++d) {
    const bool returns = c.grid.periodic[d] || (is_mirrored({d, 0}) && is_mirrored({d, 1}));
    const double crossings = widest_cell / c.grid.extent(d).width();
    if (!returns || crossings < 5 || c.grid.cells(d) == 1) continue;
    c.warn(std::string("mesh.") + direction_names[d],
           fmt::format(
               "is {:.0f} times thinner than a cell is wide, which makes ordinates about that much slower. Make it "
               "as deep as a cell, or give it a single cell, or drop the axis {} and solve in 2-D.",
               crossings, direction_names[d]));
  }
}

}  // namespace

void assess_ordinates(Case& c) {
  const bool is_clear = std::ranges::all_of(spectrum_of(c), [](const Band& band) { return band.extinction() == 0; });
  if (c.radiation.model == Model::ordinates && is_clear) {
    c.warn("radiation.model", "the gas is clear, so use the model surfaces, which is quicker than ordinates.");
  }
  if (!c.uses_ordinates()) return;
  if (!corrects_rays(c)) assess_ray_effects(c);
  assess_thin_axes(c);
}

}  // namespace radconv
