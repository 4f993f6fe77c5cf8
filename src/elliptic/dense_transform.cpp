#include "base/petsc.hpp"
#include "elliptic/transform.hpp"

// After PETSc's own headers, on which it depends.
#include <petscblaslapack.h>

namespace radconv {
namespace {

/// Minus the second difference, made symmetric by the square roots of the cell widths.
std::vector<double> symmetric_operator(const Axis& axis, const std::array<bool, 2>& zero_at_end) {
  const std::size_t n = axis.cells;
  std::vector<double> matrix(n * n);
  for (int i = 0; i < axis.cells; ++i) {
    for (const int end : {0, 1}) {
      const int other = i + 2 * end - 1;
      const bool ghost = !axis.periodic && (other < 0 || other == axis.cells);
      const double reflection = ghost && zero_at_end[end] ? -1 : 1;
      matrix[i * n + i] += 1 / (axis.gap[i + end] * axis.width[i]);
      matrix[i * n + axis.image(other)] -=
          reflection / (axis.gap[i + end] * std::sqrt(axis.width[i] * axis.width[other]));
    }
  }
  return matrix;
}

/// Replaces a symmetric matrix by its eigenvectors, and returns the eigenvalues, rising.
std::vector<double> diagonalise(std::vector<double>& matrix, PetscBLASInt n) {
  std::vector<double> values(n);
  PetscBLASInt work_size = 66 * n;
  std::vector<double> work(work_size);
  PetscBLASInt status = 0;
  LAPACKsyev_("V", "L", &n, matrix.data(), &n, values.data(), work.data(), &work_size, &status);
  if (status != 0) throw std::runtime_error("LAPACK could not diagonalise an axis");
  return values;
}

class DenseTransform : public Transform {
 public:
  explicit DenseTransform(const TransformRequest& request) : along_(request.along), sheet_(request.sheet) {
    const Axis axis(request.grid, request.direction, Communicator::self());
    const std::size_t n = axis.cells;
    std::vector<double> vectors = symmetric_operator(axis, request.zero_at_end);
    eigenvalues = diagonalise(vectors, axis.cells);
    if (!request.zero_at_end[0] && !request.zero_at_end[1]) eigenvalues[0] = 0;

    forward_.resize(n * n);
    backward_.resize(n * n);
    for (int mode = 0; mode < axis.cells; ++mode) {
      for (int i = 0; i < axis.cells; ++i) {
        forward_[i * n + mode] = vectors[mode * n + i] * std::sqrt(axis.width[i]);
        backward_[mode * n + i] = vectors[mode * n + i] / std::sqrt(axis.width[i]);
      }
    }
  }

  void forward(double* from, double* to) const override { multiply(forward_, from, to); }
  void backward(double* from, double* to) const override { multiply(backward_, from, to); }

 private:
  /// BLAS sees a sheet as a matrix with each row of ours as a column.
  void multiply(const std::vector<double>& matrix, const double* from, double* to) const {
    const auto n = static_cast<PetscBLASInt>(eigenvalues.size());
    const auto stride = static_cast<PetscBLASInt>(sheet_.row_stride);
    const PetscBLASInt columns = sheet_.columns;
    const PetscBLASInt rows = sheet_.rows;
    const double one = 1;
    const double zero = 0;
    if (along_ == Along::each_row) {
      BLASgemm_("N", "N", &n, &rows, &n, &one, matrix.data(), &n, from, &stride, &zero, to, &stride);
    } else {
      BLASgemm_("N", "T", &columns, &n, &n, &one, from, &stride, matrix.data(), &n, &zero, to, &stride);
    }
  }

  Along along_;
  Sheet sheet_;
  std::vector<double> forward_;
  std::vector<double> backward_;
};

}  // namespace

std::unique_ptr<Transform> make_dense_transform(const TransformRequest& request) {
  return std::make_unique<DenseTransform>(request);
}

}  // namespace radconv
