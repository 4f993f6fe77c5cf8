#include "geometry/shape.hpp"
#include "geometry/vectors.hpp"

namespace radconv {
namespace {

class Cuboid : public Shape {
 public:
  explicit Cuboid(const Region& region) : region_(region) {}

  [[nodiscard]] std::vector<Crossing> crossings(int direction, const Vector& point) const override {
    for (int d = 0; d < 3; ++d) {
      // A line that lies in a face, to rounding, is inside.
      const double rounding = 1e-12 * std::abs(point[d]);
      if (d != direction && (point[d] < region_[d].low - rounding || point[d] > region_[d].high + rounding)) return {};
    }
    return {{region_[direction].low, unit_vector(direction)}, {region_[direction].high, unit_vector(direction)}};
  }
  [[nodiscard]] Region bounds() const override { return region_; }
  [[nodiscard]] bool is_box() const override { return true; }

 private:
  Region region_;
};

class Sphere : public Shape {
 public:
  Sphere(const Vector& centre, double radius) : centre_(centre), radius_(radius) {}

  [[nodiscard]] std::vector<Crossing> crossings(int direction, const Vector& point) const override {
    Vector aside = from_to(centre_, point);
    aside[direction] = 0;
    const double half = std::sqrt(square(radius_) - dot(aside, aside));
    if (!(half > 0)) return {};
    const auto at = [&](double along) {
      aside[direction] = along;
      return Crossing{centre_[direction] + along, {aside[0] / radius_, aside[1] / radius_, aside[2] / radius_}};
    };
    return {at(-half), at(half)};
  }
  [[nodiscard]] Region bounds() const override {
    const auto along = [&](int d) { return Interval{centre_[d] - radius_, centre_[d] + radius_}; };
    return {along(0), along(1), along(2)};
  }
  [[nodiscard]] std::optional<Round> round() const override { return Round{2 * radius_, std::nullopt}; }
  [[nodiscard]] double curvature(int dimension) const override { return (dimension - 1) / radius_; }

 private:
  Vector centre_;
  double radius_;
};

class Cylinder : public Shape {
 public:
  Cylinder(const Vector& from, const Vector& to, double radius)
      : from_(from), to_(to), axis_(from_to(from, to)), length_(magnitude(axis_)), radius_(radius) {
    for (double& component : axis_) component /= length_;
  }

  /// With t the distance along the line from the plane of `from`, the squared distance from the axis is
  /// a t² + 2 b t + c + r².
  [[nodiscard]] std::vector<Crossing> crossings(int direction, const Vector& point) const override {
    Vector start = from_to(from_, point);
    start[direction] = 0;
    const double height = dot(start, axis_);
    const double slope = axis_[direction];
    const double a = 1 - square(slope);
    const double b = -height * slope;
    const double c = dot(start, start) - square(height) - square(radius_);
    std::vector<Crossing> inside{{endless.low, axis_}, {endless.high, axis_}};
    const auto clip = [&](double first, double second, const auto& normal_at) {
      const auto [low, high] = std::minmax(first, second);
      if (low > inside[0].position) inside[0] = {low, normal_at(low)};
      if (high < inside[1].position) inside[1] = {high, normal_at(high)};
    };
    const auto radial_at = [&](double t) {
      Vector radial = start;
      radial[direction] = t;
      for (int d = 0; d < 3; ++d) radial[d] = (radial[d] - (height + slope * t) * axis_[d]) / radius_;
      return radial;
    };
    if (a > 1e-14) {
      const double root = std::sqrt(square(b) - a * c);
      if (!(root > 0)) return {};
      clip((-b - root) / a, (-b + root) / a, radial_at);
    } else if (c >= 0) {
      return {};
    }
    if (std::abs(slope) > 1e-14) {
      clip(-height / slope, (length_ - height) / slope, [&](double) { return axis_; });
    } else if (height < -1e-12 * length_ || height > (1 + 1e-12) * length_) {
      return {};
    }
    if (inside[0].position >= inside[1].position) return {};
    for (Crossing& crossing : inside) crossing.position += from_[direction];
    return inside;
  }
  [[nodiscard]] Region bounds() const override {
    Region region;
    for (int d = 0; d < 3; ++d) {
      const double rim = radius_ * std::sqrt(std::max(1 - square(axis_[d]), 0.0));
      region[d] = {std::min(from_[d], to_[d]) - rim, std::max(from_[d], to_[d]) + rim};
    }
    return region;
  }
  [[nodiscard]] std::optional<Round> round() const override { return Round{2 * radius_, axis_}; }
  [[nodiscard]] double curvature(int /*dimension*/) const override { return 1 / radius_; }

 private:
  Vector from_;
  Vector to_;
  Vector axis_;
  double length_;
  double radius_;
};

}  // namespace

std::shared_ptr<const Shape> make_box(const Region& region) { return std::make_shared<Cuboid>(region); }

std::shared_ptr<const Shape> make_sphere(const Vector& centre, double radius) {
  return std::make_shared<Sphere>(centre, radius);
}

std::shared_ptr<const Shape> make_cylinder(const Vector& from, const Vector& to, double radius) {
  return std::make_shared<Cylinder>(from, to, radius);
}

}  // namespace radconv
