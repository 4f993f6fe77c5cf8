#include "radiation/kernels.hpp"

#include <boost/math/special_functions/expint.hpp>
#include <numbers>

namespace radconv {

WallKernel::WallKernel(const RadiationSettings& settings)
    : kernel_(settings.kernel),
      mean_absorption_(std::sqrt(settings.absorption * settings.rosseland_absorption)),
      planck_over_mean_(mean_absorption_ > 0 ? settings.absorption / mean_absorption_ : 1) {}

double WallKernel::absorbed(double near, double far) const {
  if (kernel_ == RadiationSettings::Kernel::exact) return planck_over_mean_ * seen_from_wall(near, far);
  constexpr double root3 = std::numbers::sqrt3;
  const double integral =
      -std::exp(-root3 * optical_depth(near)) * std::expm1(-root3 * optical_depth(far - near)) / root3;
  return 2 * planck_over_mean_ * integral;
}

double WallKernel::seen_from_wall(double near, double far) const {
  const auto e3 = [this](double distance) {
    constexpr double opaque = 700;  // beyond this E₃ underflows
    return optical_depth(distance) > opaque ? 0 : boost::math::expint(3, optical_depth(distance));
  };
  return 2 * (e3(near) - e3(far));
}

}  // namespace radconv
