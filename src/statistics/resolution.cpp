#include "statistics/resolution.hpp"

#include "statistics/microscales.hpp"

namespace radconv {
namespace {

double cells_within(const Grid& grid, const Face& face, double distance) {
  const std::vector<double>& nodes = grid.nodes[face.direction];
  double cells = 0;
  for (std::size_t i = 0; i + 1 < nodes.size(); ++i) {
    const double near_side = face.end == 0 ? nodes[i] - nodes.front() : nodes.back() - nodes[i + 1];
    cells += std::clamp((distance - near_side) / (nodes[i + 1] - nodes[i]), 0.0, 1.0);
  }
  return cells;
}

/// The boundaries at the low and high end of an axis, if those alone pass heat or do work.
std::optional<std::array<std::size_t, 2>> driving_walls(const Case& c) {
  const auto is_zero = [](const VectorFormula& v) { return v[0].is_zero() && v[1].is_zero() && v[2].is_zero(); };
  if (c.radiation.is_on() || !c.has_uniform_fluid() || !c.has_only_fluid() || !c.heat_source.is_zero() ||
      !is_zero(c.body_force))
    return std::nullopt;
  if (std::any_of(c.mean_velocity.begin(), c.mean_velocity.end(), [](const auto& u) { return u.value_or(0) != 0; }))
    return std::nullopt;
  std::vector<std::size_t> walls;
  for (std::size_t b = 0; b < c.boundaries.size(); ++b) {
    const Boundary& boundary = c.boundaries[b];
    if (boundary.lets_fluid_through() || boundary.convection || !boundary.heat_flux.value_or(Formula()).is_zero() ||
        !is_zero(boundary.velocity)) {
      return std::nullopt;
    }
    if (!boundary.temperature) continue;
    if (!boundary.temperature->is_constant() || boundary.is_patch() || boundary.faces.size() > 1) return std::nullopt;
    walls.push_back(b);
  }
  const auto face = [&](int n) { return c.boundaries[walls[n]].faces.front(); };
  if (walls.size() != 2 || face(0).direction != face(1).direction) return std::nullopt;
  return std::array{walls[face(0).end], walls[face(1).end]};
}

}  // namespace

Sublayer layer_on(const Grid& grid, const Boundary& wall, double thickness) {
  double cells = infinity;
  for (const Face& face : wall.faces) cells = std::min(cells, cells_within(grid, face, thickness));
  return {thickness, cells};
}

double largest_wall_flux(const Case& c, const Means& means) {
  double largest = 0;
  for (std::size_t b = 0; b < c.boundaries.size(); ++b) {
    if (c.boundaries[b].is_wall_or_fuel()) largest = std::max(largest, std::abs(means.boundaries[b].total()));
  }
  return largest;
}

std::optional<Sublayer> sublayer_of(const Case& c, const Means& means, std::size_t boundary) {
  const BoundaryMeans& wall = means.boundaries[boundary];
  const double thickness = c.fluid.conductivity * (wall.temperature - means.temperature) / wall.conductive;
  if (c.boundaries[boundary].type != Boundary::Type::wall ||
      std::abs(wall.conductive) <= 0.05 * largest_wall_flux(c, means) || !std::isfinite(thickness) || thickness <= 0) {
    return std::nullopt;
  }
  return layer_on(c.grid, c.boundaries[boundary], thickness);
}

double cell_over_smallest_scale(const Case& c, const Means& means) {
  const Microscales scales = microscales(means.profiles.volume_mean, Coefficients(c), 0);
  double widest = 0;
  for (int d = 0; d < c.grid.dimension; ++d) {
    if (c.grid.cells(d) > 1) widest = std::max(widest, c.grid.cell_widths(d).high);
  }
  return widest / std::min(scales.kolmogorov, scales.batchelor);
}

std::map<std::string, double> nusselt_routes(const Case& c, const Means& means) {
  const auto walls = driving_walls(c);
  if (!walls) return {};
  const BoundaryMeans& low = means.boundaries[(*walls)[0]];
  const BoundaryMeans& high = means.boundaries[(*walls)[1]];
  const int along = c.boundaries[(*walls)[0]].faces.front().direction;
  const double gradient = (low.temperature - high.temperature) / c.grid.extent(along).width();
  if (gradient == 0 || c.grid.is_radial(along)) return {};

  const Coefficients fluid(c);
  const Budgets& mean = means.profiles.volume_mean;
  const auto from_hot_to_cold = [&](double flux) { return nusselt(c, gradient > 0 ? flux : -flux); };
  std::map<std::string, double> routes{
      {"walls", from_hot_to_cold((low.total() - high.total()) / 2)},
      {"volume_flux", from_hot_to_cold(mean.conductive_flux[along] + mean.convective_flux[along])},
      {"thermal_dissipation", from_hot_to_cold(fluid.conductivity * mean.temperature_gradient_squared / gradient)}};
  if (fluid.buoyancy[along] != 0 && std::abs(fluid.buoyancy[along]) >= (1 - 1e-12) * magnitude(fluid.buoyancy)) {
    routes["viscous_dissipation"] =
        from_hot_to_cold(fluid.conductivity * gradient + mean.modelled_flux[along] +
                         fluid.heat_capacity * mean.viscous_dissipation / fluid.buoyancy[along]);
  }
  return routes;
}

}  // namespace radconv
