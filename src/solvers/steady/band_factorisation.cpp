#include "solvers/steady/coarsening.hpp"
#include "solvers/steady/factorisation.hpp"

// PETSc's headers lack these two.
extern "C" {
void dgbtrf_(const PetscBLASInt* rows, const PetscBLASInt* columns, const PetscBLASInt* below,  // NOLINT
             const PetscBLASInt* above, double* band, const PetscBLASInt* stride, PetscBLASInt* pivots,
             PetscBLASInt* status);
void dgbtrs_(const char* transposed, const PetscBLASInt* rows, const PetscBLASInt* below,  // NOLINT
             const PetscBLASInt* above, const PetscBLASInt* vectors, const double* band, const PetscBLASInt* stride,
             const PetscBLASInt* pivots, double* x, const PetscBLASInt* x_stride, PetscBLASInt* status,
             std::size_t letters);
}

namespace radconv {
namespace {

class BandFactorisation : public Factorisation {
 public:
  explicit BandFactorisation(const Jacobian& jacobian)
      : jacobian_(jacobian), equations_(jacobian.equations()), mesh_(equations_.flow().mesh()) {
    number_unknowns();
    equations_.for_each_unknown([&](int which, const Index& at, Offset) { rows_.push_back(place_of(which, at)); });
    int reach = 0;
    jacobian.for_each_entry([&](Offset n, int variable, const Index& at, double) {
      columns_.push_back(place_of(variable, at));
      if (columns_.back() >= 0) reach = std::max(reach, std::abs(columns_.back() - rows_[n]));
    });
    reach_ = static_cast<int>(mesh_.ranks().max(reach));
    stride_ = 3 * reach_ + 1;  // pivoting fills a third band
    pivots_.resize(size_);
  }

  void update() override {
    band_.assign(Offset{stride_} * size_, 0.0);
    auto next = columns_.begin();
    jacobian_.for_each_entry([&](Offset n, int, const Index&, double value) {
      if (const Offset column = *next++; column >= 0)
        band_[column * (stride_ - 1) + 2 * Offset{reach_} + rows_[n]] += value;
    });
    mesh_.ranks().sum_each(band_);
    dgbtrf_(&size_, &size_, &reach_, &reach_, band_.data(), &stride_, pivots_.data(), &status_);
  }

  void solve(const double* b, double* x) override {
    whole_.assign(size_, status_ == 0 ? 0 : not_a_number);
    for (std::size_t n = 0; n < rows_.size(); ++n) whole_[rows_[n]] += b[n];
    mesh_.ranks().sum_each(whole_);
    const PetscBLASInt one = 1;
    PetscBLASInt status = 0;
    dgbtrs_("N", &size_, &reach_, &reach_, &one, band_.data(), &stride_, pivots_.data(), whole_.data(), &size_, &status,
            1);
    if (status != 0) throw std::runtime_error("LAPACK refused a band matrix");
    for (std::size_t n = 0; n < rows_.size(); ++n) x[n] = whole_[rows_[n]];
  }

 private:
  /// Point by point, with the longest axis slowest. If that is periodic it is folded, so that its ends meet.
  void number_unknowns() {
    Index order{0, 1, 2};
    std::ranges::stable_sort(
        order, {}, [&](int a) { return mesh_.axis(a).periodic ? mesh_.axis(a).cells : 2 * mesh_.axis(a).cells; });
    for (int a = 0; a < 3; ++a)
      all_.end[a] = mesh_.axis(a).cells + (mesh_.axis(a).exists && !mesh_.axis(a).periodic ? 1 : 0);
    places_.assign(all_.size() * variable::count, -1);
    for_each({{}, {all_.end[order[0]], all_.end[order[1]], all_.end[order[2]]}}, [&](const Index& turn) {
      Index at{};
      for (int n = 0; n < 3; ++n) at[order[n]] = turn[n];
      if (mesh_.axis(order[2]).periodic)
        at[order[2]] = turn[2] % 2 == 0 ? turn[2] / 2 : all_.end[order[2]] - 1 - turn[2] / 2;
      for (const int which : equations_.variables()) {
        const auto has = [&](int a) { return a == which || at[a] < mesh_.axis(a).cells; };
        if (has(0) && has(1) && has(2)) places_[all_.position_of(at) * variable::count + which] = size_++;
      }
    });
  }

  /// Of a point by its index on this rank; -1 if there is no such unknown.
  [[nodiscard]] int place_of(int which, Index at) const {
    for (int a = 0; a < 3; ++a)
      at[a] = mesh_.axis(a).periodic ? mesh_.axis(a).image(at[a]) : mesh_.axis(a).start + at[a];
    return all_.holds(at) ? places_[all_.position_of(at) * variable::count + which] : -1;
  }

  const Jacobian& jacobian_;
  const Equations& equations_;
  const Mesh& mesh_;
  Box all_;
  std::vector<int> places_;
  std::vector<int> rows_;     // of this rank's unknowns
  std::vector<int> columns_;  // of its entries
  PetscBLASInt size_ = 0;
  PetscBLASInt reach_ = 0;
  PetscBLASInt stride_ = 0;
  PetscBLASInt status_ = 0;
  std::vector<double> band_;
  std::vector<PetscBLASInt> pivots_;
  std::vector<double> whole_;
};

/// Those between an unknown and its farthest neighbour.
double band_reach(const Grid& grid) {
  double longest = 0;
  for (int d = 0; d < grid.dimension; ++d) longest = std::max(longest, grid.cells(d) / (grid.periodic[d] ? 2.0 : 1.0));
  return (grid.dimension + 2) * static_cast<double>(grid.cell_count()) / longest;
}

}  // namespace

std::unique_ptr<Factorisation> make_band_factorisation(const Jacobian& jacobian) {
  return std::make_unique<BandFactorisation>(jacobian);
}

double band_bytes(const Grid& grid) {
  return sizeof(double) * 3 * band_reach(grid) * (grid.dimension + 2) * static_cast<double>(grid.cell_count());
}

double band_operations(const Grid& grid) { return 4 * band_reach(grid) * band_bytes(grid) / (3 * sizeof(double)); }

}  // namespace radconv
