#pragma once

#include "base/numbers.hpp"

namespace radconv {

/// A flat rectangle normal to x, y or z. In 2-D it is endless along z, and all results are for a unit depth.
struct Panel {
  Region region;
  int normal;  ///< the direction
  int facing;  ///< 1 if it looks along that, and -1 if against

  /// Its two directions. In 2-D the second is z.
  [[nodiscard]] std::array<int, 2> tangents() const { return {normal == 0 ? 1 : 0, normal == 2 ? 1 : 2}; }
  [[nodiscard]] double area() const { return region[tangents()[0]].width() * region[tangents()[1]].width(); }
};

/// Whether some of each lies in front of the other.
bool face_each_other(const Panel& a, const Panel& b);

/// cos θ₁ cos θ₂/(π r²), or cos θ₁ cos θ₂/(2 r) in 2-D, for the way from a point of one panel to a point of the other.
double exchange_between_points(const Panel& a, const Panel& b, const Vector& apart, int dimension);

/// The shortest one.
double distance(const Panel& a, const Panel& b);

/// The exchange between two points of a pair of panels, for a unit area of each, as a bilinear form in (1, u, v) of the
/// one and the other. u and v run from -1 to 1 along a panel's tangents.
using Coupling = std::array<std::array<double, 3>, 3>;

/// Panels are far apart if their distance is this many times their size. The exchange is then nearly linear over each.
inline constexpr double far_apart = 5;

/// What lies between two panels.
struct Space {
  int dimension;
  double extinction;
};

/// The nearest such form, for panels that face each other. Its mean is right to 0.1 % however close they are. They may
/// touch only if each `is_single` element, whose exchange is then taken as uniform.
Coupling coupling_of(const Panel& a, const Panel& b, const Space& space, bool is_single);

/// A₁ F₁₂ of two panels that face each other, by the closed forms of Ehlert & Smith (1993), or in 2-D by crossed
/// strings.
double exchange_area(const Panel& a, const Panel& b, int dimension);

}  // namespace radconv
