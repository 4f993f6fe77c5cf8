#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "base/numbers.hpp"

/// The shapes of solids. A tensor-product mesh asks only where its lines run inside them.
namespace radconv {

/// Where a line meets a surface.
struct Crossing {
  double position;
  Vector normal;  ///< of unit length, and of either sense

  /// Of the angle between the normal and a direction; from 0 to 1.
  [[nodiscard]] double cosine(int direction) const { return std::abs(normal[direction]); }
};

inline Vector unit_vector(int direction) {
  Vector unit{};
  unit[direction] = 1;
  return unit;
}

class Shape {
 public:
  Shape() = default;
  Shape(const Shape&) = delete;
  Shape& operator=(const Shape&) = delete;
  virtual ~Shape() = default;

  /// Of the line through a point along x, y or z, in rising order: in, out, in, out, and so on.
  [[nodiscard]] virtual std::vector<Crossing> crossings(int direction, const Vector& point) const = 0;
  [[nodiscard]] virtual Region bounds() const = 0;
  /// That of a sphere, which has no axis, or of a cylinder.
  struct Round {
    double diameter;
    std::optional<Vector> axis;
  };
  [[nodiscard]] virtual std::optional<Round> round() const { return std::nullopt; }
  /// The sum of the two principal curvatures, as a mean over its outline.
  [[nodiscard]] virtual double curvature(int /*dimension*/) const { return 0; }
  /// Whether its faces are those of its bounds, and so can lie on mesh lines.
  [[nodiscard]] virtual bool is_box() const { return false; }
  /// The memory that it holds on each rank.
  [[nodiscard]] virtual double bytes() const { return 0; }
};

/// The extent of a shape that has no end along some direction.
inline constexpr Interval endless{-1e100, 1e100};

std::shared_ptr<const Shape> make_box(const Region& region);
std::shared_ptr<const Shape> make_sphere(const Vector& centre, double radius);
/// With flat ends.
std::shared_ptr<const Shape> make_cylinder(const Vector& from, const Vector& to, double radius);

using Triangle = std::array<Vector, 3>;
/// The inside of a closed surface. If its triangles are `oriented` alike, bodies that overlap are united, and a shell
/// that is turned inside out is a hollow. Otherwise any shell within another is one.
std::shared_ptr<const Shape> make_polyhedron(std::vector<Triangle> triangles, bool oriented);

}  // namespace radconv
