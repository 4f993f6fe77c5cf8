#include "base/matrix_product.hpp"
#include "base/petsc.hpp"
#include "elliptic/transform.hpp"
#include "mesh/field.hpp"

// After PETSc's own headers, on which it depends.
#include <petscblaslapack.h>

namespace radconv::inline RADCONV_PRECISION {
namespace {

/// Minus the second difference, made symmetric by the square roots of the cell widths.
std::vector<double> symmetric_operator(const Axis& axis, const std::array<double, 2>& reflections) {
  const std::size_t n = axis.cells;
  std::vector<double> matrix(n * n);
  for (int i = 0; i < axis.cells; ++i) {
    for (const int end : {0, 1}) {
      const int other = i + 2 * end - 1;
      const bool ghost = !axis.periodic && (other < 0 || other == axis.cells);
      const double reflection = ghost ? reflections[end] : 1;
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
  explicit DenseTransform(const TransformRequest& request)
      : cells_(request.grid.cells(request.direction)), along_(request.along), sheet_(request.sheet) {
    const Axis axis(request.grid, request.direction, Communicator::self());
    const std::size_t n = axis.cells;
    std::vector<double> vectors = symmetric_operator(axis, request.reflection);
    // Eigenvectors are not unique, and other processors may find other ones. All ranks must use the same.
    eigenvalues = request.ranks.is_root() ? diagonalise(vectors, axis.cells) : std::vector<double>(n);
    request.ranks.broadcast(eigenvalues);
    request.ranks.broadcast(vectors);
    if (request.reflection[0] == 1 && request.reflection[1] == 1) eigenvalues[0] = 0;

    forward_ = AlignedArray(Offset{cells_} * cells_);
    backward_ = AlignedArray(Offset{cells_} * cells_);
    // Rows of a sheet are multiplied from the right, and so need the matrices transposed.
    const auto at = [&](std::size_t to, std::size_t from) {
      return along_ == Along::each_row ? from * n + to : to * n + from;
    };
    for (int mode = 0; mode < cells_; ++mode) {
      for (int i = 0; i < cells_; ++i) {
        forward_.data()[at(mode, i)] = vectors[mode * n + i] * std::sqrt(axis.width[i]);
        backward_.data()[at(i, mode)] = vectors[mode * n + i] / std::sqrt(axis.width[i]);
      }
    }
  }

  void forward(Real* from, Real* to) const override { apply(forward_, view_of(from), view_of(to)); }
  void backward(Real* from, Real* to) const override { apply(backward_, view_of(from), view_of(to)); }

 private:
  MatrixOf<Real> view_of(Real* values) const { return {values, sheet_.rows, sheet_.columns, sheet_.row_stride}; }

  void apply(const AlignedArray& matrix, const MatrixOf<Real>& from, const MatrixOf<Real>& to) const {
    const MatrixOf<Real> square{matrix.data(), cells_, cells_, cells_};
    if (along_ == Along::each_row) {
      multiply(from, square, to);
    } else {
      multiply(square, from, to);
    }
  }

  int cells_;
  Along along_;
  Sheet sheet_;
  AlignedArray forward_;
  AlignedArray backward_;
};

}  // namespace

std::unique_ptr<Transform> make_dense_transform(const TransformRequest& request) {
  return std::make_unique<DenseTransform>(request);
}

}  // namespace radconv::inline RADCONV_PRECISION
