#include "advice/thin_gas_range.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

namespace radconv {
namespace {

constexpr double weakest = 0.01;

/// One for each decade of strength, from the weakest up. A test holds them to the study's table.
std::vector<double> measured_limits(MappedFlow flow, bool is_exact) {
  using Limits = std::vector<double>;
  if (flow == MappedFlow::layer)
    return is_exact ? Limits{0.406, 0.406, 0.405, 0.398, 0.135} : Limits{0.236, 0.236, 0.234, 0.225, 0.228};
  if (flow == MappedFlow::heated_layer)
    return is_exact ? Limits{0.340, 0.337, 0.320, 0.323, 0.448} : Limits{0.431, 0.414, 0.292, 0.111, 0.0348};
  return is_exact ? Limits{0.652, 0.136, 0.0309, 0.00444} : Limits{0.713, 0.176, 0.0432, 0.00555};
}

}  // namespace

double thin_gas_limit(MappedFlow flow, RadiationSettings::Kernel kernel, double strength) {
  const std::vector<double> limits = measured_limits(flow, kernel == RadiationSettings::Kernel::exact);
  const double decades = std::log10(std::max(weakest, strength) / weakest);
  const auto last = static_cast<double>(limits.size() - 1);
  const auto below = static_cast<std::size_t>(std::min(decades, last - 1));
  const double limit =
      limits[below] * std::pow(limits[below + 1] / limits[below], decades - static_cast<double>(below));
  // Beyond the map, a limit may go on falling, but is not trusted to rise.
  return decades > last ? std::min(limit, limits.back()) : limit;
}

}  // namespace radconv
