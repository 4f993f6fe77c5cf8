#include "statistics/comparison.hpp"

namespace radconv {
namespace {

/// Whether it has a face without any wall. A door, a vent or a fan sits in one.
bool is_wide_open(const Case& c, const Boundary& opening) {
  return std::ranges::any_of(opening.faces, [&](const Face& face) {
    return std::ranges::none_of(c.boundaries,
                                [&](const Boundary& other) { return other.is_wall_or_fuel() && other.lies_on(face); });
  });
}

/// The opening whose fluid bathes the walls, if there is one: a stream, or the surroundings. In a room, the fluid that
/// comes in has mixed before it meets them.
const Boundary* bathing_opening(const Case& c, const Means& means) {
  const auto inflow = [&](const Boundary& opening) {
    const BoundaryMeans& through = means.boundaries[&opening - c.boundaries.data()];
    return through.inflow * through.area;
  };
  const auto is_supply = [&](const Boundary& opening) {
    return opening.type == Boundary::Type::inlet && inflow(opening) > 0;
  };
  const auto rank = [&](const Boundary& opening) { return std::pair(is_supply(opening), inflow(opening)); };
  const Boundary* found = nullptr;
  for (const Boundary& opening : c.boundaries) {
    if (!(is_supply(opening) || opening.type == Boundary::Type::open) || !is_wide_open(c, opening)) continue;
    if (found == nullptr || rank(opening) > rank(*found)) found = &opening;
  }
  if (found == nullptr || !found->temperature || !found->temperature->is_constant()) return nullptr;
  const auto brings_other_fluid = [&, temperature = found->temperature.value_or(Formula())({})](const Boundary& other) {
    const Formula own = other.temperature.value_or(Formula(temperature));
    return is_supply(other) && !(own.is_constant() && own({}) == temperature);
  };
  return std::ranges::any_of(c.boundaries, brings_other_fluid) ? nullptr : found;
}

}  // namespace

std::optional<HeatTransferCoefficient> heat_transfer_coefficient(const Case& c, const Means& means, std::size_t wall) {
  if (c.boundaries[wall].type != Boundary::Type::wall || c.boundaries[wall].is_insulated()) return std::nullopt;
  std::vector<std::size_t> others;
  for (std::size_t b = 0; b < c.boundaries.size(); ++b) {
    if (b != wall && c.boundaries[b].is_heated_or_cooled()) others.push_back(b);
  }
  const bool is_closed = std::ranges::none_of(c.boundaries, &Boundary::lets_fluid_through);
  HeatTransferCoefficient found{0, "the fluid's mean"};
  double temperature = means.temperature;
  if (const Boundary* outside = bathing_opening(c, means)) {
    found.against = outside->name;
    temperature = outside->temperature.value_or(Formula())({});
  } else if (is_closed && others.size() == 1 && c.heat_source.is_zero() && c.has_only_fluid()) {
    found.against = c.boundaries[others[0]].name;
    temperature = means.boundaries[others[0]].temperature;
  }
  const double excess = means.boundaries[wall].temperature - temperature;
  found.value = means.boundaries[wall].total() / excess;
  return std::abs(excess) > 1e-9 * std::abs(temperature) && found.value >= 0 ? std::optional(found) : std::nullopt;
}

}  // namespace radconv
