#include <numbers>
#include <utility>

#include "geometry/shape.hpp"
#include "geometry/vectors.hpp"

namespace radconv {
namespace {

class Polyhedron : public Shape {
 public:
  Polyhedron(std::vector<Triangle> triangles, bool oriented) : triangles_(std::move(triangles)), oriented_(oriented) {
    for (const Triangle& triangle : triangles_) {
      for (const Vector& corner : triangle) {
        for (int d = 0; d < 3; ++d) bounds_[d].include(corner[d]);
      }
    }
    // Long, thin triangles lie in many bins, so there are not many of those.
    bins_along_ = std::clamp(static_cast<int>(std::sqrt(triangles_.size()) / 4), 1, 64);
    for (int d = 0; d < 3; ++d) sort_into_bins(d);
    double area = 0;
    for (const Triangle& triangle : triangles_) area += magnitude(normal_of(triangle)) / 2;
    // Over a convex surface, the sum of the curvatures integrates to 4 π times the mean width.
    curvature_ = 4 * std::numbers::pi * mean_width() / area;
  }

  [[nodiscard]] std::vector<Crossing> crossings(int direction, const Vector& point) const override {
    const int u = (direction + 1) % 3;
    const int v = (direction + 2) % 3;
    // Moved off the round numbers, on which edges and corners tend to lie.
    const auto nudged = [&](int d, double share) {
      const double step = share * bounds_[d].width();
      return point[d] + (point[d] + step < bounds_[d].high ? step : -step);
    };
    const double at_u = nudged(u, 1.2345678e-9);
    const double at_v = nudged(v, 2.7182818e-9);
    if (!bounds_[u].contains(at_u) || !bounds_[v].contains(at_v)) return {};
    std::vector<Crossing> found;
    for (const int index : bins_[direction][bin(u, at_u) + bins_along_ * bin(v, at_v)]) {
      const Triangle& t = triangles_[index];
      // Twice the areas that the point makes with the edges. An edge gives its two triangles opposite signs exactly.
      Vector areas{};
      for (int n = 0; n < 3; ++n) {
        const bool is_ordered = t[(n + 1) % 3] < t[(n + 2) % 3];
        const Vector& a = t[(n + (is_ordered ? 1 : 2)) % 3];
        const Vector& b = t[(n + (is_ordered ? 2 : 1)) % 3];
        areas[n] = (is_ordered ? 1 : -1) * ((a[u] - at_u) * (b[v] - at_v) - (a[v] - at_v) * (b[u] - at_u));
      }
      if (std::ranges::min(areas) <= 0 && std::ranges::max(areas) >= 0) continue;
      const Vector normal = normal_of(t);
      const double size = magnitude(normal);
      found.push_back(
          {dot(areas, {t[0][direction], t[1][direction], t[2][direction]}) / (areas[0] + areas[1] + areas[2]),
           {normal[0] / size, normal[1] / size, normal[2] / size}});
    }
    std::ranges::sort(found, {}, &Crossing::position);
    if (oriented_) keep_outermost(found, direction);
    found.resize(found.size() / 2 * 2);
    return found;
  }
  [[nodiscard]] double curvature(int dimension) const override {
    return dimension == 3 ? curvature_ : 4 / (bounds_[0].width() + bounds_[1].width());
  }
  [[nodiscard]] Region bounds() const override { return bounds_; }
  [[nodiscard]] double bytes() const override {
    std::size_t held = sizeof(Triangle) * triangles_.size();
    for (const auto& along : bins_) {
      for (const std::vector<int>& indices : along) held += sizeof(int) * indices.capacity();
    }
    return static_cast<double>(held);
  }

 private:
  /// A point is inside where the line has entered more shells than it has left, or fewer.
  static void keep_outermost(std::vector<Crossing>& crossings, int direction) {
    std::vector<Crossing> kept;
    int depth = 0;
    for (const Crossing& crossing : crossings) {
      const int before = std::exchange(depth, depth + (std::signbit(crossing.normal[direction]) ? 1 : -1));
      if (before == 0 || depth == 0) kept.push_back(crossing);
    }
    crossings = std::move(kept);
  }

  /// Over directions that are spread evenly along a spiral.
  [[nodiscard]] double mean_width() const {
    constexpr int directions = 16;
    double sum = 0;
    for (int n = 0; n < directions; ++n) {
      const double z = (n + 0.5) / directions;
      const double angle = 2 * std::numbers::pi * std::numbers::phi * n;
      const Vector along{std::sqrt(1 - z * z) * std::cos(angle), std::sqrt(1 - z * z) * std::sin(angle), z};
      Interval span;
      for (const Triangle& triangle : triangles_) {
        for (const Vector& corner : triangle) span.include(dot(corner, along));
      }
      sum += span.width();
    }
    return sum / directions;
  }

  static Vector normal_of(const Triangle& t) { return cross(from_to(t[0], t[1]), from_to(t[0], t[2])); }

  [[nodiscard]] int bin(int d, double position) const {
    const double share = bounds_[d].width() > 0 ? (position - bounds_[d].low) / bounds_[d].width() : 0;
    return std::min(static_cast<int>(bins_along_ * share), bins_along_ - 1);
  }

  void sort_into_bins(int direction) {
    bins_[direction].resize(std::size_t{1} * bins_along_ * bins_along_);
    for (int index = 0; index < std::ssize(triangles_); ++index) {
      const auto range = [&, &t = triangles_[index]](int d) {
        return std::minmax({bin(d, t[0][d]), bin(d, t[1][d]), bin(d, t[2][d])});
      };
      const auto us = range((direction + 1) % 3);
      const auto vs = range((direction + 2) % 3);
      for (int v = vs.first; v <= vs.second; ++v) {
        for (int u = us.first; u <= us.second; ++u) bins_[direction][u + bins_along_ * v].push_back(index);
      }
    }
  }

  std::vector<Triangle> triangles_;
  bool oriented_;
  Region bounds_;
  double curvature_;
  int bins_along_;
  std::array<std::vector<std::vector<int>>, 3> bins_;  // of the triangles as they are seen along each direction
};

}  // namespace

std::shared_ptr<const Shape> make_polyhedron(std::vector<Triangle> triangles, bool oriented) {
  return std::make_shared<Polyhedron>(std::move(triangles), oriented);
}

}  // namespace radconv
