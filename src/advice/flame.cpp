#include <fmt/format.h>

#include "advice/advice.hpp"
#include "case/estimates.hpp"

namespace radconv {

namespace {

void assess_fire(Case& c, const Flame& fire) {
  if (!c.radiation.is_on() && !fire.radiative_fraction)
    c.warn("flame", "has no radiation, which takes a fifth to a third of a real fire's heat. Add radiative_fraction.");
  // More fuel makes more radiation, which magnifies every error in the heat that the pool gets. Only a fuel that is as
  // hard to evaporate as methanol escapes that.
  if (std::ranges::any_of(c.boundaries, &Boundary::is_pool) && fire.heat_of_combustion > 20 * fire.latent_heat) {
    c.warn("flame",
           "may evaporate its pool too fast. Pools like this one burnt up to twice as fast as measured. Give the pool "
           "its mass_flux if you know it, or use flame.pool_rate: measured.");
  }
  for (const Boundary& fuel : c.boundaries) {
    for (int d = 0; d < c.grid.dimension && fuel.type == Boundary::Type::fuel && c.models_eddies(); ++d) {
      const Interval span = fuel.within[d].value_or(Interval{});
      const auto cells = std::ranges::count_if(c.grid.nodes[d], [&](double node) { return span.contains(node); }) - 1;
      const int fewest = burns_in_room(c) ? 4 : 12;
      if (!fuel.within[d] || cells >= fewest) continue;
      return c.warn(fuel.key("within"),
                    fmt::format("has only {} cells across it, so the flame will be far too short, and may not puff. "
                                "Give it {} or more.",
                                cells, fewest * 5 / 4));
    }
  }
}

}  // namespace

void assess_flame(Case& c) {
  if (!c.flame) return;
  if (c.has_fire()) return assess_fire(c, *c.flame);
  for (const Boundary& boundary : c.boundaries) {
    if (boundary.type != Boundary::Type::wall || !boundary.drawing_temperature()) continue;
    c.warn(
        "boundaries." + boundary.name,
        "beside a flame, a wall that takes up heat also takes up fuel and products. Only an insulated one is exact.");
  }
  for (const Solid& solid : c.solids) {
    if (!solid.temperature && solid.conductivity() < 0.01 * c.fluid.conductivity) continue;
    c.warn(solid.key(),
           "in a flame sheet, a solid that takes up heat also takes up fuel and products. Only an insulator is exact.");
  }
  if (const double air = c.fluid.reference_temperature;
      !c.is_dimensionless() && std::abs(c.fluid.expansion * air - 1) > 0.05)
    c.warn("fluid.expansion",
           fmt::format("a flame's buoyancy is g (T - T_air)/T_air, which makes this {:.4g}.", 1 / air));
}

}  // namespace radconv
