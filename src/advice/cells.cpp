#include <fmt/format.h>

#include "advice/advice.hpp"
#include "input/text.hpp"

namespace radconv {
namespace {

/// What moving a patch's edges does to the heat or the fluid that it lets in.
std::string effect_of_moving(const Boundary& patch, const Case& c) {
  Boundary given = patch;
  given.within = patch.within_given;
  for (int d = 0; d < 3; ++d) {
    const Interval extent = c.grid.extent(d);
    if (auto& part = given.within[d]) part = {std::max(part->low, extent.low), std::min(part->high, extent.high)};
  }
  std::string effect = fmt::format(" Its area changes by {:+.2g} %", 100 * (area_of(patch, c) / area_of(given, c) - 1));
  if (const Formula flux = patch.heat_flux.value_or(Formula()); !flux.is_zero() && !patch.power) {
    const char* unit = c.grid.is_planar() ? " W/m" : " W";
    effect += fmt::format(", so that it gives {:.3g}{} where {:.3g} was asked for", total_of(flux, patch, c).net,
                          c.is_dimensionless() ? "" : unit, total_of(flux, given, c).net);
  }
  return effect + ".";
}

void assess_patch(Case& c, const Boundary& patch) {
  for (int d = 0; d < 3; ++d) {
    const Interval given = patch.within_given[d].value_or(Interval{0, 0});
    const Interval used = patch.within[d].value_or(given);
    for (const auto& [from, to] : {std::pair{given.low, used.low}, {given.high, used.high}}) {
      if (patch.is_round || std::abs(to - from) <= 1e-6 * c.grid.cell_widths(d).low) continue;
      c.warn(patch.key(std::string("within.") + direction_names[d]),
             fmt::format(
                 "the patch edge at {:g} is moved to the nearest mesh line, {:g}.{} To keep it, end a mesh segment "
                 "there, or leave out the axis's cells.",
                 from, to, effect_of_moving(patch, c)));
    }
  }
}

/// No coarser mesh can show the error of a single cell. It has none only if the temperature is linear across it.
void assess_single_cell(Case& c, int direction) {
  const bool has_curvature =
      !c.heat_source.is_zero() || magnitude(c.gravity) > 0 || !c.solver.is_steady() || c.radiation.absorption > 0;
  for (const Boundary& boundary : c.boundaries) {
    const bool is_across = boundary.lies_on({direction, 0}) || boundary.lies_on({direction, 1});
    const bool drags = boundary.type == Boundary::Type::wall && !boundary.slip && magnitude(c.gravity) > 0;
    if (!is_across || !has_curvature || (boundary.is_insulated() && !drags)) continue;
    return c.warn(std::string("mesh.") + direction_names[direction],
                  fmt::format("has one cell, which cannot resolve the layer on '{}'. Give it more.", boundary.name));
  }
}

}  // namespace

void assess_cells(Case& c) {
  for (const Boundary& boundary : c.boundaries) assess_patch(c, boundary);
  for (int d = 0; d < c.grid.dimension; ++d) {
    if (c.grid.cells(d) == 1) assess_single_cell(c, d);
  }
}

std::vector<std::string> doubts_about(const Case& c, const MeshErrors& errors) {
  if (!std::ranges::any_of(c.boundaries, &Boundary::is_wall_or_fuel) && c.solids.empty()) return {};
  if (errors.boundaries.empty()) {
    return {
        "the mesh error is unknown, as no mesh of half the cells gave a solution to compare with. This one may be too "
        "coarse: run again with --refine 2."};
  }
  double relative = 0;
  std::string result;
  const auto consider = [&](double error, const std::string& words) {
    if (error <= relative) return;
    relative = error;
    result = words;
  };
  const auto consider_part = [&](const MeshErrors::OfBoundary& part, const std::string& name) {
    consider(part.relative_flux, fmt::format("the heat flow of '{}'", name));
    consider(part.relative_temperature, fmt::format("the temperature of '{}'", name));
  };
  for (std::size_t b = 0; b < errors.boundaries.size(); ++b) consider_part(errors.boundaries[b], c.boundaries[b].name);
  for (const auto& [path, body] : errors.bodies) consider_part(body, path.back());
  consider(errors.fluid.relative_temperature, "the fluid's mean temperature");
  std::vector<std::string> axes;
  for (const int d : errors.coarse_directions) axes.emplace_back(1, direction_names[d]);
  if (c.open.cells) {
    if (relative <= c.solver.accuracy) return {};
    return {fmt::format(
        "{} has an estimated mesh error of {:.1f} %, and a finer mesh was too large or gave no solution. To try one "
        "all the same, run the case.yaml of the results with --refine 2. Or raise solver.accuracy.",
        result, 100 * relative)};
  }
  if (relative <= c.solver.accuracy) {
    if (!errors.is_unsettled) return {};
    return {fmt::format(
        "the mesh error is uncertain, as the results on coarser meshes do not approach this one regularly. It may "
        "need more cells along {}: check it with --refine 2.",
        join(axes, " and "))};
  }
  return {
      fmt::format("the mesh is too coarse: {} has an estimated mesh error of {:.{}f} %. It needs more cells along {}. "
                  "Add them, above all at the walls, or run again with --refine 2.",
                  result, 100 * relative, relative < 0.1 ? 1 : 0, join(axes, " and "))};
}

}  // namespace radconv
