#include <algorithm>
#include <optional>

#include "elliptic/line_solver.hpp"
#include "elliptic/poisson.hpp"
#include "elliptic/transposition.hpp"

namespace radconv {
namespace {

/// Stands in along the missing axis of a 2-D mesh, and on a rank that gets no column.
class Copy : public Transform {
 public:
  explicit Copy(const Sheet& sheet) : size_(sheet.rows * sheet.row_stride) { eigenvalues = {0}; }
  void forward(double* from, double* to) const override { std::copy_n(from, size_, to); }
  void backward(double* from, double* to) const override { forward(from, to); }

 private:
  Offset size_;
};

class DirectPoisson : public Poisson {
 public:
  DirectPoisson(const Mesh& mesh, const SeparableOperator& equation)
      : mesh_(mesh), equation_(equation), line_solver_(mesh.axis(2)) {
    // A 2-D mesh is transformed as a single sheet, so that BLAS and FFTW get all its rows at once.
    const bool flat = !mesh.axis(1).exists;
    sheets_ = flat ? 1 : mesh.axis(2).count;
    const Sheet sheet{mesh.axis(0).count, mesh.axis(flat ? 2 : 1).count, mesh.stride(1)};
    along_rows_ = make_transform(0, Transform::Along::each_row, sheet, false);

    modes_ = {static_cast<int>(along_rows_->eigenvalues.size()), sheet.rows, sheet.row_stride};
    if (mesh.axis(1).ranks.size() > 1) {
      modes_ = transposition_.emplace(mesh, modes_.columns, along_rows_->pairs_columns).sheet();
      transposed_ = AlignedArray(sheets_ * (modes_.rows * modes_.row_stride));
    }
    along_columns_ = make_transform(1, Transform::Along::each_column, modes_, along_rows_->pairs_columns);
    scratch_ = AlignedArray(std::max(sheet.rows * sheet.row_stride, modes_.rows * modes_.row_stride));
    tabulate_modes();
  }

  void solve(const Source& source, Field& phi) override {
    double* scratch = scratch_.data();
    double* modes = transposition_ ? transposed_.data() : phi.data();
    const Offset plane = transposition_ ? modes_.rows * modes_.row_stride : mesh_.stride(2);

    for (int k = 0; k < sheets_; ++k) {
      source(mesh_.axis(1).exists ? mesh_.cells().layer(2, k) : mesh_.cells());
      along_rows_->forward(phi.row(0, k), scratch);
      if (transposition_) {
        transposition_->put_rows(k, scratch);
      } else {
        along_columns_->forward(scratch, modes + k * plane);
      }
    }
    if (transposition_) {
      transposition_->rows_to_columns();
      for (int k = 0; k < sheets_; ++k) {
        transposition_->get_columns(k, scratch);
        along_columns_->forward(scratch, modes + k * plane);
      }
    }

    solve_each_mode(modes, plane);

    if (transposition_) {
      for (int k = 0; k < sheets_; ++k) {
        along_columns_->backward(modes + k * plane, scratch);
        transposition_->put_columns(k, scratch);
      }
      transposition_->columns_to_rows();
    }
    for (int k = sheets_ - 1; k >= 0; --k) {
      if (transposition_) {
        transposition_->get_rows(k, scratch);
      } else {
        // The transform would fetch the plane column by column.
        if (sheets_ > 1) prefetch(modes + k * plane, static_cast<int>(modes_.rows * modes_.row_stride));
        along_columns_->backward(modes + k * plane, scratch);
      }
      along_rows_->backward(scratch, phi.row(0, k));
    }
  }

 private:
  [[nodiscard]] std::unique_ptr<Transform> make_transform(int axis, Transform::Along along, const Sheet& sheet,
                                                          bool paired) const {
    const Communicator ranks = mesh_.ranks().split(sheet.columns == 0 ? 1 : 0, mesh_.ranks().rank());
    if (!mesh_.axis(axis).exists || sheet.columns == 0) return std::make_unique<Copy>(sheet);
    const TransformRequest request{
        mesh_.grid(), mesh_.axis(axis).direction, equation_.reflection[axis], along, sheet, paired, ranks};
    const bool robin = std::abs(request.reflection[0]) != 1 || std::abs(request.reflection[1]) != 1;
    return mesh_.grid().is_uniform(request.direction) && !robin ? make_fourier_transform(request)
                                                                : make_dense_transform(request);
  }

  /// The transforms' gain goes into the tridiagonal systems, which spares a pass to undo it.
  [[nodiscard]] double gain() const { return along_rows_->gain * along_columns_->gain; }

  void tabulate_modes() {
    const int first = transposition_ ? transposition_->first_column() : 0;
    const bool shut = equation_.reflection[2][0] == 1 && equation_.reflection[2][1] == 1;
    const double reflection = mesh_.axis(2).periodic ? 0 : equation_.reflection[2][1];
    for (const double of_row : along_columns_->eigenvalues) {
      for (int column = 0; column < modes_.columns; ++column) {
        const double eigenvalue = equation_.shift + of_row + along_rows_->eigenvalues[first + column];
        shifts_.push_back(gain() * eigenvalue);
        // A singular line is pinned at its far end. Its right-hand side sums to zero, so no equation is lost.
        far_reflections_.push_back(eigenvalue == 0 && shut ? -1 : reflection);
      }
    }
  }

  void solve_each_mode(double* modes, Offset plane) {
    const Axis& last = mesh_.axis(2);
    const std::array<Offset, 2> table{1, modes_.columns};
    const PerLine near_reflection{.uniform = last.periodic ? 0.0 : equation_.reflection[2][0]};
    const std::array<int, 2> count{modes_.columns, static_cast<int>(along_columns_->eigenvalues.size())};
    line_solver_.solve(
        {last.spacing(false), gain(), {shifts_.data(), table}, {near_reflection, {far_reflections_.data(), table}}},
        {modes, last.count, plane, count, {1, modes_.row_stride}});
  }

  const Mesh& mesh_;
  SeparableOperator equation_;
  int sheets_ = 0;
  Sheet modes_{};
  std::unique_ptr<Transform> along_rows_;
  std::unique_ptr<Transform> along_columns_;
  std::optional<Transposition> transposition_;
  AlignedArray transposed_;
  AlignedArray scratch_;
  std::vector<double> shifts_;
  std::vector<double> far_reflections_;
  LineSolver line_solver_;
};

}  // namespace

std::unique_ptr<Poisson> make_direct_poisson(const Mesh& mesh, const SeparableOperator& equation) {
  return std::make_unique<DirectPoisson>(mesh, equation);
}

}  // namespace radconv
