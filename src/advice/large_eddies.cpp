#include <fmt/format.h>

#include "advice/advice.hpp"
#include "case/estimates.hpp"

namespace radconv {

void assess_large_eddies(Case& c) {
  if (!c.resolves_large_eddies()) return;
  if (c.grid.dimension == 2 || std::min({c.grid.cells(0), c.grid.cells(1), c.grid.cells(2)}) < 4) {
    c.warn("turbulence.model",
           "stands for eddies in three dimensions, and this mesh has room for two only. If the flow is turbulent, give "
           "it a third axis with a dozen cells or more.");
  }
  const auto is_upright = [&](const Face& face) { return face.direction != main_direction(c.gravity); };
  const auto is_plate = [&](const Boundary& wall) {
    return wall.is_heated_or_cooled() && std::ranges::any_of(wall.faces, is_upright);
  };
  constexpr double transition = 3e9;
  if (!c.flame && c.has(Boundary::Type::open) && !c.has(Boundary::Type::inlet) &&
      std::ranges::any_of(c.boundaries, is_plate) &&
      Coefficients(c).rayleigh(estimate_magnitudes(c).temperature, flow_length(c)) > transition) {
    c.warn("turbulence.model",
           "cannot start turbulence. In perfectly still surroundings the layer on a tall wall stays laminar, and the "
           "convected heat comes out a third too low, or more. Trip it with a narrow inlet that blows and sucks, as "
           "the validation case turbulent-plate does.");
  }
}

std::vector<std::string> doubts_about_large_eddies(const Case& c, const Means& means) {
  std::vector<std::string> doubts;
  for (std::size_t b = 0; b < c.boundaries.size() && !c.has_fire(); ++b) {
    if (const double cells = means.results.at({"boundaries", c.boundaries[b].name, "viscous_sublayer", "cells"});
        cells < 0.5) {
      doubts.push_back(fmt::format(
          "under-resolved: the first cell's centre lies outside the viscous sublayer on '{}', which holds {:.2f} "
          "cells. There is no wall model, so refine the mesh there.",
          c.boundaries[b].name, cells));
    }
  }
  // A fire's heat flow is set by its power, and not by what its smallest eddies do.
  constexpr double most_tested = 0.85;
  if (const double share = means.results.at({"turbulence", "modelled_share", "dissipation"});
      share > most_tested && !c.flame) {
    doubts.push_back(fmt::format(
        "under-resolved: the closure does {:.0f} % of the dissipation, which is more than in any case on which it was "
        "tested. Refine the mesh.",
        100 * share));
  }
  return doubts;
}

}  // namespace radconv
