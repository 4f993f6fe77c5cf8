#include "parts/sun/rays.hpp"

#include "case/estimates.hpp"
#include "mesh/box.hpp"

namespace radconv {
namespace {

double fraction_of(double value) { return value - std::floor(value); }

/// By Lambert's law. The multiples of unrelated roots fill the hemisphere evenly at each bounce.
Vector diffuse_way(const Face& face, double number, int bounce) {
  const double sine_squared = fraction_of(number * std::sqrt(10.0 * bounce + 2));
  const double angle = 2 * std::numbers::pi * fraction_of(number * std::sqrt(10.0 * bounce + 3));
  Vector way{};
  way[face.direction] = (1 - 2 * face.end) * std::sqrt(1 - sine_squared);
  way[(face.direction + 1) % 3] = std::sqrt(sine_squared) * std::cos(angle);
  way[(face.direction + 2) % 3] = std::sqrt(sine_squared) * std::sin(angle);
  return way;
}

double absorptivity_of(const Emitter& surface) { return surface.absorptivity.value_or(surface.emissivity.value_or(1)); }

}  // namespace

Region SunRays::region_of(const Cell& cell) const {
  Region region;
  for (int d = 0; d < 3; ++d) region[d] = {grid_.nodes[d][cell[d]], grid_.nodes[d][cell[d] + 1]};
  return region;
}

void SunRays::shine(int boundary, const Tally& tally) const {
  const Boundary& window = case_.boundaries[boundary];
  Vector way = window.sun.value().direction;
  for (const double size = magnitude(way); double& part : way) part /= size;
  const double rays_per_area = (grid_.dimension == 3 ? 3e5 : 5e4) / area_of(window, case_);
  double number = 0;
  for (const Face& face : window.faces) {
    const int normal = face.direction;
    const double cosine = (1 - 2 * face.end) * way[normal];
    const Box all{{}, {grid_.cells(0), grid_.cells(1), grid_.cells(2)}};
    for_each(cosine > 0 ? all.layer(normal, face.end * (grid_.cells(normal) - 1)) : Box{}, [&](const Cell& cell) {
      Region element = region_of(cell);
      if (case_.boundary_at(face, centre_of(element)) != boundary || materials_[cell] != fluid_material) return;
      element[normal].low = element[normal].high = face.end == 0 ? element[normal].low : element[normal].high;
      const double area = grid_.measure(element);
      const int rays = static_cast<int>(std::ceil(rays_per_area * area));
      const int first = grid_.dimension == 2 ? 1 - normal : (normal + 1) % 3;
      for (int n = 0; n < rays; ++n) {
        Vector point = centre_of(element);
        point[first] = std::lerp(element[first].low, element[first].high, (n + 0.5) / rays);
        const Interval& second = element[3 - normal - first];
        if (grid_.dimension == 3)
          point[3 - normal - first] =
              std::lerp(second.low, second.high, fraction_of((number + 0.5) * std::numbers::phi));
        const double share = grid_.girth(0, point[0]) / (grid_.girth(0, element[0].middle()) * rays);
        follow({cell, point, way, cosine * area * share, ++number}, tally);
      }
    });
  }
}

/// In a body of revolution a ray is straight in space. Its z is then the direction around the axis.
std::pair<double, Face> SunRays::exit_of(const Ray& ray) const {
  std::pair<double, Face> nearest{infinity, {}};
  for (int d = 0; d < grid_.dimension; ++d) {
    const double* planes = &grid_.nodes[d][ray.cell[d]];
    int end = ray.way[d] > 0 ? 1 : 0;
    double distance = ray.way[d] != 0 ? (planes[end] - ray.point[d]) / ray.way[d] : infinity;
    if (const double level = square(ray.way[0]) + square(ray.way[2]); grid_.is_radial(d) && level > 0) {
      const double along = ray.point[0] * ray.way[0];
      const auto reach = [&](int side) {
        return square(along) + level * (square(planes[side]) - square(ray.point[0]));
      };
      end = along < 0 && reach(0) > 0 ? 0 : 1;
      distance = ((2 * end - 1) * std::sqrt(std::max(reach(end), 0.0)) - along) / level;
    }
    if (distance < nearest.first) nearest = {std::max(distance, 0.0), {d, end}};
  }
  return nearest;
}

/// The bands of water vapour and carbon dioxide lie beyond most of the sun's spectrum.
double SunRays::absorption_in(const Cell& cell) const {
  const RadiationSettings& gas = case_.radiation;
  if (!gas.is_on() || gas.gas || gas.follows_fire) return 0;
  if (gas.varying_absorption) return (*gas.varying_absorption)(centre_of(region_of(cell)));
  return gas.bands.empty() ? gas.absorption : gas.bands.front().absorption;
}

Face SunRays::advance(Ray& ray, const Tally& tally) const {
  const auto [distance, face] = exit_of(ray);
  const double absorption = absorption_in(ray.cell);
  const double absorbed = absorption > 0 ? -ray.power * std::expm1(-absorption * distance) : 0;
  tally.in_fluid(ray.cell, absorption > 0 ? absorbed / absorption : ray.power * distance, absorbed);
  ray.power -= absorbed;
  for (int d = 0; d < grid_.dimension; ++d) ray.point[d] += distance * ray.way[d];
  if (const double around = distance * ray.way[2]; grid_.is_revolved && around != 0) {
    const double radius = std::hypot(ray.point[0], around);
    ray.way = {(ray.point[0] * ray.way[0] + around * ray.way[2]) / radius, ray.way[1],
               (ray.point[0] * ray.way[2] - around * ray.way[0]) / radius};
    ray.point[0] = radius;
  }
  ray.point[face.direction] = grid_.nodes[face.direction][ray.cell[face.direction] + face.end];
  return face;
}

void SunRays::follow(Ray ray, const Tally& tally) const {
  // The surface that a faint ray meets takes all of it, and the gas takes one that never meets any.
  const double faint = 1e-4 * ray.power;
  constexpr int most_bounces = 200;
  constexpr int most_crossings = 1'000'000;
  for (int crossing = 0, bounce = 0; crossing < most_crossings; ++crossing) {
    const Face face = advance(ray, tally);
    const int d = face.direction;
    Cell next = shifted(ray.cell, d, 2 * face.end - 1);
    const bool leaves = next[d] < 0 || next[d] == grid_.cells(d);
    const bool meets_boundary = leaves && !grid_.periodic[d];
    if (leaves) next[d] = (1 - face.end) * (grid_.cells(d) - 1);
    if (!meets_boundary && materials_[next] == fluid_material) {
      ray.cell = next;
      ray.point[d] = grid_.nodes[d][next[d] + 1 - face.end];
      continue;
    }
    const Boundary* boundary =
        meets_boundary ? &case_.boundaries[case_.boundary_at(face, centre_of(region_of(ray.cell)))] : nullptr;
    if (boundary != nullptr && boundary->type == Boundary::Type::symmetry) {
      ray.way[d] = -ray.way[d];
      continue;
    }
    double taken = boundary != nullptr ? absorptivity_of(*boundary) : absorptivity_of(case_.solids[materials_[next]]);
    if ((1 - taken) * ray.power < faint || bounce == most_bounces) taken = 1;
    tally.on_surface(ray.cell, face, boundary == nullptr, taken * ray.power);
    if (taken == 1) return;
    ray.power -= taken * ray.power;
    ray.way = diffuse_way(face, ray.number, bounce++);
  }
  tally.in_fluid(ray.cell, 0, ray.power);
}

}  // namespace radconv
