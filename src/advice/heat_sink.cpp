#include <fmt/format.h>

#include "advice/advice.hpp"

namespace radconv {
namespace {

/// Heat crosses an opening only with a flow, or as radiation.
bool has_heat_sink(const Case& c) {
  const auto is_given = [](const VectorFormula& vector) { return !std::ranges::all_of(vector, &Formula::is_zero); };
  bool crosses_openings = c.radiation.is_on() || magnitude(c.gravity) > 0 || is_given(c.body_force) ||
                          std::ranges::any_of(c.mean_velocity, [](const auto& u) { return u.has_value(); });
  for (const Boundary& boundary : c.boundaries)
    crosses_openings = crosses_openings || is_given(boundary.velocity) || boundary.driving_pressure() > 0;
  return c.has_held_solid() || std::ranges::any_of(c.boundaries, [&](const Boundary& boundary) {
           return boundary.sets_temperature() && (boundary.type != Boundary::Type::open || crosses_openings);
         });
}

}  // namespace

void assess_heat_sink(Case& c) {
  if (!c.solver.is_steady() || has_heat_sink(c)) return;
  Total heat = total_of(c.heat_source, c.grid.region(), c.grid);
  for (const Boundary& boundary : c.boundaries) heat.add(total_of(boundary.heat_flux.value_or(Formula()), boundary, c));
  for (const Solid& solid : c.solids) {
    const Region region = solid.region(c.grid);
    heat.add(total_of(solid.heat_source, region, c.grid), solid.volume / c.grid.measure(region));
  }
  if (c.has_sun())
    c.place("boundaries")
        .refuse(
            "there is no steady state: no boundary lets the sun's heat out. Give a wall a temperature or convection.");
  constexpr double balanced = 1e-4;
  if (std::abs(heat.net) <= balanced * heat.gross) return;
  c.place("boundaries")
      .refuse(fmt::format("there is no steady state: a net heat flow of {:.4g} goes {}. Give a wall a temperature or "
                          "convection, or use solver.mode: transient.",
                          std::abs(heat.net),
                          heat.net > 0 ? "in, and no boundary lets it out" : "out, and no boundary makes up for it"));
}

}  // namespace radconv
