#include "case/scalars.hpp"

#include <fmt/format.h>

#include "advice/advice.hpp"

namespace radconv {
namespace {

void require_sink(const Case& c, const Scalar& scalar) {
  if (!c.solver.is_steady() || is_tied(scalar, c)) return;
  Total gained = total_of(scalar.source, c.grid.region(), c.grid);
  for (const Boundary& boundary : c.boundaries)
    gained.add(total_of(boundary.condition_of(scalar).formula(), boundary, c));
  const bool comes_from_solid = std::ranges::any_of(
      c.solids, [&](const Solid& solid) { return !solid.condition_of(scalar).formula().is_zero(); });
  if (constexpr double balanced = 1e-4; std::abs(gained.net) <= balanced * gained.gross && !comes_from_solid) return;
  c.place(scalar.key())
      .refuse(
          "has no steady state: it has a source or a flux, and nothing takes it up. Give it a `value` on a wall, add "
          "an "
          "opening, or use solver.mode: transient.");
}

/// The pressure of the surroundings is that of one composition.
void doubt_surroundings(Case& c, const Scalar& scalar) {
  if (magnitude(buoyancy_of(scalar, c)) == 0) return;
  for (const Boundary& boundary : c.boundaries) {
    const Formula outside = boundary.condition_of(scalar).formula();
    if (boundary.type != Boundary::Type::open) continue;
    if (outside.is_constant() && outside({}) == neutral_value_of(scalar, c)) continue;
    return c.warn(boundary.key("scalars." + scalar.name),
                  fmt::format("differs from {:g}, the value whose weight sets the pressure at all openings. That is "
                              "the value at the middle of the first one.",
                              neutral_value_of(scalar, c)));
  }
}

}  // namespace

void assess_scalars(Case& c) {
  for (const Scalar& scalar : c.scalars) {
    require_sink(c, scalar);
    doubt_surroundings(c, scalar);
  }
}

}  // namespace radconv
