#include <fmt/format.h>

#include <numbers>

#include "advice/advice.hpp"
#include "advice/stability.hpp"
#include "analysis/boundary_means.hpp"

namespace radconv {
namespace {

/// Whether a floor heats the fluid above it, or a lid cools the fluid below, and does the most of any wall.
bool is_heated_from_below(const Flow& flow) {
  const Case& c = flow.description();
  const std::vector<BoundaryMeans> means = boundary_means(flow);
  double largest = 0;
  double from_below = 0;
  for (std::size_t b = 0; b < means.size(); ++b) {
    const Boundary& wall = c.boundaries[b];
    const double heat = wall.is_wall_or_fuel() ? means[b].conductive * means[b].area : 0;
    largest = std::max(largest, std::abs(heat));
    for (const Face& face : wall.faces)
      from_below = std::max(from_below, heat * flow.fluid().buoyancy[face.direction] * (1 - 2 * face.end));
  }
  return from_below > 0.1 * largest * magnitude(flow.fluid().buoyancy) && !c.has(Boundary::Type::open);
}

}  // namespace

std::vector<std::string> doubts_about(const Case& c, const std::optional<Stability>& verdict) {
  if (!verdict) {
    return {
        "the check could not tell whether the state found is stable, because its search for modes failed. Run `radconv "
        "stability` on this case to see why, or set solver.stability: skip."};
  }
  if (verdict->is_damped_by_mesh) {
    return {
        "the state found is stable on this mesh, but probably unstable in a real fluid: the mesh damps a disturbance "
        "that would grow on a finer one. Refine the mesh, and if need be use solver.mode: transient."};
  }
  if (verdict->is_stable()) return {};
  const char* unit = c.is_dimensionless() ? "free-fall times" : "s";
  const std::string growth =
      fmt::format("the state found is unstable, so real fluid would leave it: a disturbance doubles every {:.3g} {}",
                  std::numbers::ln2 / verdict->growth_rate, unit);
  if (c.stability && c.stability->rest) return {growth + ". Convection sets in."};
  if (verdict->angular_frequency > 0) {
    return {fmt::format(
        "{}, and oscillates with a period of {:.3g} {}. For the real flow's means, make a transient run of many "
        "periods, with solver.mode: transient and statistics.from.{}",
        growth, 2 * std::numbers::pi / verdict->angular_frequency, unit,
        c.has(Boundary::Type::inlet) && c.has(Boundary::Type::open)
            ? " But a stream that amplifies noise can echo between its outlet and its inlet: see first whether a "
              "domain of another length has the same mode."
            : "")};
  }
  return {growth + (c.solver.stability == SolverSettings::Stability::seek
                        ? ". The search for a stable state found none. Use solver.mode: transient."
                        : ". Set solver.stability: seek to go on to a stable state, or use solver.mode: transient.")};
}

std::vector<std::string> limits_of_stability(const Flow& flow, const Stability& verdict) {
  std::vector<std::string> limits;
  if (verdict.cells < flow.mesh().grid().cell_count()) {
    limits.push_back(fmt::format(
        "To save time, this was judged on a coarser mesh, of {} cells. `radconv stability` takes the case's own.",
        verdict.cells));
  }
  if (const Grid& grid = flow.mesh().grid(); grid.dimension == 2)
    limits.push_back(
        fmt::format("{} {} case sees only {} disturbances.", grid.is_revolved ? "An" : "A", grid.kind(), grid.kind()));
  for (const Solid& solid : flow.description().solids) {
    if (solid.temperature || solid.heat_capacity) continue;
    limits.push_back(
        fmt::format("{} is not given, so the rates are those with the fluid's.", solid.key("heat_capacity")));
  }
  if (is_heated_from_below(flow)) {
    limits.emplace_back(
        "Stable does not mean unique: a layer that is heated from below may have other stable states, with other "
        "numbers of rolls and another Nu. Try other initial temperatures.");
  }
  return limits;
}

}  // namespace radconv
