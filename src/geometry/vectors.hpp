#pragma once

#include "base/numbers.hpp"

namespace radconv {

inline Vector from_to(const Vector& from, const Vector& to) {
  return {to[0] - from[0], to[1] - from[1], to[2] - from[2]};
}

inline Vector moved(const Vector& from, double times, const Vector& way) {
  return {from[0] + times * way[0], from[1] + times * way[1], from[2] + times * way[2]};
}

inline Vector cross(const Vector& a, const Vector& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

inline Vector of_unit_length(const Vector& v) { return moved({}, 1 / magnitude(v), v); }

}  // namespace radconv
