#include <fftw3.h>

#include <numbers>

#include "elliptic/transform.hpp"
#include "mesh/field.hpp"

namespace radconv {
namespace {

using Plan = std::unique_ptr<fftw_plan_s, decltype(&fftw_destroy_plan)>;

/// Timed planning would make two runs of one case differ in their last digits.
constexpr unsigned planning = FFTW_ESTIMATE | FFTW_DESTROY_INPUT;

fftw_complex* as_complex(double* values) { return reinterpret_cast<fftw_complex*>(values); }

Plan owned(fftw_plan plan) {
  if (plan == nullptr) throw std::runtime_error("FFTW could not plan a transform");
  return {plan, fftw_destroy_plan};
}

class FourierTransform : public Transform {
 public:
  explicit FourierTransform(const TransformRequest& request)
      : cells_(request.grid.cells(request.direction)), width_(request.grid.extent(request.direction).width() / cells_) {
    const AlignedArray a(request.sheet.rows * request.sheet.row_stride);
    const AlignedArray b(request.sheet.rows * request.sheet.row_stride);
    const bool periodic = request.grid.periodic[request.direction];
    // FFTW vectorises its complex transforms only, so they are used wherever they can be.
    if (periodic && request.along == Along::each_row) {
      plan_real_to_complex(request.sheet, a.data(), b.data());
    } else if (periodic && request.columns_are_paired) {
      plan_complex(request.sheet, a.data(), b.data());
    } else {
      plan_real(request, a.data(), b.data());
    }
    gain = periodic ? cells_ : 2 * cells_;
  }

  void forward(double* from, double* to) const override {
    if (kind_ == Kind::real) fftw_execute_r2r(forward_.get(), from, to);
    if (kind_ == Kind::real_to_complex) fftw_execute_dft_r2c(forward_.get(), from, as_complex(to));
    if (kind_ == Kind::complex) fftw_execute_dft(forward_.get(), as_complex(from), as_complex(to));
  }

  void backward(double* from, double* to) const override {
    if (kind_ == Kind::real) fftw_execute_r2r(backward_.get(), from, to);
    if (kind_ == Kind::real_to_complex) fftw_execute_dft_c2r(backward_.get(), as_complex(from), to);
    if (kind_ == Kind::complex) fftw_execute_dft(backward_.get(), as_complex(from), as_complex(to));
  }

 private:
  enum class Kind { real, real_to_complex, complex };

  /// For the mode with this many half waves along the axis.
  void add_mode(double half_waves) {
    eigenvalues.push_back(square(2 * std::sin(std::numbers::pi * half_waves / (2 * cells_)) / width_));
  }

  void plan_real_to_complex(const Sheet& sheet, double* a, double* b) {
    kind_ = Kind::real_to_complex;
    pairs_columns = true;
    const int stride = static_cast<int>(sheet.row_stride);
    forward_ = owned(fftw_plan_many_dft_r2c(1, &cells_, sheet.rows, a, nullptr, 1, stride, as_complex(b), nullptr, 1,
                                            stride / 2, planning));
    backward_ = owned(fftw_plan_many_dft_c2r(1, &cells_, sheet.rows, as_complex(b), nullptr, 1, stride / 2, a, nullptr,
                                             1, stride, planning));
    for (int column = 0; column < 2 * (cells_ / 2 + 1); ++column) add_mode(column - column % 2);
  }

  void plan_complex(const Sheet& sheet, double* a, double* b) {
    kind_ = Kind::complex;
    const int stride = static_cast<int>(sheet.row_stride / 2);
    const auto plan = [&](int sign) {
      return owned(fftw_plan_many_dft(1, &cells_, sheet.columns / 2, as_complex(a), nullptr, stride, 1, as_complex(b),
                                      nullptr, stride, 1, sign, planning));
    };
    forward_ = plan(FFTW_FORWARD);
    backward_ = plan(FFTW_BACKWARD);
    for (int mode = 0; mode < cells_; ++mode) add_mode(2 * mode);
  }

  void plan_real(const TransformRequest& request, double* a, double* b) {
    const bool periodic = request.grid.periodic[request.direction];
    const bool low = request.reflection[0] < 0;
    const bool high = request.reflection[1] < 0;
    std::array<fftw_r2r_kind, 2> kinds{FFTW_REDFT10, FFTW_REDFT01};
    if (periodic) kinds = {FFTW_R2HC, FFTW_HC2R};
    if (low && high) kinds = {FFTW_RODFT10, FFTW_RODFT01};
    if (low != high) kinds.fill(low ? FFTW_RODFT11 : FFTW_REDFT11);

    const bool rows = request.along == Along::each_row;
    const int step = rows ? 1 : static_cast<int>(request.sheet.row_stride);
    const int apart = rows ? static_cast<int>(request.sheet.row_stride) : 1;
    const auto plan = [&](fftw_r2r_kind kind) {
      return owned(fftw_plan_many_r2r(1, &cells_, rows ? request.sheet.rows : request.sheet.columns, a, nullptr, step,
                                      apart, b, nullptr, step, apart, &kind, planning));
    };
    forward_ = plan(kinds[0]);
    backward_ = plan(kinds[1]);
    for (int mode = 0; mode < cells_; ++mode) add_mode(periodic ? 2 * mode : mode + (low ? 0.5 : 0) + (high ? 0.5 : 0));
  }

  int cells_;
  double width_;
  Kind kind_ = Kind::real;
  Plan forward_{nullptr, fftw_destroy_plan};
  Plan backward_{nullptr, fftw_destroy_plan};
};

}  // namespace

std::unique_ptr<Transform> make_fourier_transform(const TransformRequest& request) {
  return std::make_unique<FourierTransform>(request);
}

}  // namespace radconv
