#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <concepts>
#include <cstdint>
#include <limits>
#include <numeric>
#include <span>

namespace radconv {

using Vector = std::array<double, 3>;

inline constexpr double infinity = std::numeric_limits<double>::infinity();
inline constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

constexpr double square(double x) { return x * x; }
constexpr float square(std::same_as<float> auto x) { return x * x; }
template <std::same_as<float> Single>
constexpr float dot(const std::array<Single, 3>& a, const std::array<float, 3>& b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}
constexpr double dot(const Vector& a, const Vector& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }
inline double magnitude(const Vector& v) { return std::sqrt(dot(v, v)); }

/// The index of the component that is largest in size.
inline int main_direction(const Vector& v) {
  return static_cast<int>(std::ranges::max_element(v, {}, [](double part) { return std::abs(part); }) - v.begin());
}

/// The constant term comes first.
inline double polynomial_at(std::span<const double> coefficients, double x) {
  return std::accumulate(coefficients.rbegin(), coefficients.rend(), 0.0,
                         [x](double sum, double c) { return sum * x + c; });
}

/// The SplitMix64 hash, whose every output bit depends on every input bit.
constexpr std::uint64_t scrambled(std::uint64_t bits) {
  bits += 0x9e3779b97f4a7c15;
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
  return bits ^ (bits >> 31);
}

/// The values from `low` to `high`; empty until one is included.
struct Interval {
  double low = infinity;
  double high = -infinity;

  void include(double value) {
    low = std::min(low, value);
    high = std::max(high, value);
  }
  void include(const Interval& other) {
    low = std::min(low, other.low);
    high = std::max(high, other.high);
  }
  [[nodiscard]] bool contains(double value) const { return low <= value && value <= high; }
  [[nodiscard]] double width() const { return std::max(high - low, 0.0); }
  [[nodiscard]] double middle() const { return (low + high) / 2; }
  [[nodiscard]] double largest_magnitude() const { return low <= high ? std::max(-low, high) : 0; }
};

/// 0 below the interval, 1 above it, and a smooth rise in between.
inline double smooth_step(double value, const Interval& rise) {
  const double s = std::clamp((value - rise.low) / rise.width(), 0.0, 1.0);
  return square(s) * (3 - 2 * s);
}

/// A box in space, as its interval along each direction.
using Region = std::array<Interval, 3>;

inline Vector centre_of(const Region& region) { return {region[0].middle(), region[1].middle(), region[2].middle()}; }

}  // namespace radconv
