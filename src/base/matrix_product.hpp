#pragma once

#include <cstddef>

namespace radconv {

/// A dense matrix whose rows lie `stride` apart in memory.
template <class Number>
struct MatrixOf {
  Number* data;
  int rows;
  int columns;
  std::ptrdiff_t stride;
};
using MatrixView = MatrixOf<double>;

/// product = a b, by BLAS.
void multiply(const MatrixView& a, const MatrixView& b, const MatrixView& product);
void multiply(const MatrixOf<float>& a, const MatrixOf<float>& b, const MatrixOf<float>& product);

/// Replaces a by a b⁻¹, and spoils b, by LAPACK.
void divide(const MatrixView& a, const MatrixView& b);

}  // namespace radconv
