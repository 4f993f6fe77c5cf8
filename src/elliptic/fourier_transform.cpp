#include <fftw3.h>

#include <algorithm>
#include <numbers>

#include "elliptic/transform.hpp"
#include "mesh/field.hpp"

#ifdef RADCONV_SINGLE
#define FFTW(name) fftwf_##name
#else
#define FFTW(name) fftw_##name
#endif

namespace radconv::inline RADCONV_PRECISION {
namespace {

using Plan = std::unique_ptr<FFTW(plan_s), decltype(&FFTW(destroy_plan))>;

/// Timed planning would make two runs of one case differ in their last digits.
constexpr unsigned planning = FFTW_ESTIMATE | FFTW_DESTROY_INPUT;

FFTW(complex) * as_complex(Real* values) { return reinterpret_cast<FFTW(complex)*>(values); }

Plan owned(FFTW(plan) plan) {
  if (plan == nullptr) throw std::runtime_error("FFTW could not plan a transform");
  return {plan, FFTW(destroy_plan)};
}

/// Of minus the second difference, for the mode with this many half waves along the axis.
double eigenvalue(const TransformRequest& request, double half_waves) {
  const int cells = request.grid.cells(request.direction);
  const double width = request.grid.extent(request.direction).width() / cells;
  return square(2 * std::sin(std::numbers::pi * half_waves / (2 * cells)) / width);
}

/// FFTW vectorises its complex transforms only, and its untimed plans for real rows do not use them. So a periodic row
/// of 2 m values is transformed as m complex ones, z, and then untangled:
///
///     x[k] = z*[m - k] + a[k] (z[k] - z*[m - k]),    a[k] = (1 - i exp(-iπ k/m))/2
///
/// The way back is the same, with the conjugate of a.
class EvenRowTransform : public Transform {
 public:
  explicit EvenRowTransform(const TransformRequest& request)
      : sheet_(request.sheet), size_(sheet_.columns + 2), row_(size_) {
    const int m = sheet_.columns / 2;
    for (int k = 0; k <= m; ++k) {
      const double angle = std::numbers::pi * k / m;
      real_parts_.insert(real_parts_.end(), 2, (1 - std::sin(angle)) / 2);
      imaginary_parts_.insert(imaginary_parts_.end(), {as_real(std::cos(angle) / 2), as_real(-std::cos(angle) / 2)});
      eigenvalues.insert(eigenvalues.end(), 2, eigenvalue(request, 2 * k));
    }
    const AlignedArray other(size_);
    const auto plan = [&](int sign) {
      return owned(FFTW(plan_dft_1d)(m, as_complex(row_.data()), as_complex(other.data()), sign, planning));
    };
    forward_ = plan(FFTW_FORWARD);
    backward_ = plan(FFTW_BACKWARD);
    pairs_columns = true;
    gain = m;
  }

  void forward(Real* from, Real* to) const override {
    for (Offset start = 0; start < sheet_.rows * sheet_.row_stride; start += sheet_.row_stride) {
      FFTW(execute_dft)(forward_.get(), as_complex(from + start), as_complex(row_.data()));
      std::copy_n(row_.data(), 2, row_.data() + sheet_.columns);
      untangle<1>(row_.data(), to + start);
    }
  }

  void backward(Real* from, Real* to) const override {
    for (Offset start = 0; start < sheet_.rows * sheet_.row_stride; start += sheet_.row_stride) {
      untangle<-1>(from + start, row_.data());
      FFTW(execute_dft)(backward_.get(), as_complex(row_.data()), as_complex(to + start));
    }
  }

 private:
  /// Two complex numbers at a time, by hand: compilers do not vectorise over pairs that run backwards.
  template <int Sign>
  void untangle(const Real* z, Real* x) const {
    using Two [[gnu::vector_size(4 * sizeof(Real)), gnu::aligned(sizeof(Real)), gnu::may_alias]] = Real;
    const auto at = [](const Real* values) -> const Two* { return reinterpret_cast<const Two*>(values); };
    const Real* real = real_parts_.data();
    const Real* imaginary = imaginary_parts_.data();
    const Offset last = size_ - 4;
    for (Offset next = 0; next < size_; next += 4) {
      const Offset n = std::min(next, last);
      const Two opposite = *at(z + last - n);
      const Two mirror = Two{opposite[2], opposite[3], opposite[0], opposite[1]} * Two{1, -1, 1, -1};
      const Two difference = *at(z + n) - mirror;
      const Two swapped{difference[1], difference[0], difference[3], difference[2]};
      *reinterpret_cast<Two*>(x + n) = mirror + *at(real + n) * difference + Sign * *at(imaginary + n) * swapped;
    }
  }

  Sheet sheet_;
  Offset size_;
  AlignedArray row_;
  // Of a, as the factors of the two parts of a number and of the same two swapped.
  std::vector<Real> real_parts_;
  std::vector<Real> imaginary_parts_;
  Plan forward_{nullptr, FFTW(destroy_plan)};
  Plan backward_{nullptr, FFTW(destroy_plan)};
};

class FourierTransform : public Transform {
 public:
  explicit FourierTransform(const TransformRequest& request) : cells_(request.grid.cells(request.direction)) {
    const AlignedArray a(request.sheet.rows * request.sheet.row_stride);
    const AlignedArray b(request.sheet.rows * request.sheet.row_stride);
    const bool periodic = request.grid.periodic[request.direction];
    if (periodic && request.along == Along::each_row) {
      plan_real_to_complex(request, a.data(), b.data());
    } else if (periodic && request.columns_are_paired) {
      plan_complex(request, a.data(), b.data());
    } else {
      plan_real(request, a.data(), b.data());
    }
    gain = periodic ? cells_ : 2 * cells_;
  }

  void forward(Real* from, Real* to) const override {
    if (kind_ == Kind::real) FFTW(execute_r2r)(forward_.get(), from, to);
    if (kind_ == Kind::real_to_complex) FFTW(execute_dft_r2c)(forward_.get(), from, as_complex(to));
    if (kind_ == Kind::complex) FFTW(execute_dft)(forward_.get(), as_complex(from), as_complex(to));
  }

  void backward(Real* from, Real* to) const override {
    if (kind_ == Kind::real) FFTW(execute_r2r)(backward_.get(), from, to);
    if (kind_ == Kind::real_to_complex) FFTW(execute_dft_c2r)(backward_.get(), as_complex(from), to);
    if (kind_ == Kind::complex) FFTW(execute_dft)(backward_.get(), as_complex(from), as_complex(to));
  }

 private:
  enum class Kind { real, real_to_complex, complex };

  /// The second half of the periodic modes run the other way, and have just the eigenvalues of the first.
  [[nodiscard]] int waves_of(int mode) const { return std::min(mode, cells_ - mode); }

  void plan_real_to_complex(const TransformRequest& request, Real* a, Real* b) {
    const Sheet& sheet = request.sheet;
    kind_ = Kind::real_to_complex;
    pairs_columns = true;
    const int stride = static_cast<int>(sheet.row_stride);
    forward_ = owned(FFTW(plan_many_dft_r2c)(1, &cells_, sheet.rows, a, nullptr, 1, stride, as_complex(b), nullptr, 1,
                                             stride / 2, planning));
    backward_ = owned(FFTW(plan_many_dft_c2r)(1, &cells_, sheet.rows, as_complex(b), nullptr, 1, stride / 2, a, nullptr,
                                              1, stride, planning));
    for (int column = 0; column < 2 * (cells_ / 2 + 1); ++column)
      eigenvalues.push_back(eigenvalue(request, column - column % 2));
  }

  void plan_complex(const TransformRequest& request, Real* a, Real* b) {
    const Sheet& sheet = request.sheet;
    kind_ = Kind::complex;
    const int stride = static_cast<int>(sheet.row_stride / 2);
    const auto plan = [&](int sign) {
      return owned(FFTW(plan_many_dft)(1, &cells_, sheet.columns / 2, as_complex(a), nullptr, stride, 1, as_complex(b),
                                       nullptr, stride, 1, sign, planning));
    };
    forward_ = plan(FFTW_FORWARD);
    backward_ = plan(FFTW_BACKWARD);
    for (int mode = 0; mode < cells_; ++mode) eigenvalues.push_back(eigenvalue(request, 2 * waves_of(mode)));
  }

  void plan_real(const TransformRequest& request, Real* a, Real* b) {
    const bool periodic = request.grid.periodic[request.direction];
    const bool low = request.reflection[0] < 0;
    const bool high = request.reflection[1] < 0;
    std::array<FFTW(r2r_kind), 2> kinds{FFTW_REDFT10, FFTW_REDFT01};
    if (periodic) kinds = {FFTW_R2HC, FFTW_HC2R};
    if (low && high) kinds = {FFTW_RODFT10, FFTW_RODFT01};
    if (low != high) kinds.fill(low ? FFTW_RODFT11 : FFTW_REDFT11);

    const bool rows = request.along == Along::each_row;
    const int step = rows ? 1 : static_cast<int>(request.sheet.row_stride);
    const int apart = rows ? static_cast<int>(request.sheet.row_stride) : 1;
    const auto plan = [&](FFTW(r2r_kind) kind) {
      return owned(FFTW(plan_many_r2r)(1, &cells_, rows ? request.sheet.rows : request.sheet.columns, a, nullptr, step,
                                       apart, b, nullptr, step, apart, &kind, planning));
    };
    forward_ = plan(kinds[0]);
    backward_ = plan(kinds[1]);
    for (int mode = 0; mode < cells_; ++mode)
      eigenvalues.push_back(
          eigenvalue(request, periodic ? 2 * waves_of(mode) : mode + (low ? 0.5 : 0) + (high ? 0.5 : 0)));
  }

  int cells_;
  Kind kind_ = Kind::real;
  Plan forward_{nullptr, FFTW(destroy_plan)};
  Plan backward_{nullptr, FFTW(destroy_plan)};
};

}  // namespace

std::unique_ptr<Transform> make_fourier_transform(const TransformRequest& request) {
  if (request.grid.periodic[request.direction] && request.along == Transform::Along::each_row &&
      request.sheet.columns % 2 == 0)
    return std::make_unique<EvenRowTransform>(request);
  return std::make_unique<FourierTransform>(request);
}

}  // namespace radconv::inline RADCONV_PRECISION
