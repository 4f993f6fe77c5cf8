#include "radiation/view_factors/tile.hpp"

#include "geometry/vectors.hpp"

namespace radconv {
namespace {

/// By this share of their size, neighbouring tiles overlap, so that no ray slips between them.
constexpr double overlap = 1e-9;

bool lies_on_segment(const Tile& tile, const Vector& point) {
  const Vector& edge = tile.edges[0];
  return Interval{-overlap, 1 + overlap}.contains(dot(from_to(tile.corner, point), edge) / dot(edge, edge));
}

bool lies_on_triangle(const Tile& tile, const Vector& point) {
  const Vector within = from_to(tile.corner, point);
  const double whole = dot(cross(tile.edges[0], tile.edges[1]), tile.normal);
  const double u = dot(cross(within, tile.edges[1]), tile.normal) / whole;
  const double v = dot(cross(tile.edges[0], within), tile.normal) / whole;
  return std::min(u, v) >= -overlap && u + v <= 1 + overlap;
}

/// On the cone, n_r r = k₀ + k₁ t at the distance t, and along the ray r² = a t² + 2 b t + x².
double distance_to_cone(const Tile& tile, const Ray& ray, double rounding) {
  const Vector& n = tile.normal;
  const double x = ray.from[0];
  const double a = square(ray.way[0]) + square(ray.way[2]);
  const double b = x * ray.way[0];
  const double k0 = n[0] * tile.corner[0] - n[1] * (ray.from[1] - tile.corner[1]);
  const double k1 = -n[1] * ray.way[1];
  const double root = std::abs(n[0]) * std::sqrt(square(n[0]) * (square(b) - a * square(x)) + a * square(k0) -
                                                 2 * b * k0 * k1 + square(k1 * x));
  const double half_linear = square(n[0]) * b - k0 * k1;
  const double q = -half_linear - std::copysign(root, half_linear);
  double nearest = infinity;
  for (const double t : {q / (square(n[0]) * a - square(k1)), (square(n[0] * x) - square(k0)) / q}) {
    if (!(t >= -rounding && t < nearest)) continue;
    const Vector point{std::sqrt(square(x + t * ray.way[0]) + square(t * ray.way[2])), ray.from[1] + t * ray.way[1], 0};
    // The other root may lie on the cone's image beyond its tip.
    const bool is_on_cone = std::abs(dot(from_to(tile.corner, point), n)) < 1e3 * rounding;
    const bool approaches = n[0] * (a * t + b) < k1 * point[0];
    if (is_on_cone && approaches && lies_on_segment(tile, point)) nearest = t;
  }
  return nearest;
}

}  // namespace

double Tile::area(const Grid& grid) const {
  return magnitude(cross(edges[0], edges[1])) *
         (grid.dimension == 3 ? 0.5 : grid.girth(0, corner[0] + edges[0][0] / 2));
}

Region Tile::bounds(const Grid& grid) const {
  Region region;
  for (int d = 0; d < grid.dimension; ++d) {
    for (const double step : {0.0, edges[0][d], edges[1][d]}) region[d].include(corner[d] + step);
  }
  return region;
}

Ray Tile::ray(const std::array<double, 4>& shares, const Grid& grid) const {
  double u = shares[2];
  double v = grid.dimension == 3 ? shares[3] : 0;
  if (u + v > 1) std::tie(u, v) = std::pair(1 - u, 1 - v);
  if (grid.is_revolved) {
    const double far = corner[0] + edges[0][0];
    u *= (corner[0] + far) / (corner[0] + std::sqrt(std::lerp(square(corner[0]), square(far), u)));
  }
  const double azimuth = 2 * std::numbers::pi * shares[1];
  const double sine = std::sqrt(shares[0]);
  const Vector along = of_unit_length(edges[0]);
  const Vector aside = moved(moved({}, std::cos(azimuth), along), std::sin(azimuth), cross(normal, along));
  return {moved(moved(corner, u, edges[0]), v, edges[1]),
          moved(moved({}, sine, aside), std::sqrt(1 - shares[0]), normal)};
}

double Tile::distance_along(const Ray& ray, const Grid& grid, double rounding) const {
  if (grid.is_revolved) return distance_to_cone(*this, ray, rounding);
  const double approach = dot(ray.way, normal);
  const double distance = dot(from_to(ray.from, corner), normal) / approach;
  if (approach >= 0 || distance < -rounding) return infinity;
  const Vector point = moved(ray.from, distance, ray.way);
  return (grid.dimension == 3 ? lies_on_triangle(*this, point) : lies_on_segment(*this, point)) ? distance : infinity;
}

}  // namespace radconv
