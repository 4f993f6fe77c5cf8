#include "statistics/comparison.hpp"

namespace radconv {

std::optional<HeatTransferCoefficient> heat_transfer_coefficient(const Case& c, const Means& means, std::size_t wall) {
  if (c.boundaries[wall].type != Boundary::Type::wall || c.boundaries[wall].is_insulated()) return std::nullopt;
  std::vector<std::size_t> others;
  const Boundary* outside = nullptr;
  for (std::size_t b = 0; b < c.boundaries.size(); ++b) {
    const Boundary& other = c.boundaries[b];
    if (b != wall && other.is_heated_or_cooled()) others.push_back(b);
    const bool is_uniform = other.lets_fluid_through() && other.temperature.value_or(Formula()).is_constant();
    if (is_uniform && (outside == nullptr || (other.type == Boundary::Type::inlet && outside->type != other.type)))
      outside = &other;
  }
  HeatTransferCoefficient found{0, "the fluid's mean"};
  double temperature = means.temperature;
  if (outside != nullptr) {
    found.against = outside->name;
    temperature = outside->temperature.value_or(Formula())({});
  } else if (others.size() == 1 && c.heat_source.is_zero() && c.solids.empty()) {
    found.against = c.boundaries[others[0]].name;
    temperature = means.boundaries[others[0]].temperature;
  }
  const double excess = means.boundaries[wall].temperature - temperature;
  found.value = means.boundaries[wall].total() / excess;
  return std::abs(excess) > 1e-9 * std::abs(temperature) ? std::optional(found) : std::nullopt;
}

}  // namespace radconv
