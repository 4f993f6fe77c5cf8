#include "radiation/kernels.hpp"

#include <boost/math/special_functions/expint.hpp>
#include <numbers>

namespace radconv {

double exponential_integral(int order, double tau) {
  constexpr double opaque = 700;  // beyond this it underflows
  return tau > opaque ? 0 : boost::math::expint(order, tau);
}

WallKernel::WallKernel(const RadiationSettings& settings)
    : kernel_(settings.kernel),
      mean_absorption_(std::sqrt(settings.absorption * settings.rosseland_absorption)),
      planck_over_mean_(mean_absorption_ > 0 ? settings.absorption / mean_absorption_ : 1) {}

WallKernel::WallKernel(const RadiationSettings& settings, const Band& band) : WallKernel(settings) {
  if (!settings.bands.empty()) mean_absorption_ = band.absorption;
}

double WallKernel::absorbed(double near, double far) const {
  if (kernel_ == RadiationSettings::Kernel::exact) return planck_over_mean_ * seen_from_wall(near, far);
  constexpr double root3 = std::numbers::sqrt3;
  const double integral =
      -std::exp(-root3 * optical_depth(near)) * std::expm1(-root3 * optical_depth(far - near)) / root3;
  return 2 * planck_over_mean_ * integral;
}

double WallKernel::seen_from_wall(double near, double far) const {
  return 2 * (exponential_integral(3, optical_depth(near)) - exponential_integral(3, optical_depth(far)));
}

}  // namespace radconv
