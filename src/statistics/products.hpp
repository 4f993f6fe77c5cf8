#pragma once

#include "flow/terms.hpp"

/// The quadratic quantities of one cell. Each is taken where the solver's own terms take it, on faces and edges, and
/// shared among the cells there, so that budgets made of them close as the discrete equations do.
namespace radconv::product::inline RADCONV_PRECISION {

inline constexpr int temperature_squared = 0;
inline constexpr int velocity_gradient_squared = 1;
inline constexpr int temperature_gradient_squared = 2;
inline constexpr int temperature_times_heating = 3;
constexpr int velocities(int a, int b) { return a == b ? 4 + a : 10 - a - b; }
/// u θ on a cell's low or high face.
constexpr int heat_carried(int axis, int end) { return 10 + 2 * axis + end; }
inline constexpr int count = 16;

/// A sixth field beside the flow's variables: -div qR.
inline constexpr int heating = variable::pressure + 1;

using Values = std::array<double, count>;

/// `value(field, shift)` gives a field at the cell's index plus `shift`.
template <int Dimension, class Value>
Values of_cell(const Stencil& s, const Index& at, const Value& value) {
  Values q{};
  const double theta = value(variable::temperature, Index{});
  q[temperature_squared] = square(theta);
  q[temperature_times_heating] = theta * value(heating, Index{});

  const auto slope = [&]<int Axis>(int field, const Index& from, int end) {
    return (value(field, shifted(from, Axis, end)) - value(field, shifted(from, Axis, end - 1))) *
           s.cells[Axis].inverse_link[at[Axis] + end];
  };
  q[velocity_gradient_squared] = sum_over_axes<Dimension>([&]<int A>() {
    constexpr Index far = shifted({}, A, 1);
    const double low = value(A, Index{});
    const double high = value(A, far);
    q[velocities(A, A)] = (square(low) + square(high)) / 2;
    q[heat_carried(A, 0)] = low * (theta + value(variable::temperature, shifted({}, A, -1))) / 2;
    q[heat_carried(A, 1)] = high * (theta + value(variable::temperature, far)) / 2;
    q[temperature_gradient_squared] += (square(slope.template operator()<A>(variable::temperature, {}, 0)) +
                                        square(slope.template operator()<A>(variable::temperature, {}, 1))) /
                                       2;
    return sum_over_axes<Dimension>([&]<int B>() {
      if constexpr (A == B) return square((high - low) * s.cells[A].inverse_size[at[A]]);
      if constexpr (A < B) q[velocities(A, B)] = (low + high) * (value(B, Index{}) + value(B, shifted({}, B, 1))) / 4;
      const auto on_edge = [&](const Index& face, int end) {
        return square(slope.template operator()<B>(A, face, end));
      };
      return (on_edge({}, 0) + on_edge({}, 1) + on_edge(far, 0) + on_edge(far, 1)) / 4;
    });
  });
  if constexpr (Dimension == 2)
    q[velocity_gradient_squared] +=
        square((value(2, Index{}) + value(2, Index{0, 0, 1})) / 2 * s.cells[2].curvature(at[2]));
  return q;
}

}  // namespace radconv::product::inline RADCONV_PRECISION
