#include "radiation/solid_angles.hpp"

#include <petscdt.h>

#include <numbers>
#include <numeric>

#include "base/bisection.hpp"
#include "base/petsc.hpp"
#include "geometry/shape.hpp"

namespace radconv {
namespace {

Vector normalised(const Vector& v) { return {v[0] / magnitude(v), v[1] / magnitude(v), v[2] / magnitude(v)}; }

std::vector<Triangle> divided_octant(int n) {
  // Sines spread the corners evenly along the octant's edges, where a flat lattice would crowd them at its tips.
  const auto corner = [n](int i, int j) {
    const auto spread = [n](int step) { return std::sin(std::numbers::pi / 2 * step / n); };
    return normalised({spread(i), spread(j), spread(n - i - j)});
  };
  std::vector<Triangle> triangles;
  for (int i = 0; i < n; ++i) {
    for (int j = 0; i + j < n; ++j) {
      triangles.push_back({corner(i, j), corner(i + 1, j), corner(i, j + 1)});
      if (i + j + 1 < n) triangles.push_back({corner(i + 1, j), corner(i + 1, j + 1), corner(i, j + 1)});
    }
  }
  return triangles;
}

double solid_angle(const Triangle& t) {
  const Vector& b = t[1];
  const Vector& c = t[2];
  const double volume = dot(t[0], {b[1] * c[2] - b[2] * c[1], b[2] * c[0] - b[0] * c[2], b[0] * c[1] - b[1] * c[0]});
  return 2 * std::atan2(volume, 1 + dot(t[0], b) + dot(b, c) + dot(c, t[0]));
}

/// The triangle's middle, for a `pull` of 1, and nearer to the axes for a larger one.
Vector direction_of(const Triangle& t, double pull) {
  Vector direction{};
  for (int a = 0; a < 3; ++a) direction[a] = std::pow(t[0][a] + t[1][a] + t[2][a], pull);
  return normalised(direction);
}

/// Points and weights from 0 to π/2.
std::array<std::vector<double>, 2> gauss_rule(int points) {
  std::array rule{std::vector<double>(points), std::vector<double>(points)};
  petsc::check(PetscDTGaussQuadrature(points, 0, std::numbers::pi / 2, rule[0].data(), rule[1].data()));
  return rule;
}

void scale_to(double sum, std::vector<double>& values) {
  const double factor = sum / std::accumulate(values.begin(), values.end(), 0.0);
  for (double& value : values) value *= factor;
}

}  // namespace

SolidAngles::SolidAngles(int directions, int group) {
  const int levels = group * std::max(static_cast<int>(std::sqrt(directions / 8.0) / group), 1);
  const auto [polar, polar_weights] = gauss_rule(levels);
  const auto [around, around_weights] = gauss_rule(std::max((directions + 8 * levels - 1) / (8 * levels), 2));
  azimuths = around;
  for (int first = 0; first < levels; first += group) {
    for (std::size_t m = 0; m < around.size(); ++m) {
      for (int level = first; level < first + group; ++level) {
        const double sine = std::sin(polar[level]);
        size.push_back(sine * polar_weights[level] * around_weights[m]);
        const Vector direction{std::cos(polar[level]), sine * std::sin(around[m]), sine * std::cos(around[m])};
        for (int a = 0; a < 3; ++a) along[a].push_back(size.back() * direction[a]);
      }
    }
  }
  scale_to(0.5, size);
  for (std::vector<double>& projected : along) scale_to(0.25, projected);
}

SolidAngles::SolidAngles(int directions) {
  int n = 1;
  while (8 * n * n < directions) ++n;
  const std::vector<Triangle> triangles = divided_octant(n);
  for (const Triangle& triangle : triangles) size.push_back(solid_angle(triangle) / std::numbers::pi);

  const auto wall_flux = [&](double pull) {
    double flux = 0;
    for (std::size_t i = 0; i < size.size(); ++i) flux += 4 * size[i] * direction_of(triangles[i], pull)[0];
    return flux;
  };
  const double pull = root_of([&](double trial) { return 1 - wall_flux(trial); }, {0.5, 2});
  // This takes up what is left: rounding, or all of the excess where an octant has a single direction.
  const double excess = wall_flux(pull);
  for (std::size_t i = 0; i < size.size(); ++i) {
    for (int a = 0; a < 3; ++a) along[a].push_back(size[i] * direction_of(triangles[i], pull)[a] / excess);
  }
}

}  // namespace radconv
