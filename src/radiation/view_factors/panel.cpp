#include "radiation/view_factors/panel.hpp"

#include <numbers>

namespace radconv {
namespace {

using std::numbers::pi;

double end_of(const Interval& interval, int end) { return end == 0 ? interval.low : interval.high; }

/// Gauss's points in a part of a panel.
struct Samples {
  Samples(const Panel& whole, const Panel& part, int dimension) : count(dimension == 3 ? 4 : 2) {
    for (int n = 0; n < count; ++n) {
      position[n] = centre_of(part.region);
      basis[n] = {part.area() / whole.area() / count, 0, 0};
      for (int t = 0; t < dimension - 1; ++t) {
        const int d = whole.tangents()[t];
        position[n][d] += (((n >> t) & 1) - 0.5) * part.region[d].width() * std::numbers::inv_sqrt3;
        // The mean of u² is a third.
        basis[n][1 + t] = basis[n][0] * 6 * (position[n][d] - whole.region[d].middle()) / whole.region[d].width();
      }
    }
  }

  int count;
  std::array<Vector, 4> position{};
  std::array<Vector, 4> basis{};  ///< with the points' weights
};

/// The direction of a panel's longest side.
int longest_side(const Panel& panel, int dimension) {
  const auto [first, second] = panel.tangents();
  return dimension == 3 && panel.region[second].width() > panel.region[first].width() ? second : first;
}

/// The share of the exchange that passes a gas. In 2-D the rays that lean out of the plane go further.
double transmitted(const Vector& apart, const Space& space) {
  if (space.extinction == 0) return 1;
  const double thickness = space.extinction * magnitude(apart);
  if (space.dimension == 3) return std::exp(-thickness);
  // Bickley's function Ki₃ over its value at 0, by the midpoint rule.
  constexpr int angles = 6;
  double sum = 0;
  for (int n = 0; n < angles; ++n) {
    const double cosine = std::cos((n + 0.5) * pi / (2 * angles));
    sum += square(cosine) * std::exp(-thickness / cosine);
  }
  return 2 * sum / angles;
}

/// Parts are halved until they are `apart` times their size from each other, or else are this small.
struct Fineness {
  double apart = 3;
  double smallest = 0;
};

/// By Gauss's rule.
void integrate(const std::array<Panel, 2>& wholes, const std::array<Panel, 2>& parts, const Space& space,
               const Fineness& fineness, Coupling& sum) {
  const int dimension = space.dimension;
  const auto size = [&](int p) { return parts[p].region[longest_side(parts[p], dimension)].width(); };
  // Equal cells lie whole multiples of their size apart, and rounding must not decide whether they are halved.
  constexpr double beyond_ties = 1 + 1e-9;
  const int larger = size(1) > beyond_ties * size(0) ? 1 : 0;
  if (fineness.apart * size(larger) > beyond_ties * distance(parts[0], parts[1]) && size(larger) > fineness.smallest) {
    for (const int half : {0, 1}) {
      std::array<Panel, 2> halved = parts;
      Interval& side = halved[larger].region[longest_side(parts[larger], dimension)];
      (half == 0 ? side.high : side.low) = side.middle();
      integrate(wholes, halved, space, fineness, sum);
    }
    return;
  }
  const Samples a(wholes[0], parts[0], dimension);
  const Samples b(wholes[1], parts[1], dimension);
  for (int m = 0; m < a.count; ++m) {
    Vector seen{};
    for (int n = 0; n < b.count; ++n) {
      const Vector& x = a.position[m];
      const Vector& y = b.position[n];
      const Vector apart{y[0] - x[0], y[1] - x[1], y[2] - x[2]};
      const double value = exchange_between_points(parts[0], parts[1], apart, dimension) * transmitted(apart, space);
      for (int j = 0; j < 3; ++j) seen[j] += value * b.basis[n][j];
    }
    for (int i = 0; i < 3; ++i) {
      for (int j = 0; j < 3; ++j) sum[i][j] += a.basis[m][i] * seen[j];
    }
  }
}

/// For panels that may touch. The errors of a coarse rule all but cancel in the ratio.
double mean_transmitted(const Panel& a, const Panel& b, const Space& space) {
  if (space.extinction == 0) return 1;
  const Fineness coarse{1, 0.05 / space.extinction};
  Coupling in_gas{};
  Coupling clear{};
  integrate({a, b}, {a, b}, space, coarse, in_gas);
  integrate({a, b}, {a, b}, {space.dimension, 0}, coarse, clear);
  return clear[0][0] > 0 ? in_gas[0][0] / clear[0][0] : 0;
}

/// The sum of `primitive` over the four pairs of ends, with alternating signs.
template <class Primitive>
double over_ends(const Interval& a, const Interval& b, const Primitive& primitive) {
  return primitive(a.high, b.high) - primitive(a.high, b.low) - primitive(a.low, b.high) + primitive(a.low, b.low);
}

double arc(double along, double across) { return along * across * std::atan2(along, across); }
double log_or_zero(double value) { return value > 0 ? std::log(value) : 0; }

}  // namespace

bool face_each_other(const Panel& a, const Panel& b) {
  const auto sees = [](const Panel& from, const Panel& other) {
    const double plane = from.region[from.normal].low;
    const double farthest = end_of(other.region[from.normal], from.facing > 0 ? 1 : 0);
    return from.facing * (farthest - plane) > 1e-13 * std::abs(plane);
  };
  return sees(a, b) && sees(b, a);
}

double exchange_between_points(const Panel& a, const Panel& b, const Vector& apart, int dimension) {
  const double r2 = dot(apart, apart);
  const double projected = std::max(a.facing * apart[a.normal], 0.0) * std::max(-b.facing * apart[b.normal], 0.0);
  return projected / (dimension == 3 ? pi * square(r2) : 2 * r2 * std::sqrt(r2));
}

double distance(const Panel& a, const Panel& b) {
  Vector gap{};
  for (int d = 0; d < 3; ++d)
    gap[d] = std::max({a.region[d].low - b.region[d].high, b.region[d].low - a.region[d].high, 0.0});
  return magnitude(gap);
}

double exchange_area(const Panel& a, const Panel& b, int dimension) {
  if (dimension == 2) {
    const auto string = [&](int of_a, int of_b) {
      return std::hypot(end_of(a.region[0], of_a) - end_of(b.region[0], of_b),
                        end_of(a.region[1], of_a) - end_of(b.region[1], of_b));
    };
    return std::abs(string(0, 1) + string(1, 0) - string(0, 0) - string(1, 1)) / 2;
  }
  double sum = 0;
  if (a.normal == b.normal) {
    const int u = a.tangents()[0];
    const int v = a.tangents()[1];
    const double z = a.region[a.normal].low - b.region[a.normal].low;
    sum = over_ends(a.region[u], b.region[u], [&](double x1, double x2) {
      return over_ends(a.region[v], b.region[v], [&, x = x1 - x2](double y1, double y2) {
        const double y = y1 - y2;
        return arc(y, std::hypot(x, z)) + arc(x, std::hypot(y, z)) - square(z) / 2 * log_or_zero(x * x + y * y + z * z);
      });
    });
  } else {
    const int shared = 3 - a.normal - b.normal;
    sum = over_ends(a.region[b.normal], b.region[a.normal], [&](double in_a, double in_b) {
      const double across = std::hypot(in_a - b.region[b.normal].low, in_b - a.region[a.normal].low);
      return over_ends(a.region[shared], b.region[shared], [&](double y1, double y2) {
        const double y = y1 - y2;
        return arc(y, across) - (square(across) - square(y)) / 4 * log_or_zero(square(across) + square(y));
      });
    });
  }
  return std::abs(sum) / (2 * pi);
}

Coupling coupling_of(const Panel& a, const Panel& b, const Space& space, bool is_single) {
  const int dimension = space.dimension;
  const double size =
      std::max(a.region[longest_side(a, dimension)].width(), b.region[longest_side(b, dimension)].width());
  Coupling coupling{};
  // Far apart, the closed forms would lose their digits.
  if (is_single && far_apart * size > distance(a, b)) {
    coupling[0][0] = exchange_area(a, b, dimension) / (a.area() * b.area()) * mean_transmitted(a, b, space);
  } else {
    integrate({a, b}, {a, b}, space, {}, coupling);
  }
  return coupling;
}

}  // namespace radconv
