#include <numeric>

#include "base/matrix_product.hpp"
#include "elliptic/poisson.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

/// The capacitance matrix method (Buzbee, Dorr, George & Golub 1971). With the direct solver P, a cell i whose ghost
/// differs from that of its face has the further sink s_i = d_i φ_i, and so
///
///     φ = P (r - s) + c,     (P_ij + δ_ij/d_i) s_j - c = (P r)_i
///
/// If P is singular, the sinks must take up all of r, which gives c. Otherwise c is 0.
class PatchedPoisson : public Poisson {
 public:
  PatchedPoisson(const Mesh& mesh, const SeparableOperator& equation, const IsOpen& is_open)
      : mesh_(mesh),
        direct_(make_direct_poisson(mesh, equation)),
        is_singular_(equation.reflection == SeparableOperator().reflection),
        in_plane_(mesh.axis(2).count),
        work_(mesh) {
    for (const Side& side : sides_of(mesh)) {
      for_each(side.cells, [&](const Index& at) {
        const double reflection = is_open(side, at) ? -1 : 1;
        const double change = equation.reflection[side.axis][side.end] - reflection;
        if (change == 0) return;
        in_plane_[at[2]].push_back(patches_.size());
        patches_.push_back(
            {at, side.ghost_of(at), reflection, change * side.area(at) / (2 * side.distance() * mesh.volume(at))});
      });
    }
    const auto own = static_cast<double>(patches_.size());
    first_ = static_cast<int>(mesh.ranks().sums_before(std::array{own}).front());
    size_ = static_cast<int>(mesh.ranks().sum(own)) + 1;
    invert(capacitance());
  }

  void solve(const Source& source, const Sink& sink) override {
    std::vector<double> known(size_);
    const auto keep_source = [&](const Box& cells, Field& r) {
      source(cells, r);
      for_each_row(cells, [&, &along = mesh_.axis(0)](int j, int k) {
        const Real* row = r.row(j, k);
        std::copy_n(row, along.count, work_.row(j, k));
        if (is_singular_)
          known.back() += mesh_.section(j, k) * std::transform_reduce(row, row + along.count, along.width.data(), 0.0);
      });
    };
    direct_->solve(keep_source, picking_into(known.data()));
    mesh_.ranks().sum_each(known);

    const int rows = static_cast<int>(patches_.size()) + 1;
    std::vector<double> sinks(rows);
    for (int n = 0; n < rows; ++n)
      sinks[n] = std::transform_reduce(known.begin(), known.end(), inverse_.begin() + Offset{n} * size_, 0.0);
    const auto less_sinks = [&](const Box& cells, Field& r) {
      for_each_row(cells, [&](int j, int k) { std::copy_n(work_.row(j, k), cells.end[0], r.row(j, k)); });
      for_each_patch(cells, [&](std::size_t n) { r[patches_[n].cell] -= sinks[n]; });
    };
    direct_->solve(less_sinks, [&](const Box& cells, const Field& phi) {
      take_with_level(cells, phi, sinks.back());
      sink(cells, work_);
    });
  }

 private:
  struct Patch {
    Index cell;
    Index ghost;
    double reflection;
    double rate;  ///< d
  };

  template <class Visit>
  void for_each_patch(const Box& cells, const Visit& visit) const {
    for (int k = cells.begin[2]; k < cells.end[2]; ++k) std::ranges::for_each(in_plane_[k], visit);
  }

  [[nodiscard]] Sink picking_into(double* values) const {
    return [this, values](const Box& cells, const Field& phi) {
      for_each_patch(cells, [&](std::size_t n) { values[first_ + n] = phi[patches_[n].cell]; });
    };
  }

  /// Transposed. Each row costs a solve.
  std::vector<double> capacitance() {
    const int level = size_ - 1;
    std::vector<double> matrix(Offset{size_} * size_);
    for (int n = 0; n < level; ++n) {
      const Patch* own = n >= first_ && n - first_ < std::ssize(patches_) ? &patches_[n - first_] : nullptr;
      double* row = &matrix[Offset{n} * size_];
      const auto unit_source = [&](const Box& cells, Field& r) {
        for_each_row(cells, [&](int j, int k) { std::fill_n(r.row(j, k), cells.end[0], 0.0); });
        if (own != nullptr && cells.holds(own->cell)) r[own->cell] = 1;
      };
      direct_->solve(unit_source, picking_into(row));
      if (own == nullptr) continue;
      row[n] += 1 / own->rate;
      row[level] = is_singular_ ? mesh_.volume(own->cell) : 0;
    }
    mesh_.ranks().sum_each(matrix);
    std::fill_n(matrix.end() - size_, level, -1.0);
    matrix.back() = is_singular_ ? 0 : 1;
    return matrix;
  }

  /// Keeps the rows of the inverse for this rank's sinks, and then that for c.
  void invert(std::vector<double> transposed) {
    for (Offset i = 0; i < size_; ++i) {
      for (Offset j = 0; j < i; ++j) std::swap(transposed[i * size_ + j], transposed[j * size_ + i]);
    }
    const int rows = static_cast<int>(patches_.size()) + 1;
    inverse_.resize(Offset{rows} * size_);
    for (int n = 0; n + 1 < rows; ++n) inverse_[Offset{n} * size_ + first_ + n] = 1;
    inverse_.back() = 1;
    divide({inverse_.data(), rows, size_, size_}, {transposed.data(), size_, size_, size_});
  }

  void take_with_level(const Box& cells, const Field& phi, double level) {
    Box with_ghosts = cells;
    for (const int axis : mesh_.axes()) {
      with_ghosts.begin[axis] -= cells.begin[axis] == 0 ? 1 : 0;
      with_ghosts.end[axis] += cells.end[axis] == mesh_.axis(axis).count ? 1 : 0;
    }
    for_each_row(with_ghosts, [&](int j, int k) {
      std::transform(phi.row(j, k) - 1, phi.row(j, k) + with_ghosts.end[0], work_.row(j, k) - 1,
                     [level](double value) { return value + level; });
    });
    for_each_patch(cells,
                   [&](std::size_t n) { work_[patches_[n].ghost] = patches_[n].reflection * work_[patches_[n].cell]; });
  }

  const Mesh& mesh_;
  std::unique_ptr<Poisson> direct_;
  bool is_singular_;
  std::vector<Patch> patches_;                      // this rank's
  std::vector<std::vector<std::size_t>> in_plane_;  // their numbers
  int first_;                                       // of them, among those of all ranks
  int size_;                                        // all those, and c
  std::vector<double> inverse_;
  Field work_;  // r, and then φ
};

}  // namespace

std::unique_ptr<Poisson> make_patched_poisson(const Mesh& mesh, const SeparableOperator& equation,
                                              const IsOpen& is_open) {
  return std::make_unique<PatchedPoisson>(mesh, equation, is_open);
}

}  // namespace radconv::inline RADCONV_PRECISION
