#include <algorithm>
#include <optional>

#include "elliptic/mode_lines.hpp"
#include "elliptic/poisson.hpp"
#include "elliptic/transposition.hpp"
#include "mesh/halo.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

/// Stands in along the missing axis of a 2-D mesh, and on a rank that gets no column.
class Copy : public Transform {
 public:
  explicit Copy(const Sheet& sheet) : size_(sheet.rows * sheet.row_stride) { eigenvalues = {0}; }
  void forward(Real* from, Real* to) const override { std::copy_n(from, size_, to); }
  void backward(Real* from, Real* to) const override { forward(from, to); }

 private:
  Offset size_;
};

class DirectPoisson : public SeparablePoisson {
 public:
  DirectPoisson(const Mesh& mesh, const SeparableOperator& equation)
      : mesh_(mesh),
        equation_(equation),
        sides_(sides_of(mesh)),
        halo_(mesh),
        phi_(mesh, mesh.has_own_planes() ? 1 : mesh.axis(2).count) {
    // A 2-D mesh is transformed as a single sheet, so that BLAS and FFTW get all its rows at once.
    const Sheet sheet{mesh.axis(0).count, mesh.axis(mesh.axis(1).exists ? 1 : 2).count, mesh.stride(1)};
    const auto of_whole_rows = [&](const Sheet& rows) {
      return make_transform(0, Transform::Along::each_row, rows, false);
    };
    along_rows_ =
        mesh.axis(0).ranks.size() > 1 ? make_split_transform(mesh.axis(0), sheet, of_whole_rows) : of_whole_rows(sheet);
    std::vector<double> of_columns = along_rows_->eigenvalues;

    Sheet modes{static_cast<int>(of_columns.size()), sheet.rows, sheet.row_stride};
    if (mesh.axis(1).ranks.size() > 1) {
      const Axis& split = mesh.axis(1);
      modes =
          transposition_.emplace(split.ranks, split.partition, modes, mesh.axis(2).count, along_rows_->pairs_columns)
              .sheet();
      of_columns.erase(of_columns.begin(), of_columns.begin() + transposition_->first_column());
      of_columns.resize(modes.columns);
      transposed_ = AlignedArray(modes.rows * modes.row_stride);
    }
    along_columns_ = make_transform(1, Transform::Along::each_column, modes, along_rows_->pairs_columns);
    scratch_ = AlignedArray(std::max(sheet.rows * sheet.row_stride, modes.rows * modes.row_stride));

    // The transforms' gain goes into the tridiagonal systems, which spares a pass to undo it.
    const Vector& weight = equation.weight;
    unshifted_ = {along_rows_->gain * along_columns_->gain * weight[2], along_columns_->eigenvalues, of_columns,
                  equation.reflection[2]};
    for (double& eigenvalue : unshifted_.of_rows) eigenvalue *= weight[1] / weight[2];
    for (double& eigenvalue : unshifted_.of_columns) eigenvalue *= weight[0] / weight[2];
    mode_stride_ = modes.row_stride;
    DirectPoisson::set_shift(equation.shift);
  }

  void set_shift(double shift) override {
    ModeLines::Equation shifted = unshifted_;
    for (double& eigenvalue : shifted.of_columns) eigenvalue += shift / equation_.weight[2];
    lines_.reset();
    lines_ = std::make_unique<ModeLines>(mesh_.axis(2), shifted, mode_stride_);
  }

  void solve(const Source& source, const Sink& sink) override {
    if (mesh_.has_own_planes()) return solve_plane_by_plane(source, sink);
    source(mesh_.cells(), phi_);
    transposition_ ? solve_transposed() : solve_sheet();
    fill_ghosts(mesh_.cells());
    for (const int axis : mesh_.axes()) halo_.fill(std::array{&phi_}, axis, 0);
    sink(mesh_.cells(), phi_);
  }

 private:
  void solve_plane_by_plane(const Source& source, const Sink& sink) {
    const Axis& last = mesh_.axis(2);
    Real* plane = phi_.data();
    Real* scratch = scratch_.data();
    for (int k = last.count - 1; k >= 0; --k) {
      phi_.move_to({0, 0, k});
      source(mesh_.cells().layer(2, k), phi_);
      along_rows_->forward(plane, scratch);
      along_columns_->forward(scratch, plane);
      lines_->eliminate(k, plane);
    }
    lines_->join();
    for (int k = last.has_boundary(0) ? 0 : -1; k < last.count; ++k) {
      lines_->substitute(k, plane);
      along_columns_->backward(plane, scratch);
      along_rows_->backward(scratch, plane);
      if (k >= 0) {
        phi_.move_to({0, 0, k});
        fill_ghosts(mesh_.cells().layer(2, k));
        sink(mesh_.cells().layer(2, k), phi_);
      }
      std::copy_n(plane, mesh_.axis(1).count * mesh_.stride(1), plane - mesh_.stride(2));
    }
  }

  void solve_sheet() {
    const int rows = mesh_.axis(2).count;
    along_rows_->forward(phi_.data(), scratch_.data());
    for (int k = rows - 1; k >= 0; --k) lines_->eliminate(k, scratch_.data() + k * mesh_.stride(2));
    lines_->join();
    for (int k = 0; k < rows; ++k) lines_->substitute(k, scratch_.data() + k * mesh_.stride(2));
    along_rows_->backward(scratch_.data(), phi_.data());
  }

  void solve_transposed() {
    const int planes = mesh_.axis(2).count;
    Real* scratch = scratch_.data();
    for (int k = 0; k < planes; ++k) {
      along_rows_->forward(phi_.row(0, k), scratch);
      transposition_->put_rows(k, scratch);
    }
    transposition_->rows_to_columns();
    for (int k = planes - 1; k >= 0; --k) {
      transposition_->get_columns(k, scratch);
      along_columns_->forward(scratch, transposed_.data());
      lines_->eliminate(k, transposed_.data());
    }
    lines_->join();
    for (int k = 0; k < planes; ++k) {
      lines_->substitute(k, transposed_.data());
      along_columns_->backward(transposed_.data(), scratch);
      transposition_->put_columns(k, scratch);
    }
    transposition_->columns_to_rows();
    for (int k = 0; k < planes; ++k) {
      transposition_->get_rows(k, scratch);
      along_rows_->backward(scratch, phi_.row(0, k));
    }
  }

  /// Those that need no other rank.
  void fill_ghosts(const Box& cells) {
    halo_.wrap(std::array{&phi_}, cells);
    for (const Side& side : sides_) {
      for_each(side.cells.within(cells), [&, reflection = equation_.reflection[side.axis][side.end]](const Index& at) {
        phi_[side.ghost_of(at)] = reflection * phi_[at];
      });
    }
  }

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

  const Mesh& mesh_;
  SeparableOperator equation_;
  std::vector<Side> sides_;
  Halo halo_;
  Field phi_;
  std::unique_ptr<Transform> along_rows_;
  std::unique_ptr<Transform> along_columns_;
  std::optional<Transposition> transposition_;
  AlignedArray transposed_;
  AlignedArray scratch_;
  ModeLines::Equation unshifted_{};
  Offset mode_stride_ = 0;
  std::unique_ptr<ModeLines> lines_;
};

}  // namespace

std::unique_ptr<SeparablePoisson> make_direct_poisson(const Mesh& mesh, const SeparableOperator& equation) {
  return std::make_unique<DirectPoisson>(mesh, equation);
}

}  // namespace radconv::inline RADCONV_PRECISION
