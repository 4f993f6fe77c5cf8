#pragma once

#include "base/aligned_memory.hpp"
#include "mesh/axis.hpp"

/// Whatever a time step needs is compiled twice from the same source, into a namespace for each precision. The rest,
/// such as Newton's method, sees only that of double precision.
#ifdef RADCONV_SINGLE
#define RADCONV_PRECISION in_single
#define RADCONV_REAL float
#else
#define RADCONV_PRECISION in_double
#define RADCONV_REAL double
#endif

namespace radconv::inline RADCONV_PRECISION {

/// Of the fields, and of the arithmetic on whole rows of them. Sums and single numbers are double.
using Real = RADCONV_REAL;
using RealVector = std::array<Real, 3>;
using Spacing = SpacingOf<Real>;

inline constexpr bool is_double = std::is_same_v<Real, double>;
inline constexpr double rounding_of_fields = std::numeric_limits<Real>::epsilon();
inline constexpr Offset numbers_per_line = cache_line / sizeof(Real);

constexpr Real as_real(double value) { return static_cast<Real>(value); }
constexpr RealVector as_real(const Vector& v) { return {as_real(v[0]), as_real(v[1]), as_real(v[2])}; }
constexpr Vector widened(const RealVector& v) { return {v[0], v[1], v[2]}; }

/// Zeroed numbers that start on a cache line.
class AlignedArray {
 public:
  AlignedArray() = default;
  explicit AlignedArray(Offset size) : memory_(size * sizeof(Real)) {}
  [[nodiscard]] Real* data() const { return static_cast<Real*>(memory_.data()); }

 private:
  AlignedMemory memory_;
};

}  // namespace radconv::inline RADCONV_PRECISION
