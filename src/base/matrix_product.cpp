#include "base/matrix_product.hpp"

#include "base/petsc.hpp"

// After PETSc's own headers, on which it depends.
#include <petscblaslapack.h>

// PETSc declares BLAS in its own precision only.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" void sgemm_(const char*, const char*, const PetscBLASInt*, const PetscBLASInt*, const PetscBLASInt*,
                       const float*, const float*, const PetscBLASInt*, const float*, const PetscBLASInt*, const float*,
                       float*, const PetscBLASInt*);

namespace radconv {
namespace {

template <class Number>
void multiply_by(const auto& gemm, const MatrixOf<Number>& a, const MatrixOf<Number>& b,
                 const MatrixOf<Number>& product) {
  const PetscBLASInt rows = a.rows;
  const PetscBLASInt inner = a.columns;
  const PetscBLASInt columns = b.columns;
  const auto a_stride = static_cast<PetscBLASInt>(a.stride);
  const auto b_stride = static_cast<PetscBLASInt>(b.stride);
  const auto product_stride = static_cast<PetscBLASInt>(product.stride);
  const Number one = 1;
  const Number zero = 0;
  // BLAS stores columns, so it sees each matrix transposed.
  gemm("N", "N", &columns, &rows, &inner, &one, b.data, &b_stride, a.data, &a_stride, &zero, product.data,
       &product_stride);
}

}  // namespace

void multiply(const MatrixView& a, const MatrixView& b, const MatrixView& product) {
  multiply_by(BLASgemm_, a, b, product);
}

void multiply(const MatrixOf<float>& a, const MatrixOf<float>& b, const MatrixOf<float>& product) {
  multiply_by(sgemm_, a, b, product);
}

void divide(const MatrixView& a, const MatrixView& b) {
  const PetscBLASInt size = b.rows;
  const PetscBLASInt rows = a.rows;
  const auto a_stride = static_cast<PetscBLASInt>(a.stride);
  const auto b_stride = static_cast<PetscBLASInt>(b.stride);
  std::vector<PetscBLASInt> pivots(size);
  PetscBLASInt failure = 0;
  LAPACKgetrf_(&size, &size, b.data, &b_stride, pivots.data(), &failure);
  if (failure == 0) LAPACKgetrs_("N", &size, &rows, b.data, &b_stride, pivots.data(), a.data, &a_stride, &failure);
  if (failure != 0) throw std::runtime_error("LAPACK met a singular matrix");
}

}  // namespace radconv
