#include <fmt/format.h>

#include "advice/advice.hpp"

namespace radconv {
namespace {

/// The surroundings have one hydrostatic pressure, and so one temperature.
void assess_surroundings(Case& c) {
  const Boundary* first = nullptr;
  for (const Boundary& boundary : c.boundaries) {
    if (boundary.type != Boundary::Type::open || magnitude(c.gravity) == 0) continue;
    if (first == nullptr) first = &boundary;
    const double used = first->temperature.value_or(Formula())({});
    if (boundary.temperature.value_or(Formula())({}) == used) continue;
    return c.warn(
        boundary.key("temperature"),
        fmt::format("the openings differ in temperature. That of '{}', {:g}, is used for the hydrostatic pressure "
                    "outside them all, as it is listed first. List first the one that stands for the air around the "
                    "domain: the flow depends on it.",
                    first->name, used));
  }
}

}  // namespace

void assess_openings(Case& c) { assess_surroundings(c); }

}  // namespace radconv
