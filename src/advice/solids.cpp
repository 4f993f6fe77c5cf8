#include <fmt/format.h>

#include "advice/advice.hpp"
#include "case/material_line.hpp"
#include "input/text.hpp"
#include "mesh/box.hpp"

namespace radconv {
namespace {

/// How often the mesh lines pass through a solid, and how often between two cell centres, so that they miss it.
struct Passes {
  double all = 0;
  double missed = 0;
};

std::vector<Passes> passes_along(const Case& c, int direction) {
  std::vector<double> centres(c.grid.cells(direction));
  for (int i = 0; i < c.grid.cells(direction); ++i)
    centres[i] = (c.grid.nodes[direction][i] + c.grid.nodes[direction][i + 1]) / 2;
  const Interval extent = c.grid.extent(direction);
  std::vector<Passes> passes(c.solids.size());
  for_each(Box{{}, {c.grid.cells(0), c.grid.cells(1), c.grid.cells(2)}}.layer(direction, 0), [&](const Index& cell) {
    Vector point{};
    for (int d = 0; d < 3; ++d) point[d] = (c.grid.nodes[d][cell[d]] + c.grid.nodes[d][cell[d] + 1]) / 2;
    const MaterialLine line(c, direction, point);
    const auto& stretches = line.stretches();
    for (std::size_t n = 1; n + 1 < stretches.size(); ++n) {
      const Interval part{stretches[n].start.position, stretches[n + 1].start.position};
      if (stretches[n].material == fluid_material || c.solids[stretches[n].material].is_spread ||
          part.high <= extent.low || part.low >= extent.high)
        continue;
      const auto first = std::ranges::lower_bound(centres, part.low);
      const bool wraps = c.grid.periodic[direction] && (part.low < extent.low || part.high > extent.high);
      passes[stretches[n].material].all += 1;
      passes[stretches[n].material].missed += !wraps && (first == centres.end() || *first > part.high) ? 1 : 0;
    }
  });
  return passes;
}

}  // namespace

void assess_solids(Case& c) {
  // Boxes keep their true size on any mesh, so a steady run's estimate of its mesh error can judge them.
  const auto is_box = [](const Solid& solid) { return solid.shape->is_box(); };
  if (c.is_chosen("mesh.max_cells") && !c.is_averaged() &&
      !(c.solver.is_steady() && std::ranges::all_of(c.solids, is_box))) {
    std::vector<std::string> names;
    std::ranges::transform(c.solids, std::back_inserter(names), &Solid::name);
    c.warn("mesh",
           fmt::format("is coarser than radconv would choose, to keep to a budget of {} cells{}. Raise "
                       "mesh.max_cells if the mesh error is too large.",
                       c.max_cells.value_or(0),
                       names.empty() ? "" : ": the solids " + join(names) + " each need narrow cells right across it"));
  }
  if (c.solids.empty()) return;
  // Lines that graze a round solid miss it now and then.
  constexpr double tolerated = 0.15;
  std::vector<bool> is_told(c.solids.size());
  for (int d = 0; d < c.grid.dimension; ++d) {
    const std::vector<Passes> passes = passes_along(c, d);
    for (std::size_t s = 0; s < passes.size(); ++s) {
      if (passes[s].missed <= (c.solids[s].shape->is_box() ? 0 : tolerated * passes[s].all) || is_told[s]) continue;
      is_told[s] = true;
      c.warn(
          c.solids[s].key(),
          fmt::format("is too thin for the mesh: {:.0f} % of the mesh lines that cross it along {} pass it between two "
                      "cells, so heat, fluid and radiation get through there. Refine the mesh along {}.",
                      100 * passes[s].missed / passes[s].all, direction_names[d], direction_names[d]));
    }
  }
}

}  // namespace radconv
