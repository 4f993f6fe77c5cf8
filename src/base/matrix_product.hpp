#pragma once

#include <cstddef>

namespace radconv {

/// A dense matrix whose rows lie `stride` apart in memory.
struct MatrixView {
  double* data;
  int rows;
  int columns;
  std::ptrdiff_t stride;
};

/// product = a b, by BLAS.
void multiply(const MatrixView& a, const MatrixView& b, const MatrixView& product);

/// Replaces a by a b⁻¹, and spoils b, by LAPACK.
void divide(const MatrixView& a, const MatrixView& b);

}  // namespace radconv
