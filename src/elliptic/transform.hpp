#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "mesh/field.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// A two-dimensional array whose rows start on cache lines.
struct Sheet {
  int columns;
  int rows;
  Offset row_stride;
};

/// A change to the basis in which the second difference along one axis is diagonal. It maps one sheet to another of
/// the same stride, and may spoil its input.
class Transform {
 public:
  enum class Along { each_row, each_column };

  Transform& operator=(Transform&&) = delete;
  virtual ~Transform() = default;

  virtual void forward(Real* from, Real* to) const = 0;
  virtual void backward(Real* from, Real* to) const = 0;

  /// Of minus the second difference, for each real number that a line turns into. A null mode's is exactly 0.
  std::vector<double> eigenvalues;
  /// What forward and then backward multiply by.
  double gain = 1;
  /// Whether neighbouring columns come out as the two parts of a complex number.
  bool pairs_columns = false;
};

struct TransformRequest {
  const Grid& grid;
  int direction;
  std::array<double, 2> reflection;  ///< as in SeparableOperator
  Transform::Along along;
  Sheet sheet;
  bool columns_are_paired;
  Communicator ranks;  ///< all that ask for this transform
};

/// Fourier, sine or cosine, for a uniform axis whose reflections are 1 or -1.
std::unique_ptr<Transform> make_fourier_transform(const TransformRequest& request);
/// A product with the matrix of eigenvectors, for any axis. Collective.
std::unique_ptr<Transform> make_dense_transform(const TransformRequest& request);
/// For rows that are split over ranks. The ranks trade their parts for some whole rows, apply the transform that
/// `make_whole` gives for those, and trade back: each then has a share of the modes. All is collective.
std::unique_ptr<Transform> make_split_transform(
    const Axis& axis, const Sheet& sheet, const std::function<std::unique_ptr<Transform>(const Sheet&)>& make_whole);

}  // namespace radconv::inline RADCONV_PRECISION
